import type { Hover, Position } from 'vscode-languageserver';
import { ALGORITHM_DEFINITIONS } from '../../catalogue/algorithms';
import type { Instance } from '../../core/graph/instance';
import { formatQuantity } from '../../core/numbers/format';
import { hasTerminals } from '../../core/problems';
import type { Span } from '../../language/analysis';
import { hasPoint } from '../../schema/coordinates';
import type { LpResult, TightRow } from '../../schema/results';
import {
  describeLp,
  describeRange,
  describeRoughX,
  formatX,
  type RangeAnswer,
} from '../../wording/lp';
import { listNames, MAX_LISTED_NAMES, nameOf } from '../../wording/phrases/names';
import { equation } from '../../wording/phrases/quantities';
import type { Markup } from '../markup';
import { rangeOf } from '../source';
import { current, type Computed, type DocumentState } from '../state';
import { edgeHoverAt, sharesTowards } from './orientation';

const MAX_ROWS = 5;
const MAX_MEMBERS = 12;

function degreeOf({ ends }: Instance, vertex: number): number {
  let degree = 0;
  for (let i = 0; i < ends.length; i++) if (ends[i] === vertex) degree++;
  return degree;
}

/** The number that a vertex of the present text had in an earlier result, or −1. */
function numberIn(computed: Computed<unknown>, state: DocumentState, vertex: number): number {
  if (!computed.outdated) return vertex;
  return computed.instance.names.indexOf(state.analysis.instance.names[vertex]);
}

function headline(state: DocumentState, vertex: number, markup: Markup): string {
  const { instance } = state.analysis;
  const cost = instance.exactCost[vertex];
  const facts = [markup.code(nameOf(instance, vertex))];
  if (state.lp && hasPoint(state.lp.result)) {
    const solved = numberIn(state.lp, state, vertex);
    const isRough = state.lp.result.status !== 'optimal';
    const caveat = state.lp.outdated ? ' (outdated)' : isRough ? ' (approximate)' : '';
    if (solved >= 0)
      facts.push(markup.strong(equation('x', formatX(state.lp.result, solved))) + caveat);
  }
  facts.push(cost === 'inf' ? 'cost inf (never deleted)' : `cost ${cost}`);
  facts.push(`degree ${degreeOf(instance, vertex)}`);
  if (hasTerminals(state.problem) && instance.terminal[vertex]) facts.push('terminal');
  const run = current(state.run);
  if (run?.set.includes(vertex)) {
    facts.push(`deleted by ${ALGORITHM_DEFINITIONS[run.algorithm].title.toLowerCase()}`);
  }
  return facts.join(' · ');
}

/** Why the numbers above are missing, old or incomplete. */
function caveatOf(state: DocumentState): string | undefined {
  const lp = current(state.lp);
  if (lp?.status === 'stopped' && state.solving) return `Still solving: ${describeRoughX(lp)}.`;
  if (lp?.status === 'stopped') {
    const x = hasPoint(lp) ? describeRoughX(lp) : 'there is no x yet';
    const advice =
      lp.stopReason === 'numerical' ? '' : ' The setting fvsg.timeLimit can give it more time.';
    return lp.upperBound
      ? `Both bounds are valid, and ${x}.${advice}`
      : `The bound is valid, but ${x}.${advice}`;
  }
  if (lp) return undefined;
  const lead = state.lp ? 'These values are outdated.' : 'No value yet.';
  if (state.analysis.hasErrors) return `${lead} Fix the errors in this file to solve it.`;
  if (state.solving) return `${lead} Solving ${state.relaxation}…`;
  return `${lead} ${state.failure ?? 'Use “Solve LP” at the top of the file.'}`;
}

function describeRow(instance: Instance, row: TightRow, vertex: number, markup: Markup): string {
  // Starting from the hovered vertex keeps it in sight when a long row is cut short.
  const at = row.vertices.indexOf(vertex);
  const vertices = row.vertices.slice(at).concat(row.vertices.slice(0, at));
  const names = listNames(
    instance,
    vertices,
    MAX_LISTED_NAMES,
    row.shape === 'edge' ? ' -- ' : ' ',
  );
  const members = markup.code(row.shape === 'set' ? `{${names}}` : names);
  return `- ${markup.text(row.title)} ${members} · dual weight ${formatQuantity(row.dual)}`;
}

