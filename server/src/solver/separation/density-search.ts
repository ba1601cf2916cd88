import type { Point, SearchGraph } from './point';

/** A vertex that has moved stays for at least this many moves, and for up to as many again. */
const TENURE = 6;
/** A walk ends after this many moves without a better set, or after n. */
const PATIENCE = 40;
const [MIN_BALL, MAX_BALL] = [5, 30];

/** The set with a random ball of the graph added, or taken out: a start in a new valley. */
export function withBallChanged(
  { n, start, neighbour }: SearchGraph,
  set: readonly number[],
  random: () => number,
): number[] {
  const size = MIN_BALL + (MAX_BALL - MIN_BALL) * random();
  const ball = new Set([Math.floor(n * random())]);
  for (const u of ball)
    for (let arc = start[u]; arc < start[u + 1] && ball.size < size; arc++)
      ball.add(neighbour[arc]);
  const rest = set.filter((u) => !ball.has(u));
  return random() < 1 / 2 ? rest : [...rest, ...ball];
}

export interface ProfitableSet {
  readonly vertices: number[];
  readonly profit: number;
}

/**
 * Tabu search for sets of high profit, as `DensityOracle` defines it. It proves nothing, but from
 * the sets that are tight it finds many violated ones for less than one exact search.
 */
export class DensitySearch {
  private readonly inside: Uint8Array;
  /** What the profit gains if the vertex joins the set, or loses if it leaves. */
  private readonly worth: Float64Array;
  private readonly freeFrom: Int32Array;
  private profit = 0;
  private edges = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
    private readonly random: () => number,
  ) {
    this.inside = new Uint8Array(graph.n);
    this.freeFrom = new Int32Array(graph.n);
    this.worth = point.values.slice(0, graph.n).map((x) => x - point.one);
    const { ends } = graph;
    for (let h = 0; h < ends.length; h += 2)
      if (ends[h] === ends[h + 1]) this.worth[ends[h]] += point.one - 2 * point.values[ends[h]];
  }

  /** The best set with an edge on a walk from `start`. */
  bestNear(start: readonly number[]): ProfitableSet | undefined {
    const { inside, freeFrom } = this;
    const wanted = new Uint8Array(inside.length);
    for (const u of start) wanted[u] = 1;
    for (let u = 0; u < inside.length; u++) if (wanted[u] !== inside[u]) this.flip(u);
    freeFrom.fill(0);
    const best = wanted;
    const patience = Math.min(PATIENCE, inside.length);
    let [bestProfit, bestMove] = [this.edges > 0 ? this.profit : -Infinity, 0];
    for (let move = 1; move - bestMove <= patience; move++) {
      const u = this.bestFlip(move);
      if (u < 0) break;
      this.flip(u);
      freeFrom[u] = move + TENURE * (1 + this.random());
      if (this.edges === 0 || this.profit <= bestProfit + this.point.tolerance / 8) continue;
      [bestProfit, bestMove] = [this.profit, move];
      best.set(inside);
    }
    const vertices: number[] = [];
    for (let u = 0; u < best.length; u++) if (best[u]) vertices.push(u);
    return bestProfit > -Infinity ? { vertices, profit: bestProfit } : undefined;
  }

  private bestFlip(move: number): number {
    const { inside, worth, freeFrom } = this;
    let best = -1;
    let bestGain = -Infinity;
    for (let u = 0; u < inside.length; u++) {
      const gain = inside[u] ? -worth[u] : worth[u];
      if (gain <= bestGain || freeFrom[u] > move) continue;
      best = u;
      bestGain = gain;
    }
    return best;
  }

  private flip(u: number): void {
    const { start, neighbour } = this.graph;
    const { inside, worth } = this;
    const { values: x, one } = this.point;
    const sign = inside[u] ? -1 : 1;
    inside[u] ^= 1;
    this.profit += sign * worth[u];
    for (let arc = start[u]; arc < start[u + 1]; arc++) {
      const v = neighbour[arc];
      // A loop has two arcs.
      this.edges += v === u ? sign / 2 : sign * inside[v];
      if (v !== u) worth[v] += sign * (one - x[u] - x[v]);
    }
  }
}
