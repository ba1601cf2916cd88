import type { Instance } from '../core/graph/instance';
import type { Problem } from '../core/problems';
import { findRepeats } from './collections/repeats';
import { printName } from './names';
import { nameInRange, printPartOfRange, rangeBetween, sizeOfRange } from './syntax/ranges';

export { printName };

export interface PrintOptions {
  readonly problem?: Problem;
  readonly relaxation?: string;
  /** Written at the top. It may have several lines. */
  readonly comment?: string;
}

const LINE_WIDTH = 80;

/** Text that reads back as the same instance, with vertices and edges in the same order. */
export function printInstance(instance: Instance, options: PrintOptions = {}): string {
  const { n, ends, names, terminal } = instance;
  const { problem, relaxation, comment } = options;
  const head = comment ? comment.split(/\r\n?|\n/).map((line) => `# ${line}`.trimEnd()) : [];
  if (problem) head.push(`problem ${problem}`);
  if (relaxation) head.push(`relaxation ${relaxation}`);
  if (findRepeats(n, ends)) head.push('multigraph');

  const printed = names.map(printName);
  const edges: string[] = [];
  for (let i = 0; i < ends.length; i += 2) {
    edges.push(`${printed[ends[i]]} -- ${printed[ends[i + 1]]}`);
  }
  const terminals = names.filter((_, u) => terminal[u] === 1);
  return [head, printDeclarations(instance), edges, printList('terminal', terminals, '')]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

/** The `delete` lines that name a set. */
export function printDeletion(names: readonly string[]): string[] {
  return names.length === 0 ? ['delete'] : printList('delete', names, '');
}

/** The `point` lines for one coordinate of each vertex. Zeros are left out, unless all are 0. */
export function printPoint(names: readonly string[], x: readonly string[]): string {
  const values = new Set(x);
  if (values.size > 1) values.delete('0');
  const linesOf = (value: string): string[] => {
    const named = names.filter((_, u) => x[u] === value);
    return printList('point', named, ` = ${value}`);
  };
  return `${[...values].flatMap(linesOf).join('\n')}\n`;
}

/** Whether the edges alone name every vertex in order, and every cost is 1. */
function needsNoDeclarations({ n, ends, exactCost }: Instance): boolean {
  let seen = 0;
  for (let i = 0; i < ends.length; i++) {
    if (ends[i] > seen) return false;
    if (ends[i] === seen) seen++;
  }
  return seen === n && exactCost.every((cost) => cost === '1');
}

function printDeclarations(instance: Instance): string[] {
  if (needsNoDeclarations(instance)) return [];
  const { n, names, exactCost } = instance;
  const lines: string[] = [];
  for (let from = 0, to = 0; from < n; from = to) {
    while (to < n && exactCost[to] === exactCost[from]) to++;
    const suffix = exactCost[from] === '1' ? '' : ` cost ${printCost(exactCost[from])}`;
    for (const line of printList('vertex', names.slice(from, to), suffix)) lines.push(line);
  }
  return lines;
}

/** A decimal where that is exact and shorter: `0.37`, but `5/2` and `1/3`. Other formats use `portableCost`. */
function printCost(exact: string): string {
  const slash = exact.indexOf('/');
  if (slash < 0) return exact;
  const [top, bottom] = [BigInt(exact.slice(0, slash)), BigInt(exact.slice(slash + 1))];
  const scaled = top * 10n ** BigInt(exact.length);
  if (scaled % bottom !== 0n) return exact;
  const digits = String(scaled / bottom).padStart(exact.length + 1, '0');
  const decimal = `${digits.slice(0, -exact.length)}.${digits.slice(-exact.length)}`;
  const trimmed = decimal.replace(/0+$/, '');
  return trimmed.length < exact.length ? trimmed : exact;
}

function printList(keyword: string, names: readonly string[], suffix: string): string[] {
  const lines: string[] = [];
  let line = keyword;
  for (const word of printNames(names)) {
    if (line !== keyword && line.length + word.length + suffix.length >= LINE_WIDTH) {
      lines.push(line + suffix);
      line = keyword;
    }
    line += ` ${word}`;
  }
  if (line !== keyword) lines.push(line + suffix);
  return lines;
}

/** The names in order, with each run such as v1, v2, v3 as a range. */
function* printNames(names: readonly string[]): Generator<string> {
  for (let from = 0; from < names.length;) {
    const word = printName(names[from]);
    const mayRun = word === names[from] && from + 2 < names.length;
    const pair = mayRun ? rangeBetween(word, names[from + 1]) : '';
    let size = 1;
    if (typeof pair !== 'string' && pair.last === pair.first + 1) {
      while (names[from + size] === nameInRange(pair, size)) size++;
    }
    const run = size > 1 ? rangeBetween(word, names[from + size - 1]) : '';
    if (typeof run === 'string') {
      yield word;
      from++;
    } else {
      yield* printPartOfRange(run, 0, sizeOfRange(run));
      from += size;
    }
  }
}
