import type {Confusion} from '../profile.ts'

const modal = "can|could|should|would|might|must|may|will|cannot|can't|couldn't|shouldn't|wouldn't|won't"
const comparative = `more|less|fewer|better|worse|greater|larger|smaller|bigger|higher|lower|longer|shorter|faster|slower|older|
  newer|easier|harder|simpler|stronger|cheaper|thicker|thinner|wider|safer`
/** What follows `than` and could not start the clause that follows `then`. */
const compared =
  'mine|yours|ours|theirs|me|him|us|them|ever|usual|expected|necessary|needed|enough|zero|half|or equal|once|twice|\\d+(?:\\.\\d+)?%?'
const preposition = 'of|on|in|with|for|from|by|into|through|about|at|to|via|within|without|under'
const article = 'a|an|the'
const verbs = `be|have|use|make|get|see|create|add|find|do|know|take|avoid|ensure|provide|allow|keep|give|write|learn|
  include|define|specify|understand`
const clauseOpener = 'and|but|or|if|so|that|because|since|when|while|though|although|think|know|hope|as|now|then'
const sentenceEnd = '[.,;!?](?=\\s|$)'

const oneWord = `with out|my self|it self|your self|them selves|our selves|be cause|where as|through out|al ready|al though|
  further more|never the less|other wise|else where|there fore`

/** Irregular verbs whose past tense is not their participle. */
const pastForParticiple = `ran run, went gone, came come, became become, began begun, wrote written, took taken, gave given,
  broke broken, chose chosen, knew known, threw thrown, drank drunk, ate eaten, spoke spoken, drove driven, grew grown`

