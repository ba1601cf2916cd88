import {
  CodeActionKind,
  type CodeAction,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver';
import { grouped } from '../../core/plural';
import type { Fix, Replacement, TextIssue } from '../../language/analysis';
import { endOfLine, startOfLine } from '../../language/syntax/lexer';
import { parseLines } from '../../language/syntax/parser';
import { spanOf, toEdits, touches, type Source } from '../source';
import { convertPasted } from './pasted';

/** Actions are worked out whenever the cursor moves, so one of them fixes at most this much. */
const MAX_LINES_MENDED = 100_000;

const isBadEdge = ({ code }: TextIssue): boolean =>
  code === 'wrong-edge' || code === 'missing-edge';

/** The fixes for the issues on the lines of `range`. `shown` are the editor's diagnostics there. */
export function quickFixes(
  source: Source,
  range: Range,
  shown: readonly Diagnostic[] = [],
): CodeAction[] {
  const { text, issues } = source.analysis;
  const { start, end } = spanOf(source, range);
  const lines = { start: startOfLine(text, start), end: endOfLine(text, end) };
  const here = issues.filter(({ span }) => touches(span, lines));
  const action = (issue: TextIssue, { title, edits }: Fix): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: shown.filter(
      (other) => other.code === issue.code && touches(spanOf(source, other.range), issue.span),
    ),
    edit: { changes: { [source.document.uri]: toEdits(source, edits) } },
  });
  const badEdge = here.find(isBadEdge);
  const mistake = badEdge ?? here.find(({ severity }) => severity === 'error');
  const conversions = mistake ? convertPasted(source.analysis, mistake.span.start) : [];
  const fixAll = conversions.length > 0 ? conversions : ((badEdge && fixAllEdges(text)) ?? []);
  // Editors put preferred actions first, and whoever pasted a list wants all of it fixed.
  const actions = here.flatMap((issue) => {
    const { fixes = [] } = issue;
    const isPreferred = fixes.length === 1 && fixAll.length === 0;
    return fixes.map((fix) => ({ ...action(issue, fix), isPreferred }));
  });
  if (!mistake) return actions;
  const isPreferred = fixAll.length === 1;
  return [...fixAll.map((fix) => ({ ...action(mistake, fix), isPreferred })), ...actions];
}

/** Reads the text again, because the list of issues is capped. */
function fixAllEdges(text: string): Fix[] {
  const edits: Replacement[] = [];
  let count = 0;
  for (const { error } of parseLines(text)) {
    if (!error?.fixes || !isBadEdge(error)) continue;
    for (const edit of error.fixes[0].edits) edits.push(edit);
    if (++count === MAX_LINES_MENDED) break;
  }
  const which = count === MAX_LINES_MENDED ? 'the first' : 'all';
  const title = `Write \`--\` on ${which} ${grouped(count)} lines that lack it`;
  return count > 1 ? [{ title, edits }] : [];
}
