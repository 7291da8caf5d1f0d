import type {VFile} from 'vfile'
import {observationsOf} from '../types/problem.ts'
import {messageUses} from './plugin/message-uses.ts'
import type {Rule} from './rule.ts'

const houseStyle = () => (_: unknown, file: VFile) =>
  void file.message('Too polite', {place: {line: 2, column: 7}, source: 'house-style', ruleId: 'tone'})

/** Reports what the user's own plugins say, as they have no other way into the report. */
export const plugin: Rule = {
  id: 'plugin',
  description: "A message from one of the project's rehype plugins",
  help: 'Do what the message asks, or change the `rehypePlugins` option.',
  heading: 'Messages from plugins',
  noun: 'plugin message',
  isNamedByReason: true,
  cases: [
    {
      kind: 'house-style:tone',
      description: 'One of the `rehypePlugins` left a message. The kind is its `source:ruleId`.',
      examples: [{wrong: 'Do please come in.', word: 'please', options: {rehypePlugins: [houseStyle]}}]
    }
  ],

  observe(view) {
    const useOf = messageUses(view)
    // The rehype plugin's own messages would only repeat the findings.
    return view.file.messages
      .filter(({source}) => source !== 'langspell')
      .map((message) => {
        const use = useOf(message)
        return {
          type: 'message',
          ...use,
          kind: `${message.source ?? 'plugin'}:${message.ruleId ?? 'message'}`,
          reason: message.reason,
          suggestions: message.actual === use.word ? (message.expected ?? []).map(String) : [],
          isFatal: message.fatal === true
        }
      })
  },

  decide: ({observed}) => ({
    problems: observationsOf(observed, 'message').map((each) => {
      const {kind, reason, suggestions, isFatal} = each.observation
      return {...each, rule: 'plugin', kind, reason, suggestions, isFatal}
    })
  }),

  subject: ({kind, reason}, word) => `${kind} ${reason} ${word}`.replace(/\s+/g, ' '),
  message: ({reason, kind}) => `${reason} (${kind})`
}
