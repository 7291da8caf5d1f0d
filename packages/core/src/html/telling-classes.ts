// Classes by which common tools mark text that is not prose.

/** The text is the name of a glyph in an icon font. */
export const iconClass: RegExp =
  /^(?:material-(?:icons|symbols)(?:-[a-z-]+)?|google-symbols|mat-ligature-font|md-icon)$/

/** The source of a formula or a diagram, or the pieces that it is typeset from. */
export const formulaClass: RegExp =
  /^(?:katex(?:-display)?|MathJax(?:_\w+)?|arithmatex|math-(?:tex|inline|display)|mwe-math-element|mermaid|plantuml|graphviz)$/

/** Highlighted code and API signatures. `highlight` and `signature` alone are not here, as they mark prose too. */
export const codeClass: RegExp =
  /^(?:hljs|shiki|chroma|astro-code|codehilite|sourceCode|prism-code|token-line|ec-line|cm-(?:line|editor)|CodeMirror|blob-code|rouge-code|programlisting|sig-object|sig-name|sig-param|sig-prename|descname|descclassname|tsd-signature|code-header|mem(?:proto|title|(?:Templ)?Item(?:Left|Right)|TemplParams)|paramname|fieldname|tt(?:name|deci|def)|member-signature|type-signature|(?:func|cmd)synopsis)$/

/** The text stands apart from its neighbours: it is a note in the margin, or only screen readers get it. */
export const apartClass: RegExp =
  /^(?:(?:[a-z]+-)?(?:sr-only|visually-?hidden)|screen-reader-text|(?:side|margin)-?note|aside|footnote)$/
