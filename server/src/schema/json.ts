// The JSON that the command line prints and `verify` reads. Fields may be added, never changed.
import type { Algorithm } from '../catalogue/algorithms';
import { ROOT_LABEL } from '../catalogue/rows';
import type { SolverName } from '../catalogue/solvers';
import { edgeCount, type Instance } from '../core/graph/instance';
import { ratioAsNumber, ratioOf } from '../core/numbers/format';
import type { Problem } from '../core/problems';
import type { Certificate, EdgeName } from './certificate';
import { yOf } from './coordinates';
import { edgeNamer } from './edge-names';
import type { CompareResult, CompareRow, LpResult, SolveResult, StopReason } from './results';

interface GraphJson {
  problem: Problem;
  vertices: number;
  edges: number;
}

export interface LpJson extends GraphJson {
  relaxation: string;
  solver: SolverName;
  status: LpResult['status'];
  stopReason?: StopReason;
  /** Null if infeasible. Unless optimal, a lower bound. */
  value: number | null;
  /** Null unless the optimum was verified in exact arithmetic. */
  exact: string | null;
  /** The cost of x, if x was checked against every row. The LP's value is at most this. */
  upperBound: number | null;
  maxX: number | null;
  exactMaxX: string | null;
  extremePoint: boolean;
  refutesConjecture?: true;
  /** Every vertex in order of first appearance. Empty if infeasible. */
  x: { vertex: string; value: number; exact: string | null }[];
  /** Both ends of every edge. */
  y?: { edge: EdgeName; towards: string; value: number; exact: string | null }[];
  /** The positive labels of the graph's own vertices. */
  z?: { vertex: string; label: EdgeName | 'root'; value: number; exact: string | null }[];
  obstruction?: string[];
  certificate?: Certificate;
}

export interface SolveJson extends GraphJson {
  algorithm: Algorithm;
  relaxation?: string;
  secondRelaxation?: string;
  status: SolveResult['status'];
  stopReason?: StopReason;
  set: string[];
  /** These are null if infeasible. */
  cost: number | null;
  exactCost: string | null;
  lowerBound: number | null;
  exactLowerBound: string | null;
  /** cost ÷ lowerBound, rounded up. Null if the bound proves no ratio. */
  ratio: number | null;
  guarantee?: number;
  smallestTaken?: number;
  obstruction?: string[];
  certificate?: Certificate;
}

export interface CompareRowJson {
  name: string;
  kind: 'relaxation' | 'algorithm';
  status: LpResult['status'] | SolveResult['status'];
  stopReason?: StopReason;
  /** A relaxation's value, or the cost of an algorithm's set. */
  value: number | null;
  exact: string | null;
  lowerBound?: number | null;
  gap: number | null;
  exactGap: string | null;
  provedGap: string | null;
  refutesConjecture?: true;
}

