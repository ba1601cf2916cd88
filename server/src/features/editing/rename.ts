import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { Replacement } from '../../language/analysis';
import { printName } from '../../language/names';
import { readItem } from '../../language/syntax/items';
import { scanLine, type Token } from '../../language/syntax/lexer';
import { parseLines } from '../../language/syntax/parser';
import { indexInRange, printPartOfRange, sizeOfRange } from '../../language/syntax/ranges';
import type { Item, Statement } from '../../language/syntax/statements';
import { rangeOf, toEdits, type Source } from '../source';
import { vertexAt } from './navigation';

/** Editors may show this as Markdown or look for links in it, so it never quotes a name. */
export interface Refusal {
  readonly refusal: string;
}

const NO_VERTEX: Refusal = { refusal: 'Only a vertex, on a line without errors, can be renamed.' };

export function prepareRename(
  source: Source,
  position: Position,
): { range: Range; placeholder: string } | Refusal {
  const found = vertexAt(source, position);
  if (!found) return NO_VERTEX;
  const placeholder = printName(source.analysis.instance.names[found.vertex]);
  return { range: rangeOf(source, found.span), placeholder };
}

/** The new name may be typed with or without quotes; it gets them if it needs them. */
export function rename(source: Source, position: Position, typed: string): TextEdit[] | Refusal {
  const found = vertexAt(source, position);
  if (!found) return NO_VERTEX;
  const oldName = source.analysis.instance.names[found.vertex];
  const newName = readNewName(typed.trim());
  if (typeof newName !== 'string') return newName;
  if (newName === oldName) return [];

  const replacements: Replacement[] = [];
  for (const line of parseLines(source.analysis.text)) {
    for (const item of line.items) {
      const merges = holds(item, newName);
      if (!merges && !holds(item, oldName)) continue;
      if (merges || line.error) {
        const place = `Line ${source.document.positionAt(line.start).line + 1}`;
        const refusal = merges
          ? `${place} already uses that name, so two vertices would become one. Choose another.`
          : `${place} names this vertex and has an error. Fix it first.`;
        return { refusal };
      }
      replacements.push({ span: item, text: rewrite(line, item, oldName, printName(newName)) });
    }
  }
  return toEdits(source, replacements);
}

function readNewName(typed: string): string | Refusal {
  if (typed === '') return { refusal: 'Type a name.' };
  if (!typed.startsWith('"')) return typed.normalize('NFC');
  const tokens: Token[] = [];
  scanLine(typed, 0, tokens);
  const isWhole = tokens[0].kind === 'quoted' && tokens[0].end === typed.length;
  const item = isWhole ? readItem(tokens[0]) : undefined;
  if (item && 'name' in item) return item.name;
  return { refusal: 'A quoted name ends with a quote and uses JSON escapes. Or omit the quotes.' };
}

function holds({ name, range }: Item, wanted: string): boolean {
  return range ? indexInRange(range, wanted) >= 0 : name === wanted;
}

/** A range is split round the renamed member, which keeps its place in the order. */
function rewrite(line: Statement, item: Item, oldName: string, printed: string): string {
  const { range } = item;
  if (!range) return printed;
  const index = indexInRange(range, oldName);
  const names = [
    ...printPartOfRange(range, 0, index),
    printed,
    ...printPartOfRange(range, index + 1, sizeOfRange(range)),
  ].join(' ');
  const brace = line.tokens.findLast(
    ({ kind, start }) => start < item.start && (kind === '{' || kind === '}'),
  );
  return line.kind === 'chain' && brace?.kind !== '{' ? `{${names}}` : names;
}
