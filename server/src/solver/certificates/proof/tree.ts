// A tree of cases that covers every set of a part. In each case, a dual solution gives the bound.
import { DIGITS_OF_WORD, PROOF_LIMITS } from '../../../schema/proof';
import { ensure, reject } from '../rows';
import { rowAt, type Row } from './derivations';
import { pairsOf, type Line, type ProofReader } from './lines';

type Decision = 'free' | 'kept' | 'taken';

/**
 * In the current case, `scale` × the cost of a set is at least `value`. It is higher by
 * |reduced[v]| if the set has a free v with reduced[v] > 0, or lacks one with reduced[v] < 0.
 */
interface Dual {
  readonly scale: bigint;
  readonly value: bigint;
  readonly reduced: readonly bigint[];
}

/** Checks the shape of a tree and counts its work, with none of the arithmetic. */
export class TreeMeter {
  /** For each case that is still open, the number of branches above it. */
  private readonly depths = [0];

  constructor(
    private readonly vertexCount: number,
    private readonly rows: readonly Row[],
    private readonly reader: ProofReader,
  ) {}

  get isComplete(): boolean {
    return this.depths.length === 0;
  }

  read({ word, first }: Line): void {
    const depth = this.depths.pop() ?? reject('the tree has already ended');
    if (word === 'branch') {
      if (depth >= PROOF_LIMITS.depth) reject(`it is past the depth limit of ${depth} branches`);
      this.depths.push(depth + 1, depth + 1);
      return;
    }
    if (word === 'fix') this.depths.push(depth);
    let size = this.vertexCount;
    for (const [row] of pairsOf(first.slice(1))) size += rowAt(this.rows, row).places.length;
    const digits = first.reduce((most, number) => Math.max(most, number.length), 0);
    this.reader.count('treeWork', size * (1 + Math.floor(digits / DIGITS_OF_WORD)));
  }
}

/** Follows a tree whose shape `TreeMeter` has accepted. */
export class TreeChecker {
  private readonly decisions: Decision[];
  /** The vertices that were decided on the way to the current case, in order. */
  private readonly trail: number[] = [];
  /** Branches whose second case is still to come, by the place of their vertex in the trail. */
  private readonly waiting: number[] = [];

  constructor(
    /** Whole numbers, and null for a kept vertex. */
    private readonly costs: readonly (bigint | null)[],
    private readonly rows: readonly Row[],
    private readonly bound: bigint,
  ) {
    this.decisions = costs.map((cost) => (cost === null ? 'kept' : 'free'));
  }

  read({ word, first, second }: Line): void {
    if (word === 'branch' && first.length === 1 && second.length === 0) {
      this.waiting.push(this.trail.length);
      this.decide(this.freeVertex(first[0]), 'taken');
    } else if (word === 'fix' && first.length > 0) {
      const { scale, value, reduced } = this.dualOf(first);
      for (const place of second) {
        const v = this.freeVertex(place);
        const extra = reduced[v] < 0n ? -reduced[v] : reduced[v];
        if (!this.reaches(value + extra, scale)) reject(`the dual does not decide vertex ${v}`);
        this.decide(v, reduced[v] < 0n ? 'taken' : 'kept');
      }
    } else if (word === 'leaf' && first.length > 0 && second.length === 0) {
      const { scale, value } = this.dualOf(first);
      ensure(this.reaches(value, scale), 'the dual does not reach the bound');
      this.goToNextCase();
    } else reject('there is no such step');
  }

  /** A set's cost is a whole number, so it is enough to pass the bound less 1. */
  private reaches(value: bigint, scale: bigint): boolean {
    return value > (this.bound - 1n) * scale;
  }

  private freeVertex(place: string): number {
    if (this.decisions[Number(place)] !== 'free') reject(`there is no free vertex ${place} here`);
    return Number(place);
  }

  private decide(v: number, decision: Decision): void {
    this.decisions[v] = decision;
    this.trail.push(v);
  }

  /** Returns to the last branch that still waits, and keeps its vertex. */
  private goToNextCase(): void {
    const start = this.waiting.pop();
    if (start === undefined) return;
    const undone = this.trail.splice(start);
    for (const v of undone) this.decisions[v] = 'free';
    this.decide(undone[0], 'kept');
  }

  /** `numbers` is the scale, then pairs of a row and its weight. */
  private dualOf(numbers: readonly string[]): Dual {
    const scale = BigInt(numbers[0]);
    ensure(scale > 0n, 'its scale is 0');
    const reduced = this.costs.map((cost) => scale * (cost ?? 0n));
    let value = 0n;
    for (const [row, digits] of pairsOf(numbers.slice(1))) {
      const { places, coefficients, least } = rowAt(this.rows, row);
      const weight = BigInt(digits);
      value += weight * least;
      for (let i = 0; i < places.length; i++) reduced[places[i]] -= weight * coefficients[i];
    }
    this.decisions.forEach((decision, v) => {
      if (decision === 'taken' || (decision === 'free' && reduced[v] < 0n)) value += reduced[v];
    });
    return { scale, value, reduced };
  }
}
