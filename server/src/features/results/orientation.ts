// The orientation y in hovers: on the `--` of an edge, and for the edges that point at a vertex.
import type { Hover, Position } from 'vscode-languageserver';
import { edgeCount, type Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import type { Span } from '../../language/analysis';
import { parseLineAt } from '../../language/syntax/parser';
import { xOf, yOf } from '../../schema/coordinates';
import type { EdgeShares, LpResult } from '../../schema/results';
import { describeMissingOrientation, printEdge } from '../../wording/reports/helpers';
import { describeLp } from '../../wording/lp';
import { nameOf } from '../../wording/phrases/names';
import { equation } from '../../wording/phrases/quantities';
import type { Markup } from '../markup';
import { rangeOf } from '../source';
import { current, type DocumentState } from '../state';

const MAX_EDGES = 6;

function withRest(lines: readonly string[], count: number): string[] {
  return count > lines.length ? [...lines, `and ${count - lines.length} more`] : [...lines];
}

/** The edges that the `--` at this offset stands for, which are several beside a group or a range. */
function edgesAt(
  { analysis }: DocumentState,
  offset: number,
): { span: Span; edges: number[] } | undefined {
  const { kind, tokens, start, end, error } = parseLineAt(analysis.text, offset);
  const links = tokens.filter((token) => token.kind === '--');
  const at = links.findIndex((link) => link.start <= offset && offset <= link.end);
  if (kind !== 'chain' || error || at < 0) return undefined;
  const verticesIn = (span: Span): Set<number> =>
    new Set([...analysis.mentionsIn(span)].flatMap(({ vertices }) => Array.from(vertices)));
  // Each span stops inside a `--`, so that it cannot touch a name on the far side.
  const inside = (i: number): number | undefined => links[i] && links[i].start + 1;
  const middle = links[at].start + 1;
  const left = verticesIn({ start: inside(at - 1) ?? start, end: middle });
  const right = verticesIn({ start: middle, end: inside(at + 1) ?? end });
  const { ends } = analysis.instance;
  const edges: number[] = [];
  for (let edge = 0; edge < edgeCount(analysis.instance); edge++) {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    if ((left.has(u) && right.has(v)) || (left.has(v) && right.has(u))) edges.push(edge);
  }
  return { span: links[at], edges };
}

function describeEdge(instance: Instance, lp: LpResult, edge: number, markup: Markup): string {
  const { y } = lp;
  const endLines = [2 * edge, 2 * edge + 1].map((half) => {
    const name = markup.code(nameOf(instance, instance.ends[half]));
    const x = equation('x', formatQuantity(xOf(lp, instance.ends[half])));
    const share = y && markup.strong(equation('y', formatQuantity(yOf(y, half))));
    return share ? `${share} towards ${name}, which has ${x}` : `${name} has ${x}`;
  });
  return markup.lines([markup.code(printEdge(instance, edge)), ...endLines]);
}

export function edgeHoverAt(
  state: DocumentState,
  position: Position,
  markup: Markup,
): Hover | null {
  const lp = current(state.lp);
  const target = lp?.upperBound && edgesAt(state, state.document.offsetAt(position));
  if (!lp || !target || target.edges.length === 0) return null;
  const { edges, span } = target;
  const described = edges
    .slice(0, MAX_EDGES)
    .map((edge) => describeEdge(state.analysis.instance, lp, edge, markup));
  const summary = [
    `${lp.problem} · ${describeLp(lp, state.solving)}`,
    ...(lp.y ? [] : [markup.text(describeMissingOrientation(lp))]),
  ];
  const value = [...withRest(described, edges.length), markup.lines(summary)].join('\n\n');
  return { contents: { kind: markup.kind, value }, range: rangeOf(state, span) };
}

/** The largest shares that point at a vertex. A `cycle` or `clique` line has no `--` to hover. */
export function sharesTowards(
  instance: Instance,
  y: EdgeShares,
  vertex: number,
  markup: Markup,
): string[] {
  const { ends } = instance;
  const halves: number[] = [];
  for (let half = 0; half < ends.length; half++)
    if (ends[half] === vertex && y.values[half] > 0) halves.push(half);
  const shares = halves
    .sort((a, b) => y.values[b] - y.values[a])
    .slice(0, MAX_EDGES)
    .map((half) => {
      const from = markup.code(nameOf(instance, ends[half ^ 1]));
      return `${formatQuantity(yOf(y, half))} from ${from}`;
    });
  return shares.length > 0 ? [`y towards it: ${withRest(shares, halves.length).join(', ')}`] : [];
}
