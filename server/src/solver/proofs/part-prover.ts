// Branch and cut on one part. Floating point guides it, and whole numbers decide each step.
import type { Budget } from '../../core/budget';
import { deletableInOrder, makeMinimal } from '../../core/graph/minimal';
import { indices } from '../../core/graph/subgraph';
import type { ProofPart } from '../../schema/proof';
import { TOLERANCE } from '../exact/engines/cutting/cut';
import { FREE, KEPT, TAKEN } from '../exact/engines/decisions';
import type { Work } from '../exact/model/work';
import type { Solver } from '../lp/model';
import { mostExpensive, mostUndecided } from './branching';
import { CaseLp, type CaseSolution } from './case-lp';
import { ExactDual, NO_DUAL, type FloatingDual } from './duals';
import type { Part } from './reduced-graph';
import { Separator } from './separator';
import type { ProofSize } from './size';
import { Tree, type Case } from './tree';

/** Cutting goes on while `patience` times the gain of the last `rounds` would close the gap. */
const BELOW_ROOT = { rounds: 1, patience: 12 };
/** The larger the part, the less a branch gains, and the longer cuts are the better buy. */
const atRoot = (n: number): typeof BELOW_ROOT => ({ rounds: 3, patience: Math.max(10, n / 8) });
/** The LP cannot tell two values apart that are closer than this. */
const RESOLUTION = 1e-8;
/** The gap at the root is closed in at most this many passes, each with a higher goal. */
const PASSES = 6n;

/** A case that is not settled yet. */
interface OpenCase {
  readonly node: Case;
  readonly decisions: Uint8Array;
  readonly depth: number;
  /** The best dual that is known for it, and about the bound that this gives. */
  dual: FloatingDual;
  estimate: bigint;
}

export class PartProver {
  /** The cost of `best`. */
  upper: bigint;
  private readonly tree: Tree;
  /** The cases of this pass, the next one last. */
  private open: OpenCase[];
  /** Cases that have reached the goal of this pass. */
  private postponed: OpenCase[] = [];

  constructor(
    readonly part: Part,
    /** The cheapest feasible set so far. */
    public best: readonly number[],
    size: ProofSize,
  ) {
    this.upper = this.costOf(best);
    this.tree = new Tree(size);
    const decisions = Uint8Array.from(part.costs, (cost) => (cost === 0n ? KEPT : FREE));
    this.open = [{ node: this.tree.root, decisions, depth: 0, dual: NO_DUAL, estimate: 0n }];
  }

  /** About the bound that `proof` would have now. It is quick. */
  get estimate(): bigint {
    const lower = (least: bigint, { estimate }: OpenCase): bigint =>
      estimate < least ? estimate : least;
    return this.postponed.reduce(lower, this.open.reduce(lower, this.upper));
  }

  /** The proof so far, in which each open case is a leaf. */
  proof(): ProofPart {
    const { tree, part } = this;
    let bound = this.upper;
    for (const { node, dual, decisions, estimate } of this.open.concat(this.postponed)) {
      if (!node.standIn) {
        const short = ExactDual.near(dual, part.costs, decisions, 1e-3);
        const enough = short.bound >= estimate;
        tree.closeForNow(node, enough ? short : ExactDual.near(dual, part.costs, decisions, 1e-12));
      }
      if (node.standIn && node.standIn.bound < bound) bound = node.standIn.bound;
    }
    const rows = tree.rows.lines.slice();
    return { vertices: part.vertices, bound: bound.toString(), rows, tree: tree.lines() };
  }

  /** Depth first, in passes, so that the bound rises even if the tree is never finished. */
  *run(solver: Solver, budget: Budget): Work {
    const lp = new CaseLp(solver, this.part.costs);
    const separator = new Separator(this.part, budget);
    try {
      let goal = 1n;
      let stride = 0n;
      while (this.open.length > 0) {
        for (let next = this.open.at(-1); next; next = this.open.at(-1)) {
          const isPostponed = next.estimate >= goal && next.estimate < this.upper;
          const children = isPostponed ? [] : yield* this.expand(next, lp, separator, budget);
          this.open.splice(-1, 1, ...children);
          if (isPostponed) this.postponed.push(next);
          yield;
        }
        stride ||= (this.upper - this.estimate + PASSES - 1n) / PASSES;
        goal = this.estimate + stride;
        this.open = this.postponed.reverse();
        this.postponed = [];
      }
    } finally {
      lp.dispose();
    }
  }

  /** Closes a case, or returns the cases that replace it. */
  private *expand(
    open: OpenCase,
    lp: CaseLp,
    separator: Separator,
    budget: Budget,
  ): Work<OpenCase[]> {
    const { decisions, depth } = open;
    if (this.closeWithoutLp(open, separator)) return [];
    const solution = yield* this.cut(open, lp, separator, budget);
    if (!solution) return [];
    if (this.offerRounded(solution.x) && this.closeWith(open, solution, lp)) return [];
    const gap = lp.valueOf(this.upper - 1n) - solution.bound;
    const fixed = this.fixByReducedCosts(open, solution, gap);
    const isTie = gap < RESOLUTION && lp.step < RESOLUTION;
    const v = isTie
      ? mostExpensive(this.part.costs, decisions)
      : mostUndecided(separator.neighbours, decisions, solution.x);
    if (v === undefined || (fixed && isTie)) return [open];
    const [taken, kept] = this.tree.branch(open.node, v, depth);
    return [
      { ...open, node: kept, decisions: decisions.with(v, KEPT), depth: depth + 1 },
      { ...open, node: taken, decisions: decisions.with(v, TAKEN), depth: depth + 1 },
    ];
  }

