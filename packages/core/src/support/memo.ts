/** Remembers answers from run to run, so that a later one need not load a dictionary or search again. */
export type Memo = (topic: string) => Answers

/** The answers on one topic, by their key. */
export type Answers = <Value>(key: string, compute: () => Value) => Value
