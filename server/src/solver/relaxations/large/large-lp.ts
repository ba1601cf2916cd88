import type { Relaxation } from '../../../catalogue/relaxations';
import type { RowKind, RowName } from '../../../catalogue/rows';
import { adjacencyOf } from '../../../core/graph/adjacency';
import { EdgeFinder } from '../../../core/graph/edge-finder';
import type { Instance } from '../../../core/graph/instance';
import { parseRational } from '../../../core/numbers/rational';
import { SUM_ERROR, weightedSum } from '../../../core/numbers/sum';
import { forbidsCycles } from '../../../core/problems';
import type { SolverState, WarmStart } from '../../../schema/warm-start';
import { FirstOrderLp, gridOf, type FirstOrderOptions } from '../../first-order';
import type { DualTerm } from '../dual-term';
import { sumRow } from '../families/formulation';
import { contractionOf } from '../presolve';
import type { Contraction } from '../presolve/contraction';
import { expandCover, postsolveContraction } from '../presolve/postsolve';
import { Program } from '../program';
import { restoreState, stateOf } from './warm-start';

/** Fewer digits make a shorter certificate, and these lose under a billionth of the bound. */
const DUAL_DIGITS = 11;

/** A relaxation of a feasible instance under the first-order method, in the instance's terms. */
export class LargeLp {
  readonly method: FirstOrderLp;
  private readonly options: FirstOrderOptions;
  private readonly forced: readonly number[];
  private readonly forcedCost: number;

  constructor(
    readonly instance: Instance,
    readonly relaxation: Relaxation,
    readonly contraction: Contraction = contractionOf(instance, relaxation),
    warmStart?: WarmStart,
  ) {
    const { problem, families } = relaxation;
    this.options = {
      problem,
      orientation: families.includes('orientation'),
      covers: families.some((family) => family !== 'orientation'),
      // `verify` tests x on the whole graph.
      grid: gridOf(instance),
    };
    this.method = new FirstOrderLp(contraction.graph, this.options);
    this.forced = contraction.forced.map(([u]) => u);
    this.forcedCost = weightedSum(instance.cost, this.inWholeGraph(new Float64Array(0)));
    if (warmStart) restoreState(contraction, this.options, this.method.iterate, warmStart);
  }

  /** Never above the LP's value. */
  get bound(): number {
    return (this.method.dual.bound + this.forcedCost) * (1 - SUM_ERROR);
  }

  /** Never below the LP's value, nor the cost of `x()`. Undefined until a point has been checked. */
  get upperBound(): number | undefined {
    const { point } = this.method;
    return point && (point.cost + this.forcedCost) * (1 + SUM_ERROR);
  }

  /** upperBound ÷ bound − 1, or `Infinity` while that is not known. */
  get gap(): number {
    const { upperBound = Infinity } = this;
    return upperBound === 0 ? 0 : upperBound / this.bound - 1;
  }

  /** The cheapest checked point, or else the iterate. */
  x(): Float64Array {
    return this.inWholeGraph(this.method.point?.x ?? this.method.iterate.x);
  }

  /** Nearer to an optimum than `x()` may be, but it can violate rows. */
  currentX(): Float64Array {
    return this.inWholeGraph(this.method.iterate.x);
  }

  state(): SolverState {
    return stateOf(this.contraction, this.method.iterate);
  }

  /** The dual solution behind `bound`, in rows of the whole graph. */
  dual(): DualTerm[] {
    const { edgeWeights, rows } = this.method.dual;
    const terms: DualTerm[] = [];
    const add = (name: RowName, weight: number): void => {
      terms.push({ name, weight: parseRational(weight.toExponential(DUAL_DIGITS - 1)) });
    };
    // Weights of rounding noise would only lengthen the common denominator.
    const noise = (1e-12 * this.bound) / (edgeWeights.length + rows.weights.length + 1);
    edgeWeights.forEach((weight, edge) => {
      if (weight > noise) add({ kind: 'orient-edge', edge }, weight);
    });
    rows.weights.forEach((weight, row) => {
      const members = rows.members.subarray(rows.starts[row], rows.starts[row + 1]);
      if (weight > noise) add({ kind: this.coverKind, vertices: Array.from(members) }, weight);
    });
    return postsolveContraction(this.instance, this.contraction, terms);
  }

  /** Gives another solve of this LP the cover rows found here, which saves it most of its rounds. */
  seed({ presolved, loop }: Program): void {
    const { rows } = this.method.iterate;
    const finder = new EdgeFinder(adjacencyOf(this.contraction.graph));
    const columnOf = new Int32Array(this.instance.n).fill(-1);
    presolved.vertices.forEach((u, column) => (columnOf[u] = column));
    const kind = this.coverKind;
    for (let row = 0; row < rows.count; row++) {
      const { name } = expandCover(this.contraction, finder, {
        kind,
        vertices: rows.verticesOf(row),
      });
      // A vertex of the row that has no column there was contracted, as it was here.
      const vertices = (name.vertices ?? []).map((u) => columnOf[u]).filter((j) => j >= 0);
      loop.expectedRows.push(sumRow({ kind, vertices }, vertices));
    }
  }

  private get coverKind(): RowKind {
    return forbidsCycles(this.relaxation.problem) ? 'cycle' : 'two-pseudotree';
  }

  private inWholeGraph(values: Float64Array): Float64Array {
    const x = new Float64Array(this.instance.n);
    for (let j = 0; j < values.length; j++) x[this.contraction.vertices[j]] = values[j];
    for (const u of this.forced) x[u] = 1;
    return x;
  }
}
