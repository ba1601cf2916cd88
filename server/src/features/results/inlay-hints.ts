import type { InlayHint, Range } from 'vscode-languageserver';
import type { Settings } from '../../protocol/settings';
import type { LpResult } from '../../schema/results';
import { briefX } from '../../wording/brief';
import { formatX } from '../../wording/lp';
import { equation } from '../../wording/quantities';
import type { DocumentState } from '../state';

const MAX_HINTS = 2000;

/** Undefined for an x that is not worth a hint. */
type Format = (lp: LpResult, vertex: number) => string | undefined;

const FORMATS: Readonly<Record<Settings['inlayHintDetail'], Format>> = {
  brief: briefX,
  full: formatX,
};

/** The vertices of a range such as `1..9` share one hint. */
function labelOf(lp: LpResult, vertices: readonly number[], format: Format): string | undefined {
  let [least, greatest] = [vertices[0], vertices[0]];
  for (const vertex of vertices) {
    if (lp.x[vertex] < lp.x[least]) least = vertex;
    if (lp.x[vertex] > lp.x[greatest]) greatest = vertex;
  }
  const high = vertices.length > 0 ? format(lp, greatest) : undefined;
  if (high === undefined) return undefined;
  const low = format(lp, least) ?? (lp.x[least] === 0 ? '0' : '≈ 0');
  return low === high ? equation('x', low).replaceAll(' ', '') : `x∈[${low}, ${high}]`;
}

/** From a vertex of the present text to the one with its name in an earlier text, if any. */
function matchByName(
  earlier: readonly string[],
  present: readonly string[],
): (vertex: number) => number[] {
  let numbers: Map<string, number> | undefined;
  return (vertex) => {
    if (earlier[vertex] === present[vertex]) return [vertex];
    numbers ??= new Map(earlier.map((name, u) => [name, u]));
    const number = numbers.get(present[vertex]);
    return number === undefined ? [] : [number];
  };
}

/** x after the definition of each vertex. */
export function inlayHintsIn(
  { analysis, document, lp }: DocumentState,
  range: Range,
  detail: Settings['inlayHintDetail'],
): InlayHint[] {
  if (!lp?.result.upperBound) return [];
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const inResult = matchByName(lp.instance.names, analysis.instance.names);
  const seen = new Set<number>();
  const hints: InlayHint[] = [];
  for (let vertex = 0; vertex < analysis.instance.n && hints.length < MAX_HINTS; vertex++) {
    const { start, end } = analysis.definitionOf(vertex);
    if (end < from || end > to || seen.has(end)) continue;
    seen.add(end);
    const vertices = Array.from(analysis.mentionAt(start)?.vertices ?? [vertex]);
    const label = labelOf(lp.result, vertices.flatMap(inResult), FORMATS[detail]);
    if (label === undefined) continue;
    // An outdated hint keeps its place without its number, so that lines do not move.
    const position = document.positionAt(end);
    hints.push({ position, label: lp.outdated ? 'x=…' : label, paddingLeft: true });
  }
  return hints;
}
