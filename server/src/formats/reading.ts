// A text that does not say its format may have several readings. This file chooses among them.
import { edgeCount, type Instance } from '../core/graph/instance';
import { describeSize } from '../wording/phrases/graph';
import { InputError, isInputError, type ParsedGraph, type ParseOptions } from './input';

/** How well a reading accounts for the whole file. */
export const FIT = {
  /** Only if the user asks for it. */
  possible: 0,
  /** The graph looks like an accident, such as mostly loops and repeats. */
  weak: 1,
  /** Every line has a place in it. */
  plain: 2,
  /** And a check holds that would seldom hold by chance, such as a count. */
  checked: 3,
  /** And the file says so, or repeats itself in a way that cannot be chance. */
  certain: 4,
} as const;
export type Fit = (typeof FIT)[keyof typeof FIT];

/** The options that ask for one reading. */
export interface Choice extends Pick<ParseOptions, 'columns' | 'header'> {
  readonly format?: string;
}

export interface Reading {
  readonly fit: Fit;
  /** It counts against other readings, but is too much of a guess to be used by itself. */
  readonly isGuess?: boolean;
  readonly choice: Choice;
  /** May throw an InputError: the file has this shape, but is damaged. */
  read(): ParsedGraph;
}

export interface Alternative {
  readonly choice: Choice;
  readonly graph: ParsedGraph;
}

/** A refusal that comes with the ways in which the file could be read. */
export class AmbiguousInput extends InputError {
  constructor(
    readonly reason: string,
    readonly alternatives: readonly Alternative[],
    line?: number,
  ) {
    const ways = alternatives.map(
      ({ choice, graph }) => `With ${flagsOf(choice)} it is read as ${describeReading(graph)}.`,
    );
    super([reason, ...ways].join(' '), line);
  }
}

/** Each bundle has its own copy of the class, so `instanceof` would not do. */
export function alternativesOf(error: unknown): readonly Alternative[] {
  return (error as Partial<AmbiguousInput> | undefined)?.alternatives ?? [];
}

/** An error's message without the list of its alternatives. */
export function reasonOf(error: InputError): string {
  return (error as Partial<AmbiguousInput>).reason ?? error.message;
}

/** Such as `CSV, columns "from" and "to": 6 vertices and 8 edges`. */
export function describeReading({
  readAs,
  instance,
}: Pick<ParsedGraph, 'readAs' | 'instance'>): string {
  return `${readAs ?? 'a graph'}: ${describeSize(instance.n, edgeCount(instance))}`;
}

function flagsOf({ format, columns, header }: Choice): string {
  const flags = [
    format && `--format ${format}`,
    columns && `--columns ${columns.join(',')}`,
    header !== undefined && `--header ${header ? 'yes' : 'no'}`,
  ];
  return flags.filter(Boolean).join(' ');
}

/** The readings that some shapes offer, and the error of the first if it does not fit. */
export function collect(offers: readonly (() => Reading[])[]): {
  readings: Reading[];
  misfit?: InputError;
} {
  const readings: Reading[] = [];
  let misfit: InputError | undefined;
  for (const offer of offers) {
    try {
      readings.push(...offer());
    } catch (error) {
      if (!isInputError(error)) throw error;
      if (offer === offers[0]) misfit = error;
    }
  }
  return { readings, misfit };
}

/**
 * The graph of the reading that fits best. If several fit equally well and differ, it refuses.
 * `misfit` says why the most usual reading failed. `asked` means that the user named the format.
 */
export function choose(
  readings: readonly Reading[],
  misfit: InputError | undefined,
  asked = false,
): ParsedGraph {
  const fit = Math.max(...readings.map((reading) => reading.fit));
  const best = readings.filter((reading) => reading.fit === fit);
  const alternatives: Alternative[] = [];
  for (const reading of best) {
    const graph = reading.read();
    if (alternatives.some((other) => isSameGraph(other.graph.instance, graph.instance))) continue;
    alternatives.push({ choice: reading.choice, graph });
  }
  const isSure = asked || (fit > FIT.possible && best.some(({ isGuess }) => !isGuess));
  if (isSure && alternatives.length === 1) return alternatives[0].graph;
  if (isSure && alternatives.length > 1) {
    throw new AmbiguousInput('This file fits more than one reading. Choose one.', alternatives);
  }
  const reason = misfit && reasonOf(misfit);
  throw new AmbiguousInput(
    reason ?? 'No reading is sure to fit this file.',
    [
      ...alternativesOf(misfit),
      ...alternatives.filter(({ graph }) => edgeCount(graph.instance) > 0),
    ],
    misfit?.line,
  );
}

function isSameGraph(first: Instance, second: Instance): boolean {
  if (first.n !== second.n || first.ends.length !== second.ends.length) return false;
  const vertexOf = new Map(first.names.map((name, vertex) => [name, vertex]));
  if (!second.names.every((name) => vertexOf.has(name))) return false;
  const keysOf = ({ n, ends, names }: Instance): Float64Array => {
    const shared = names.map((name) => vertexOf.get(name) ?? 0);
    return Float64Array.from({ length: ends.length / 2 }, (_, e) => {
      const [u, v] = [shared[ends[2 * e]], shared[ends[2 * e + 1]]];
      return Math.min(u, v) * n + Math.max(u, v);
    }).sort();
  };
  const keys = keysOf(first);
  return keysOf(second).every((key, e) => key === keys[e]);
}