function tightRows(instance: Instance, lp: LpResult, vertex: number, markup: Markup): string {
  const through = (lp.tightRows ?? []).filter((row) => row.vertices.includes(vertex));
  if (through.length === 0) return '';
  // Rows with weight explain the value, so they come before those that are only tight.
  const rows = through
    .toSorted((a, b) => Number(b.dual.value !== 0) - Number(a.dual.value !== 0))
    .slice(0, MAX_ROWS)
    .map((row) => describeRow(instance, row, vertex, markup));
  if (through.length > MAX_ROWS) rows.push(`- and ${through.length - MAX_ROWS} more`);
  return ['Tight rows through it:', ...rows].join('\n');
}

function explanation(lp: LpResult, vertex: number, range: RangeAnswer | undefined): string[] {
  const reducedCost = lp.reducedCosts?.[vertex];
  const lines = range === undefined ? [] : [describeRange(range)];
  if (reducedCost && Number.isFinite(reducedCost.value)) {
    lines.push(`Reduced cost ${formatQuantity(reducedCost)}`);
  }
  return lines;
}

interface Target {
  readonly vertices: ArrayLike<number>;
  /** The one to explain in full: of a range such as `v1..v9`, the end nearer the pointer. */
  readonly vertex: number;
  readonly span: Span;
}

export function targetAt(state: DocumentState, position: Position): Target | undefined {
  const offset = state.document.offsetAt(position);
  const mention = state.analysis.mentionAt(offset);
  if (!mention || mention.vertices.length === 0) return undefined;
  const { vertices, span } = mention;
  if (vertices.length === 1) return { vertices, vertex: vertices[0], span };
  const middle = (span.start + span.end) >> 1;
  return offset < middle
    ? { vertices, vertex: vertices[0], span: { start: span.start, end: middle - 1 } }
    : { vertices, vertex: vertices[vertices.length - 1], span: { start: middle, end: span.end } };
}

/** The others that a range names, after the one that was explained. */
function otherMembers(state: DocumentState, { vertices, vertex }: Target, markup: Markup): string {
  const others = vertices.length - 1;
  const first = vertices[0] === vertex ? 1 : 0;
  const lines = Array.from({ length: Math.min(others, MAX_MEMBERS) }, (_, i) =>
    headline(state, vertices[first + i], markup),
  );
  if (others > MAX_MEMBERS) lines.push(`and ${others - MAX_MEMBERS} more`);
  return others === 0 ? '' : markup.lines(['Also in this range:', ...lines]);
}

/** `range` is that of the target's vertex. */
export function hoverAt(
  state: DocumentState,
  position: Position,
  markup: Markup,
  range?: RangeAnswer,
): Hover | null {
  const target = targetAt(state, position);
  if (!target) return edgeHoverAt(state, position, markup);
  const { vertex } = target;
  const summary = state.lp
    ? [
        `${state.lp.result.problem} · ${describeLp(state.lp.result, state.solving && !state.lp.outdated)}`,
      ]
    : [];
  const caveat = caveatOf(state);
  if (caveat) summary.push(markup.text(caveat));
  const lp = current(state.lp);
  const solved = lp?.status === 'optimal';
  const shares = lp?.y ? sharesTowards(state.analysis.instance, lp.y, vertex, markup) : [];
  const details = solved ? explanation(lp, vertex, range) : [];
  const value = [
    headline(state, vertex, markup),
    markup.lines([...summary, ...details, ...shares]),
    solved && tightRows(state.analysis.instance, lp, vertex, markup),
    otherMembers(state, target, markup),
  ]
    .filter(Boolean)
    .join('\n\n');
  return { contents: { kind: markup.kind, value }, range: rangeOf(state, target.span) };
}