export interface CompareJson extends GraphJson {
  rows: (CompareRowJson & { seconds: number })[];
  pending: string[];
  best: { set: string[]; cost: number; exactCost: string | null; optimal: boolean } | null;
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

function namesOf(instance: Instance, vertices: readonly number[]): string[] {
  return vertices.map((u) => instance.names[u]);
}

function graphJson(instance: Instance, problem: Problem): GraphJson {
  return { problem, vertices: instance.n, edges: edgeCount(instance) };
}

function proofJson(
  instance: Instance,
  { obstruction, certificate }: LpResult | SolveResult,
): Pick<LpJson, 'obstruction' | 'certificate'> {
  return {
    ...(obstruction && { obstruction: namesOf(instance, obstruction) }),
    ...(certificate && { certificate }),
  };
}

function helpersJson(instance: Instance, { y, z }: LpResult): Pick<LpJson, 'y' | 'z'> {
  const { names, ends } = instance;
  const edgeName = edgeNamer(instance);
  return {
    ...(y && {
      y: Array.from(ends, (u, h) => ({ edge: edgeName(h >> 1), towards: names[u], ...yOf(y, h) })),
    }),
    ...(z && {
      z: z.map(({ vertex, label, amount }) => ({
        vertex: names[vertex],
        label: label === ROOT_LABEL ? 'root' : edgeName(label),
        ...amount,
      })),
    }),
  };
}

function lpJson(instance: Instance, result: LpResult): LpJson {
  const { relaxation, solver, status, stopReason, value, maxX, x, exactX } = result;
  const feasible = status !== 'infeasible';
  return {
    ...graphJson(instance, result.problem),
    relaxation,
    solver,
    status,
    ...(stopReason && { stopReason }),
    value: finite(value.value),
    exact: value.exact,
    upperBound: result.upperBound?.value ?? null,
    maxX: feasible ? maxX.value : null,
    exactMaxX: feasible ? maxX.exact : null,
    extremePoint: result.extremePoint,
    ...(result.refutesConjecture && { refutesConjecture: true }),
    x: feasible
      ? instance.names.map((vertex, u) => ({ vertex, value: x[u], exact: exactX?.[u] ?? null }))
      : [],
    ...helpersJson(instance, result),
    ...proofJson(instance, result),
  };
}

function solveJson(instance: Instance, result: SolveResult): SolveJson {
  const { algorithm, relaxation, status, stopReason, cost, lowerBound, guarantee, smallestTaken } =
    result;
  const ratio = ratioOf(cost, lowerBound);
  return {
    ...graphJson(instance, result.problem),
    algorithm,
    ...(relaxation && { relaxation }),
    ...(result.secondRelaxation && { secondRelaxation: result.secondRelaxation }),
    status,
    ...(stopReason && { stopReason }),
    set: namesOf(instance, result.set),
    cost: finite(cost.value),
    exactCost: cost.exact,
    lowerBound: finite(lowerBound.value),
    exactLowerBound: lowerBound.exact,
    ratio: ratio && ratioAsNumber(ratio),
    ...(guarantee && { guarantee }),
    ...(smallestTaken && { smallestTaken }),
    ...proofJson(instance, result),
  };
}

function compareRowJson({ name, result, gap, provedGap }: CompareRow): CompareRowJson {
  const { value, exact } = result.kind === 'lp' ? result.value : result.cost;
  return {
    name,
    kind: result.kind === 'lp' ? 'relaxation' : 'algorithm',
    status: result.status,
    ...(result.stopReason && { stopReason: result.stopReason }),
    value: finite(value),
    exact,
    ...(result.kind === 'solve' && { lowerBound: finite(result.lowerBound.value) }),
    gap: gap?.value ?? null,
    exactGap: gap?.exact ?? null,
    provedGap,
    ...(result.kind === 'lp' && result.refutesConjecture && { refutesConjecture: true }),
  };
}

function compareJson(
  instance: Instance,
  { problem, rows, pending, best }: CompareResult,
): CompareJson {
  return {
    ...graphJson(instance, problem),
    rows: rows.map((row) => ({ ...compareRowJson(row), seconds: Number(row.seconds.toFixed(3)) })),
    pending: [...pending],
    best: best && {
      set: namesOf(instance, best.set),
      cost: best.cost.value,
      exactCost: best.cost.exact,
      optimal: best.optimal,
    },
  };
}

export function toJson(instance: Instance, result: LpResult): LpJson;
export function toJson(instance: Instance, result: SolveResult): SolveJson;
export function toJson(instance: Instance, result: CompareResult): CompareJson;
export function toJson(
  instance: Instance,
  result: LpResult | SolveResult | CompareResult,
): LpJson | SolveJson | CompareJson;
export function toJson(
  instance: Instance,
  result: LpResult | SolveResult | CompareResult,
): LpJson | SolveJson | CompareJson {
  if (result.kind === 'lp') return lpJson(instance, result);
  return result.kind === 'solve' ? solveJson(instance, result) : compareJson(instance, result);
}
