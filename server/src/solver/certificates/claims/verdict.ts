// A result is a list of claims, one for each field. A table gives each field its check.

/** What a check found. A check refutes its claim by throwing a `Rejection`. */
export type Verdict =
  | { readonly outcome: 'proved'; readonly statement?: string }
  | { readonly outcome: 'not proved'; readonly topic: string; readonly statement: string }
  | { readonly outcome: 'no claim' };

/** It runs only if the result has the field. A field may make several claims. */
export type Check<Facts> = (facts: Facts) => Verdict | readonly [Verdict, ...Verdict[]];

/**
 * One check for every field of a JSON type, optional ones too. So a new field does not compile
 * until its check exists. Checks run in the order of the table.
 */
export type Checks<Json, Facts> = { readonly [Field in keyof Json]-?: Check<Facts> };

/** Leave out the statement if that of another field covers this one. */
export function proved(statement?: string): Verdict {
  return { outcome: 'proved', statement };
}

/** `topic` names the claim in a few words, for the last line of the report. */
export function notProved(topic: string, statement: string): Verdict {
  return { outcome: 'not proved', topic, statement };
}

export const NO_CLAIM: Verdict = { outcome: 'no claim' };

/** Facts that several checks need are worked out once, by the first that asks. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
