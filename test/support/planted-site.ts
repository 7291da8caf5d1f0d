/**
 * Writes prose with typos, and remembers the line of each. A dozen words and a dozen typos make up all of it, so
 * that neither the word nor its neighbours alone tell where it is. A tag such as `⟦7⟧` marks each until it is written.
 */
export function createPlanter(seed) {
  let state = seed
  const pick = (list) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0
    return list[(state >>> 16) % list.length]
  }
  const words = 'garden river morning window letter bridge market winter kitchen harbour village station'.split(' ')
  const typos =
    'recieve seperate definately occured wich untill begining goverment acheive beleive tommorow wierd'.split(' ')
  const planted = []

  function sentence(dress = (word) => word) {
    const typo = pick(typos)
    const [lead, tail] = [
      `The ${pick(words)} ${pick(['and', 'near', 'with'])} ${pick(words)}`,
      `the ${pick(words)} ${pick(words)}`
    ]
    planted.push({typo, text: `${lead} ${typo} ${tail}`})
    return `${lead} ⟦${planted.length - 1}⟧${dress(typo)} ${tail}`
  }

  function finish(sources) {
    const files = Object.entries(sources).map(([file, text]) => {
      for (const {1: id, index} of text.matchAll(/⟦(\d+)⟧/g))
        Object.assign(planted[id], {file, line: text.slice(0, index).split('\n').length})
      return [file, text.replace(/⟦\d+⟧/g, '')]
    })
    return Object.fromEntries(files)
  }

  function markdown(front = '') {
    const decoy = pick(typos)
    return `---\n${front}title: ${sentence()}\nslugged: x\n---\n
${sentence((word) => `**${word}**`)}, and\n${sentence((word) => `[${word}](/${word}/)`)}.

\`\`\`js\nconst ${decoy} = 1 // ${decoy}\n\`\`\`

- ${sentence().replace(' ⟦', '\n  ⟦')} with \`${decoy}\`

> ${sentence()} -- isn't it?\n`
  }

  /** How many planted typos had every finding at their line, and how many findings point at another line. */
  function score({findings}) {
    const located = planted.map(({typo, text, file, line}) => {
      const own = findings.filter(
        ({word, context}) => word === typo && (context.before + word + context.after).includes(text)
      )
      const isRight = ({source}) => source?.file === file && source.line === line
      return {
        isExact: own.length > 0 && own.every(isRight),
        wrong: own.filter((finding) => finding.source && !isRight(finding))
      }
    })
    return {
      planted: planted.length,
      exact: located.filter(({isExact}) => isExact).length,
      wrong: located.flatMap(({wrong}) => wrong)
    }
  }

  return {sentence, markdown, finish, score}
}
