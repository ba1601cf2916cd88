import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import type { Span } from '../../language/analysis';
import { printName } from '../../language/names';
import { parseLines } from '../../language/syntax/parser';
import { codeSpan, type Keyword, type Statement } from '../../language/syntax/statements';
import { rangeOf, type Source } from '../source';

const MAX_SYMBOLS = 2000;
/** The outline is asked for after every edit, so it reads only this much of a file. */
const MAX_CHARACTERS = 500_000;
const MAX_LABEL_LENGTH = 60;

const KINDS: Readonly<Record<Exclude<Keyword, 'vertex'>, SymbolKind>> = {
  problem: SymbolKind.Property,
  relaxation: SymbolKind.Property,
  multigraph: SymbolKind.Property,
  cycle: SymbolKind.Struct,
  clique: SymbolKind.Struct,
  path: SymbolKind.Struct,
  terminal: SymbolKind.Key,
  point: SymbolKind.Constant,
  delete: SymbolKind.Constant,
};

/** Each keyword line, and each vertex where it is defined. */
export function outline(source: Source): DocumentSymbol[] {
  const symbols: DocumentSymbol[] = [];
  let room = MAX_SYMBOLS;
  for (const line of parseLines(source.analysis.text)) {
    if (room <= 0 || line.start > MAX_CHARACTERS) break;
    const { kind, error } = line;
    if (error || kind === 'blank' || kind === 'unknown') continue;
    const isOwnSymbol = kind !== 'vertex' && kind !== 'chain';
    if (isOwnSymbol) room--;
    const vertices = definedVertices(source, line, room);
    room -= vertices.length;
    if (isOwnSymbol) {
      const span = codeSpan(line);
      const label = source.analysis.text.slice(span.start, span.end);
      symbols.push({ ...symbol(source, span, label, KINDS[kind]), children: vertices });
    } else {
      symbols.push(...vertices);
    }
  }
  return symbols;
}

function symbol(source: Source, span: Span, label: string, kind: SymbolKind): DocumentSymbol {
  const name = label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label;
  const range = rangeOf(source, span);
  return { name, kind, range, selectionRange: range };
}

function definedVertices(source: Source, line: Statement, room: number): DocumentSymbol[] {
  const { analysis } = source;
  const { names, exactCost } = analysis.instance;
  const symbols: DocumentSymbol[] = [];
  for (const { span, vertices } of analysis.mentionsIn(line)) {
    if (symbols.length >= room) break;
    const [first, last] = [vertices[0], vertices[vertices.length - 1]];
    if (![first, last].some((u) => analysis.definitionOf(u).start === span.start)) continue;
    const isRange = vertices.length > 1;
    const label = isRange ? `${names[first]}..${names[last]}` : printName(names[first]);
    symbols.push({
      ...symbol(source, span, label, isRange ? SymbolKind.Array : SymbolKind.Variable),
      detail: isRange ? `${vertices.length} vertices` : `cost ${exactCost[first]}`,
    });
  }
  return symbols;
}
