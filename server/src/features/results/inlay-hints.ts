import type { InlayHint, Range } from 'vscode-languageserver';
import type { Analysis, Span } from '../../language/analysis';
import type { Settings } from '../../protocol/settings';
import type { LpResult } from '../../schema/results';
import { briefX } from '../../wording/brief';
import { formatX } from '../../wording/lp';
import { equation } from '../../wording/phrases/quantities';
import type { DocumentState } from '../state';

const MAX_HINTS = 2000;
const MAX_SHORT_RANGE = 12;
const WHOLE_INTERVAL = 'x∈[0, 1]';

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

/** Where a vertex is defined. If a long range does that, then where it first stands alone. */
function placeOf(analysis: Analysis, vertex: number): number | undefined {
  const sizeAt = ({ start }: Span): number => analysis.mentionAt(start)?.vertices.length ?? 1;
  const definition = analysis.definitionOf(vertex);
  if (sizeAt(definition) <= MAX_SHORT_RANGE) return definition.start;
  return analysis.mentionsOf(vertex).find((span) => sizeAt(span) === 1)?.start;
}

/** x once for each vertex. */
export function inlayHintsIn(
  { analysis, document, lp }: DocumentState,
  range: Range,
  detail: Settings['inlayHintDetail'],
): InlayHint[] {
  if (!lp?.result.upperBound) return [];
  const visible = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  const inResult = matchByName(lp.instance.names, analysis.instance.names);
  const places = new Map<number, number | undefined>();
  const standsAt = (vertex: number, start: number, isLongRange: boolean): boolean => {
    if (isLongRange) return analysis.definitionOf(vertex).start === start;
    if (!places.has(vertex)) places.set(vertex, placeOf(analysis, vertex));
    return places.get(vertex) === start;
  };
  const hints: InlayHint[] = [];
  for (const mention of analysis.mentionsIn(visible)) {
    const { start, end } = mention.span;
    const vertices = Array.from(mention.vertices);
    const isLongRange = vertices.length > MAX_SHORT_RANGE;
    if (!vertices.some((vertex) => standsAt(vertex, start, isLongRange))) continue;
    const label = labelOf(lp.result, vertices.flatMap(inResult), FORMATS[detail]);
    if (label === undefined || (isLongRange && detail === 'brief' && label === WHOLE_INTERVAL))
      continue;
    // An outdated hint keeps its place without its number, so that lines do not move.
    const position = document.positionAt(end);
    hints.push({ position, label: lp.outdated ? 'x=…' : label, paddingLeft: true });
    if (hints.length >= MAX_HINTS) break;
  }
  return hints;
}
