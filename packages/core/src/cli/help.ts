export const help = `Checks the spelling of built HTML, Markdown, components and translations, each word in its own language.

Usage
  langspell [folders or files]        Check a site (default: dist, _site, build, out or public)
  langspell http://localhost:4321     Check a running site
  langspell fix [folders] [--write]   Correct typos and forbidden words in their source files
  langspell why WORD [folders]        Explain why a word is reported, or why it is not
  langspell add WORD... [--lang TAG]  Add words to the list for one language, or for all
  langspell baseline [folders]        Accept today's findings, and report only new ones from now on
  langspell words [folders] --unused  Find list entries that no page needs; --prune removes them
  langspell doctor [folders]          Show each language's dictionary and lists, and what is missing
  langspell init                      Write a config for this project, and print the lines to add to its build

Flags
  --config FILE           Use this config file
  --default-language TAG  The language of text that has none
  --site DIR              The site's folder, when files or a part of it are named
  --source DIR            Search this folder for the source line of each finding (repeatable)
  --since REF             Report only what is new since the merge base with this commit
  --grammar URL           Check grammar too, with the LanguageTool server at this address
  --fail-on LEVEL         never, typo (default) or any
  --format FORMAT         text (default), json, github, sarif, junit or html
  --output FILE           Write that format to a file, and still print the text report
  --reporter FORMAT:FILE  Write one more report (repeatable)
  --show-all              Print every typo and passage, not only what fits in 100 lines
  --show-unknown          List every unknown word
  --suggest-unknown       Find suggestions for every unknown word
  --save-unknown          Add every reported word to the list of its language
  --save-foreign          Save the words of languages that have no dictionary or are ignored
  --unsafe                With fix: take the first suggestion even where it is not sure
  --baseline FILE         Use this baseline
  --no-baseline           Report what the baseline hides
  --no-cache              Neither read nor write the cache
  --workers N             Worker threads: auto (default), or a number
  -h, --help              Show this text
  -v, --version           Show the version

Exit code: 0 passed; 1 findings at the --fail-on level; 2 bad options, or something could not be read.
`
