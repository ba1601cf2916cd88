import { plainSpaces } from './spaces';

const MAX_LINES = 200;
/** Detection needs no more of a line, and the limit keeps its patterns fast. */
const MAX_LINE_LENGTH = 500;
const MAX_HEAD_LENGTH = 4096;

/** What the detection of a format looks at. */
export interface Sample {
  /** The whole file. */
  readonly text: string;
  /** The start of the file, comments included. */
  readonly head: string;
  /** The first lines that are neither blank nor comments. */
  readonly lines: readonly string[];
}

export function sampleOf(text: string): Sample {
  return { text, head: text.slice(0, MAX_HEAD_LENGTH).trimStart(), lines: sampleLines(text) };
}

export function sampleLines(text: string): string[] {
  const sample: string[] = [];
  for (let start = 0; start < text.length && sample.length < MAX_LINES;) {
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = plainSpaces(text.slice(start, Math.min(end, start + MAX_LINE_LENGTH))).trim();
    if (line !== '' && !/^(#|%|\/\/)/.test(line)) sample.push(line);
    start = end + 1;
  }
  return sample;
}

export function holdsForMost(lines: readonly string[], test: (line: string) => boolean): boolean {
  return 2 * lines.filter(test).length > lines.length;
}
