import type Fraction from 'fraction.js';
import { ROW_TITLES, type RowName } from '../../../catalogue/rows';
import type { Budget } from '../../../core/budget';
import type { Instance } from '../../../core/graph/instance';
import {
  approximately,
  exactly,
  INFINITE,
  parseRational,
  toNumber,
  ZERO,
  type Quantity,
} from '../../../core/numbers/rational';
import { weightedSum } from '../../../core/numbers/sum';
import { hasTerminals, type Problem } from '../../../core/problems';
import type { LpResult, TightRow } from '../../../schema/results';
import { RowBook } from '../../certificates/rows';
import { CycleOracle } from '../../separation/cycles';
import { searchGraph, SeenSets } from '../../separation/point';
import { PseudotreeOracle } from '../../separation/pseudotrees';
import type { Answer } from '../answer';
import type { DualTerm } from '../dual-term';
import { activityOf } from '../families/formulation';

const TIGHT = 1e-9;
const ROUGH = 1e-4;
const SHAPE_ORDER: Readonly<Record<TightRow['shape'], number>> = {
  cycle: 0,
  set: 0,
  vertex: 1,
  edge: 1,
};
/** On larger graphs, only the rows that the solve itself generated are listed. */
const MAX_EDGES_FOR_MORE_ROWS = 2000;

/** Tight cover rows that the solve never needed: they still say why a vertex is where it is. */
function tightCovers(answer: Answer, budget: Budget): RowName[] {
  const { instance, relaxation } = answer.program;
  if (instance.ends.length > 2 * MAX_EDGES_FOR_MORE_ROWS) return [];
  const graph = searchGraph(instance);
  const point = { values: answer.x(), one: 1 + 2 * TIGHT, tolerance: TIGHT };
  if (relaxation.families.includes('cycle')) {
    return new CycleOracle(graph, hasTerminals(relaxation.problem))
      .violated(point, budget)
      .map((vertices) => ({ kind: 'cycle', vertices }));
  }
  if (!relaxation.families.includes('two-pseudotree')) return [];
  return new PseudotreeOracle(graph)
    .quicklyFound(point, budget)
    .map((vertices) => ({ kind: 'two-pseudotree', vertices }));
}

function tightRowOf(
  ends: Int32Array,
  { kind, vertices, vertex, edge, block }: RowName,
  dual: Quantity,
): TightRow {
  const title = ROW_TITLES[kind];
  if (vertices) return { title, dual, vertices, shape: kind === 'cycle' ? 'cycle' : 'set' };
  if (vertex !== undefined) return { title, dual, vertices: [vertex], shape: 'vertex' };
  const first = 2 * (edge ?? block ?? 0);
  return { title, dual, vertices: [ends[first], ends[first + 1]], shape: 'edge' };
}

/** Each vertex's cost, less what the dual charges it. Undefined for an undeletable vertex. */
function reducedCostsOf(
  instance: Instance,
  problem: Problem,
  dual: readonly DualTerm[],
): (Fraction | undefined)[] {
  const book = new RowBook(instance, problem);
  const reduced = instance.exactCost.map((cost) =>
    cost === 'inf' ? undefined : parseRational(cost),
  );
  for (const { name, weight } of dual) {
    if (weight.n === 0n) continue;
    for (const [u, coefficient] of book.row(name).terms) {
      if (typeof u === 'number') reduced[u] = reduced[u]?.sub(weight.mul(coefficient));
    }
  }
  return reduced;
}

type Explanation = Pick<LpResult, 'tightRows' | 'reducedCosts'>;

/** How precise a solution is. */
interface Precision {
  readonly show: (value: Fraction) => Quantity;
  /** A cover row with more slack than this is not tight. */
  readonly slack: number;
}

function explainDual(
  instance: Instance,
  problem: Problem,
  dual: readonly DualTerm[],
  x: Float64Array,
  { show, slack }: Precision,
): Explanation {
  const isCoverSlack = ({ kind, vertices = [] }: RowName): boolean =>
    (kind === 'cycle' || kind === 'two-pseudotree') &&
    vertices.reduce((sum, u) => sum + x[u], 0) > 1 + slack;
  const seen = { cycle: new SeenSets(), set: new SeenSets() };
  const tightRows = dual
    .filter(({ name }) => !isCoverSlack(name))
    .map(({ name, weight }) => tightRowOf(instance.ends, name, show(weight)))
    .filter(({ shape, vertices, dual: { value } }) =>
      shape === 'cycle' || shape === 'set'
        ? seen[shape].isNew(vertices) || value !== 0
        : value !== 0,
    )
    .sort((a, b) => SHAPE_ORDER[a.shape] - SHAPE_ORDER[b.shape] || b.dual.value - a.dual.value);
  const reducedCosts = reducedCostsOf(instance, problem, dual).map((cost) =>
    cost ? show(cost) : INFINITE,
  );
  return { tightRows, reducedCosts };
}

function withoutNoise(noise: number): Precision['show'] {
  return (value) => approximately(Math.abs(toNumber(value)) <= noise ? 0 : toNumber(value));
}

/** Why an optimal x is what it is. Rows with helper variables are listed only if they carry weight. */
export function explain(answer: Answer, budget: Budget): Explanation {
  const { instance, loop, relaxation } = answer.program;
  const { rows } = loop.formulation;
  const { values = answer.iterate.primal, one = 1, tolerance = TIGHT } = answer.exact?.point ?? {};
  const isTight = (i: number): boolean =>
    activityOf(rows[i], values) - rows[i].rightSide * one <= tolerance;
  const dual = answer
    .dual((i) => rows[i].name?.vertices !== undefined && isTight(i))
    .concat(tightCovers(answer, budget).map((name) => ({ name, weight: ZERO })));
  const show = answer.exact
    ? exactly
    : withoutNoise((1e-9 * answer.value().value) / (instance.n + 1));
  return explainDual(instance, relaxation.problem, dual, answer.x(), { show, slack: 100 * TIGHT });
}

/** The same for the first-order method, whose single values are less precise than their sum. */
export function explainRoughDual(
  instance: Instance,
  problem: Problem,
  dual: readonly DualTerm[],
  x: Float64Array,
): Explanation {
  const show = withoutNoise((ROUGH * weightedSum(instance.cost, x)) / (instance.n + 1));
  return explainDual(instance, problem, dual, x, { show, slack: ROUGH });
}
