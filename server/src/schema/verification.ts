/** `no claim`: the field is empty, or only says how the result was found. */
export type FieldOutcome = 'proved' | 'not proved' | 'refuted' | 'no claim';

/** What `verify` found. This is also its JSON, so fields may be added, never changed. */
export interface Verification {
  /** Whether no check failed. */
  readonly ok: boolean;
  /** Whether everything that the result claims was proved. */
  readonly complete: boolean;
  readonly proved: string[];
  readonly notProved: string[];
  /** A short name for each claim that was not proved, such as `optimality`. */
  readonly open: string[];
  /** The first check that failed. Nothing counts as proved then. */
  readonly failures: string[];
  /** Each field of the result. After a failure, only the field whose check failed. */
  readonly fields: Record<string, FieldOutcome>;
}