export const confusions: Confusion[] = [
  // After a noun, `have` may end a clause of its own: "the data we had went missing".
  ...pastForParticiple.split(/,\s+/).map((pair) => ({
    word: pair.split(' ')[0]!,
    meant: pair.split(' ')[1]!,
    before: `(?:(?:${modal}|to) have|(?<=^|[.,!?]\\s+|\\b(?:and|but|if|once|after|because)\\s+)(?:I|we|you|they|it|he|she) ha(?:ve|s|d)|(?:I|we|you|they)'ve)(?: not| never| already| just)?`
  })),
  {word: "it's", meant: 'its', after: 'own|respective|contents|children|entirety'},
  {
    word: "it's",
    meant: 'its',
    before: 'of|with|from|by|into|through|via|within|without',
    notAfter: `${article}|not|just|all|\\w+ing|\\w+ly`
  },
  // Inside a clause, one of the two words may as well be left over from an edit: "based on its the weather".
  ...[
    ['its', "it's"],
    ['your', "you're"]
  ].map(([word, meant]) => ({
    word: word!,
    meant: meant!,
    before: `(?!(?:${clauseOpener})\\s)[a-z]+`,
    after: article,
    isUnsure: true
  })),
  {
    word: 'its',
    meant: "it's",
    after: `${article}|not(?! \\w+ing)|been|going to|important to|possible to|easy to|necessary to|because|also|too|better to`
  },
  {
    word: 'your',
    meant: "you're",
    after: `${article}|not|going to|able to|welcome to|using (?:${article})|done(?=[.,!])|ready to|trying to|looking for`
  },
  {word: "you're", meant: 'your', after: 'own'},
  {
    word: "you're",
    meant: 'your',
    before: 'of|with|from|into',
    notAfter: `${article}|not|\\w+ing|\\w+ly`,
    isUnsure: true
  },
  {word: "they're", meant: 'their', after: 'own'},
  {word: 'there', meant: 'their', after: 'own|respective'},
  {
    word: 'their',
    meant: 'there',
    after: `(?:is|are|was|were|will be|may be|isn't|aren't) (?:${article}|no|some|many|two|also|any|several)`
  },
  {word: "who's", meant: 'whose', after: '(?:name|value|purpose|job|type)s? (?:is|are)'},
  {word: 'whose', meant: "who's", after: 'going to|been'},
  {word: "let's", meant: 'lets', before: 'which|that|this|it', after: 'you|us|me|them|users'},
  {
    word: 'lets',
    meant: "let's",
    notBefore: '\\S*[^\\s.!?:]',
    after: 'say|see|take|start|look|assume|try|go|get|create|add|make'
  },
  {word: 'then', meant: 'than', before: 'rather'},
  {word: 'then', meant: 'than', before: `${comparative}|other`, after: compared},
  {
    word: 'then',
    meant: 'than',
    before:
      '(?:no|not|be|much|for|with|of) (?:more|less)|(?:no|not|be|much) (?:greater|larger|smaller|faster|slower|better)',
    after: `one|two|three|${article}`
  },
  {
    word: 'than',
    meant: 'then',
    before: 'and|and only',
    after: `${verbs}|you|we|it|the`,
    notBefore: '(?:than|more|less)[^.]{0,60}and'
  },
  {
    word: 'to',
    meant: 'too',
    before: 'is|are|was|be|way|far|not',
    after: `(?:much|many|late|early|big|small|large|slow|hard|difficult|short|long|high|low|hot|expensive)(?=${sentenceEnd}| to | for )`
  },
  {word: 'too', meant: 'to', before: 'want|wants|need|needs|able|going|order|trying|how', after: verbs},
  {
    word: 'of',
    meant: 'have',
    before: "could|should|would|couldn't|shouldn't|wouldn't",
    notAfter: 'course|necessity|itself|late|\\w+self'
  },
  {word: 'of', meant: 'have', before: 'must|might', after: 'been|had|gone|done|seen|made'},
  {
    word: 'form',
    meant: 'from',
    before:
      'come|comes|came|coming|away|apart|aside|derived|inherited|inherits|removed|taken|copied|imported|received|obtained|benefit|differs|ranging|extracted',
    after: `${article}|this|that|your|our|other|another|it|them`
  },
  {word: 'form', meant: 'from', after: 'scratch|now on|time to time'},
  {word: 'from', meant: 'form', before: 'in the', after: 'of'},
  {
    word: 'an',
    meant: 'and',
    after: `(?:${article})(?= \\w)|then|so|you|we|they|it|is|are|also|to|that|this|its|their|your|will|can`,
    notBefore: 'or|and',
    isUnsure: true
  },
  {
    word: 'and',
    meant: 'an',
    before: "(?:here|this|there|it) is|here's|such as|as|of|for|with",
    after: `(?:example|error|array|object|instance|element|argument|option|exception|integer|attribute|overview)(?=${sentenceEnd}| of | that )`
  },
  {
    word: 'loose',
    meant: 'lose',
    before: `${modal}|don't|not to`,
    after: `${article}|your|their|its|any|all|data|track`
  },
  {
    word: 'effect',
    meant: 'affect',
    before: `${modal}|not|doesn't|don't`,
    after: 'the|your|their|its|how|other|performance',
    notAfter: 'the (?:change|transfer|transition)s?',
    isUnsure: true
  },
  {word: 'affect', meant: 'effect', before: 'an|no|the same|side|take|takes'},
  {word: 'weather', meant: 'whether', after: 'or not'},
  {word: 'who', meant: 'how', before: 'learn|shows?', after: 'to (?:use|create|make|build|install)'},
  {word: 'were', meant: 'where', before: '(?:the|a) (?:place|case|point|situation)', after: 'you|we|it'},
  {word: 'setup', meant: 'set up', before: `how to|need to|have to|want to|${modal}`, after: `${article}|your|our`},
  {word: 'advise', meant: 'advice', before: 'some|good|of|my|the'},
  {word: 'chose', meant: 'choose', before: `${modal}|to`},
  {
    word: 'of',
    meant: 'off',
    before: 'turn|turned|turns|turning',
    after: '(?:the|your) (?:heat|oven|stove|lights?|computer|power)'
  },
  {
    word: 'he',
    meant: 'the',
    before: preposition,
    after: 'same|following|first|other|next|last|current|default|end|top'
  },
  {
    word: 'you',
    meant: 'your',
    before: `${preposition}|create|write|make|use`,
    after: 'own(?! (?:a|an|the|it|this|that))'
  },
  {word: 'no', meant: 'not', before: 'do|does|did|should|will|must', after: 'have|be|exist|want|know'},
  {
    word: 'by',
    meant: 'be',
    before: 'can|should|must|cannot',
    after: `(?:used|done|\\w{3,}ed)(?= (?:${preposition}|as) )`
  },
  ...oneWord
    .split(/\s*\|\s*/)
    .map((word) => ({word, meant: word.replaceAll(' ', ''), notAfter: 'of|for|to|an?|the|in|\\w+ed', isUnsure: true}))
]
