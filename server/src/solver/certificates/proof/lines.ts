// The text of a proof, and the limits on the work that it may ask for.
import type { Budget } from '../../../core/budget';
import { PROOF_LIMITS } from '../../../schema/proof';
import { listOf, quote } from '../read';
import { ensure, reject, Rejection } from '../rows';

/** A word, then whole numbers that are not negative. A `/` starts a second list of numbers. */
export interface Line {
  readonly word: string;
  readonly first: readonly string[];
  readonly second: readonly string[];
}

const NUMBER = new RegExp(`^[0-9]{1,${PROOF_LIMITS.digitsOfNumber}}$`);

export function isWholeNumber(text: unknown): text is string {
  return typeof text === 'string' && NUMBER.test(text);
}

function wholeNumber(text: string): string {
  if (isWholeNumber(text)) return text;
  return reject(`${quote(text)} is not a whole number within the limit of digits`);
}

function parse(text: string): Line {
  const [word, ...rest] = text.split(' ');
  const slash = rest.includes('/') ? rest.indexOf('/') : rest.length;
  return {
    word,
    first: rest.slice(0, slash).map(wholeNumber),
    second: rest.slice(slash + 1).map(wholeNumber),
  };
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  ensure(items.length % 2 === 0, 'its last pair of numbers is not complete');
  return Array.from({ length: items.length / 2 }, (_, i) => [items[2 * i], items[2 * i + 1]]);
}

/** The time ran out. The proof is then neither accepted nor refuted. */
export class OutOfTime extends Error {}

const COUNTED = {
  characters: 'characters',
  lines: 'lines',
  terms: 'terms in its rows',
  derivationWork: 'steps of work in its reductions and rows',
  treeWork: 'steps of work in its trees',
} as const;

/** Reads the lines of one proof, and counts what they use. */
export class ProofReader {
  private readonly used = new Map<keyof typeof COUNTED, number>();

  constructor(private readonly budget: Budget) {}

  count(what: keyof typeof COUNTED, amount: number): void {
    const total = (this.used.get(what) ?? 0) + amount;
    this.used.set(what, total);
    if (total > PROOF_LIMITS[what])
      reject(`The proof has more than the limit of ${PROOF_LIMITS[what]} ${COUNTED[what]}`);
  }

  /** Checks only the size, which is quick. */
  measure(value: unknown, what: string): readonly string[] {
    const lines = listOf(value, what);
    this.count('lines', lines.length);
    for (const line of lines) {
      if (typeof line !== 'string') reject(`${what} has an entry that is not text`);
      if (line.length > PROOF_LIMITS.charactersOfLine)
        reject(`${what} has a line past the limit of ${PROOF_LIMITS.charactersOfLine} characters`);
      this.count('characters', line.length);
    }
    return lines as string[];
  }

  /** Adds the place of a line to the reason for which `check` rejects it. */
  forEach(lines: readonly string[], what: string, check: (line: Line) => void): void {
    lines.forEach((text, i) => {
      if (this.budget.shouldStop()) throw new OutOfTime();
      try {
        check(parse(text));
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        reject(`${what}, line ${i + 1} (${quote(text.slice(0, 40))}): ${error.message}`);
      }
    });
  }
}