  /** Solves the LP of a case, and adds rows while that pays. Undefined if it closes the case. */
  private *cut(
    open: OpenCase,
    lp: CaseLp,
    separator: Separator,
    budget: Budget,
  ): Work<CaseSolution | undefined> {
    const { decisions, depth } = open;
    const { rounds, patience } = depth === 0 ? atRoot(decisions.length) : BELOW_ROOT;
    const history: number[] = [];
    // The rows of the parent's dual may have left the LP since.
    let inherited = open.dual.rows;
    lp.enter(decisions);
    for (;;) {
      const solution = lp.solve(budget);
      this.note(open, solution, lp);
      if (this.closeWith(open, solution, lp)) return undefined;
      const wasInterrupted = !solution.solved && budget.shouldStop();
      yield;
      if (wasInterrupted) continue;
      history.push(solution.bound);
      const gain = solution.bound - (history.at(-1 - rounds) ?? -Infinity);
      const gap = lp.valueOf(this.upper - 1n) - solution.bound;
      if (!solution.solved || gain * patience < Math.max(0, gap) + TOLERANCE) return solution;
      const rows = yield* separator.separate(solution.x, lp.rows, depth === 0);
      if (!lp.tighten(rows.concat(inherited), solution.x)) return solution;
      inherited = [];
    }
  }

  private costOf(set: readonly number[]): bigint {
    return set.reduce((sum, v) => sum + this.part.costs[v], 0n);
  }

  /** Keeps a feasible set if it is the cheapest so far. */
  private offer(set: readonly number[]): boolean {
    const cost = this.costOf(set);
    if (cost >= this.upper) return false;
    this.best = set;
    this.upper = cost;
    return true;
  }

  private offerRounded(x: Float64Array): boolean {
    const { graph, problem } = this.part;
    const order = deletableInOrder(graph, (v) => -x[v]);
    return this.offer(makeMinimal(graph, problem, order));
  }

  /** Closes a case that has no feasible set, or whose taken vertices cost enough. */
  private closeWithoutLp({ node, decisions }: OpenCase, separator: Separator): boolean {
    const { costs } = this.part;
    const row = separator.contradiction(decisions.map((decision) => Number(decision === KEPT)));
    if (row) {
      this.tree.close(node, new ExactDual(costs, decisions, 1n, [row], [this.upper]));
      return true;
    }
    const taken = indices(costs.length).filter((v) => decisions[v] === TAKEN);
    if (!decisions.includes(FREE)) this.offer(taken);
    if (this.costOf(taken) < this.upper) return false;
    this.tree.close(node, new ExactDual(costs, decisions, 1n, [], []));
    return true;
  }

  /** Remembers a better dual, for a proof that has to end at this case. */
  private note(open: OpenCase, { bound, dual }: CaseSolution, lp: CaseLp): void {
    const estimate = lp.costAbove(bound - RESOLUTION);
    if (estimate < open.estimate) return;
    if (estimate > open.estimate) open.node.standIn = undefined;
    open.estimate = estimate;
    open.dual = dual;
  }

  /** Closes the case if its dual shows, in whole numbers, that no set in it beats the best. */
  private closeWith({ node, decisions }: OpenCase, solution: CaseSolution, lp: CaseLp): boolean {
    const excess = solution.bound - lp.valueOf(this.upper - 1n);
    const isFine = lp.step < RESOLUTION;
    if (excess < (isFine ? -RESOLUTION : RESOLUTION / 10)) return false;
    let dual: ExactDual | undefined;
    for (const margin of excess > RESOLUTION ? [excess, excess / 10, 1e-17] : [1e-17]) {
      dual = ExactDual.near(solution.dual, this.part.costs, decisions, margin);
      if (dual.bound >= this.upper) break;
    }
    if (dual && dual.bound < this.upper && isFine) dual = dual.corrected(solution.dual.unit);
    if (!dual || dual.bound < this.upper) return false;
    this.tree.close(node, dual);
    return true;
  }

  /** Decides each vertex whose other choice cannot beat the best set. True if there is one. */
  private fixByReducedCosts(open: OpenCase, solution: CaseSolution, gap: number): boolean {
    const { decisions } = open;
    const excessOf = (v: number): number => Math.abs(solution.reducedCost[v]) - gap;
    const likely = indices(decisions.length).filter(
      (v) => decisions[v] === FREE && excessOf(v) > RESOLUTION,
    );
    if (likely.length === 0) return false;
    const margin = likely.reduce((least, v) => Math.min(least, excessOf(v)), 1) / 10;
    const dual = ExactDual.near(solution.dual, this.part.costs, decisions, margin);
    const fixed = likely.filter((v) => dual.boundAgainst(v) >= this.upper);
    if (fixed.length === 0) return false;
    this.tree.fix(open.node, dual, fixed);
    for (const v of fixed) decisions[v] = dual.reducedCost[v] < 0n ? TAKEN : KEPT;
    return true;
  }
}
