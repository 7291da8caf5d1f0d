// Classes by which common tools mark text that is not prose.

/** The text is the name of a glyph in an icon font. */
export const iconClass: RegExp =
  /^(?:material-(?:icons|symbols)(?:-[a-z-]+)?|google-symbols|mat-ligature-font|md-icon)$/

/** The source of a formula or a diagram, or the pieces that it is typeset from. */
export const formulaClass: RegExp =
  /^(?:katex(?:-display)?|MathJax(?:_\w+)?|arithmatex|math-(?:tex|inline|display)|mwe-math-element|mermaid|plantuml|graphviz)$/

/** Highlighted code and API signatures. `highlight` and `signature` alone are not here, as they mark prose too. */
export const codeClass: RegExp =
  /^(?:hljs|shiki|chroma|astro-code|codehilite|sourceCode|prism-code|token-line|code-line|ec-line|cm-(?:line|editor)|CodeMirror|blob-code|rouge-code|programlisting|sig-object|sig-name|sig-param|sig-prename|descname|descclassname|tsd-signature|code-header|memproto|member-signature|type-signature|(?:func|cmd)synopsis)$/

/** Only screen readers get the text, and they say it apart from its neighbours. */
export const spokenClass: RegExp = /^(?:(?:[a-z]+-)?(?:sr-only|visually-?hidden)|screen-reader-text)$/
