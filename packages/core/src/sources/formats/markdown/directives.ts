// MyST's directives, which are fences whose name is in braces. Of any that is not named here, the words are counted.

const withTitle = `admonition attention caution danger error hint important note seealso tip todo warning aside blockquote
  card centered deprecated dropdown epigraph exercise grid-item-card group-tab highlights list-table margin pull-quote rubric sidebar
  tab tab-item tabbed table toggle topic versionadded versionchanged versionremoved`
const withArgument = `card-carousel compound container div figure figure-md grid grid-item hlist image only solution
  subfigure tab-set tabs`

const kinds = new Map([
  ...withTitle.split(/\s+/).map((name) => [name, 'title'] as const),
  ...withArgument.split(/\s+/).map((name) => [name, 'argument'] as const)
])

/** For a directive whose body is Markdown, whether the rest of its first line is shown too. */
export function firstLineOf(directive: string): 'title' | 'argument' | undefined {
  return directive.startsWith('prf:') ? 'title' : kinds.get(directive)
}
