import type { Span, TextIssue } from '../analysis';
import type { Token } from './lexer';
import type { NameRange } from './ranges';
import type { Value } from './values';

export const KEYWORDS = [
  'vertex',
  'cycle',
  'clique',
  'path',
  'problem',
  'relaxation',
  'terminal',
  'multigraph',
  'point',
  'delete',
] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** One name, or a range of names. */
export interface Item extends Span {
  /** Unquoted and in NFC. For a range, its text. */
  readonly name: string;
  readonly range: NameRange | undefined;
}

/** One line's tree. A line with an error still holds all that could be read from it. */
export interface Statement {
  kind: Keyword | 'chain' | 'blank' | 'unknown';
  /** The whole line, without its line break. */
  readonly start: number;
  readonly end: number;
  /** Without the comment. */
  readonly tokens: readonly Token[];
  readonly comment: Token | undefined;
  readonly items: Item[];
  /** In a chain, link i holds the items before `linkEnds[i]` that no earlier link holds. */
  readonly linkEnds: number[];
  /** What follows `cost`, `=`, `problem` or `relaxation`. */
  argument: (Span & { readonly text: string }) | undefined;
  value: Value | undefined;
  error: TextIssue | undefined;
}

export function keywordOf(word: string): Keyword | undefined {
  const lower = word.toLowerCase();
  return KEYWORDS.find((keyword) => keyword === lower);
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'quoted' || token?.kind === 'range';
}

/** From the first token to the last, in a line that is not blank. */
export function codeSpan({ tokens }: Statement): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}
