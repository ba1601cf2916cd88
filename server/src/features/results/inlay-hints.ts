import type { InlayHint, Range } from 'vscode-languageserver';
import type { LpResult } from '../../schema/results';
import { formatX } from '../../wording/lp';
import { equation } from '../../wording/quantities';
import type { DocumentState } from '../state';

const MAX_HINTS = 2000;

/** The vertices of a range such as `1..9` share one hint. */
function labelOf(lp: LpResult, vertices: ArrayLike<number>): string {
  let [least, greatest] = [vertices[0], vertices[0]];
  for (let i = 1; i < vertices.length; i++) {
    if (lp.x[vertices[i]] < lp.x[least]) least = vertices[i];
    if (lp.x[vertices[i]] > lp.x[greatest]) greatest = vertices[i];
  }
  const [low, high] = [least, greatest].map((vertex) => formatX(lp, vertex));
  if (low !== high) return `x∈[${low}, ${high}]`;
  return equation('x', low).replaceAll(' ', '');
}

/** x after the definition of each vertex. */
export function inlayHintsIn(state: DocumentState, range: Range): InlayHint[] {
  const { analysis, document, lp } = state;
  if (!lp?.result.upperBound) return [];
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const hints = new Map<number, InlayHint>();
  for (let vertex = 0; vertex < analysis.instance.n && hints.size < MAX_HINTS; vertex++) {
    const { start, end } = analysis.definitionOf(vertex);
    if (end < from || end > to || hints.has(end)) continue;
    // An outdated hint keeps its place without its number, so that lines do not move.
    const label = lp.outdated
      ? 'x=…'
      : labelOf(lp.result, analysis.mentionAt(start)?.vertices ?? [vertex]);
    hints.set(end, { position: document.positionAt(end), label, paddingLeft: true });
  }
  return [...hints.values()];
}
