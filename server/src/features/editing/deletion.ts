// The texts that the commands about a set write.
import type { TextEdit } from 'vscode-languageserver';
import { indices, inducedSubgraph } from '../../core/graph/subgraph';
import { counted } from '../../core/plural';
import type { Analysis, Span } from '../../language/analysis';
import { printDeletion, printInstance } from '../../language/print';
import { endOfLine, startOfLine, startOfNextLine } from '../../language/syntax/lexer';
import { lineBreakOf } from '../../language/syntax/line-edits';
import { toEdits, type Source } from '../source';

/** The whole line, unless it has a comment to keep. */
function removable(text: string, span: Span): Span {
  const end = endOfLine(text, span.end);
  if (text.slice(span.end, end).trim() !== '') return span;
  return {
    start: startOfLine(text, span.start),
    end: Math.min(text.length, startOfNextLine(text, end)),
  };
}

/** Writes `set` in place of the `delete` lines, as they would add up, or else at the end. */
export function writeDeletion(source: Source, set: readonly number[]): TextEdit[] {
  const { text, instance, deletion } = source.analysis;
  const lineBreak = lineBreakOf(text);
  const lines = printDeletion(set.map((u) => instance.names[u])).join(lineBreak);
  if (!deletion) {
    const gap = startOfLine(text, text.length) === text.length ? '' : lineBreak;
    const span = { start: text.length, end: text.length };
    return toEdits(source, [{ span, text: gap + lines + lineBreak }]);
  }
  const [first, ...others] = deletion.spans;
  const removals = others.map((span) => ({ span: removable(text, span), text: '' }));
  return toEdits(source, [{ span: first, text: lines }, ...removals]);
}

/** The graph without `set`, with its costs, terminals and choices, as an .fvsg file. */
export function printRemainder(
  { instance, problem }: Analysis,
  set: readonly number[],
  relaxation: string | undefined,
): string {
  const deleted = new Set(set);
  const kept = indices(instance.n).filter((u) => !deleted.has(u));
  const remainder = {
    ...inducedSubgraph(instance, kept).graph,
    names: kept.map((u) => instance.names[u]),
    exactCost: kept.map((u) => instance.exactCost[u]),
  };
  const comment = `What remains after deleting ${counted(set.length, 'vertex', 'vertices')}.`;
  return printInstance(remainder, { problem, relaxation, comment });
}
