import type { Budget } from '../../core/budget';
import { CycleOracle } from '../separation/cycles';
import { PseudotreeSearch } from '../separation/lightest-pseudotrees';
import type { Point, SearchGraph } from '../separation/point';
import type { CoverRows } from './cover-rows';

/** After this many searches from one root, the root itself is raised, which ends them. */
const MAX_TRIES = 3;

/** Raises an integer point until it satisfies every cover row, and keeps each row that it met. */
export class CoverRepair {
  /** A measure of the work done so far. */
  arcsScanned = 0;
  private root = -1;
  private tries = 0;

  constructor(
    private readonly graph: SearchGraph,
    private readonly point: Point,
    private readonly rows: CoverRows,
  ) {}

  /** False if stopped. */
  cycles(throughTerminals: boolean, budget: Budget): boolean {
    const oracle = new CycleOracle(this.graph, throughTerminals);
    // Raising the root to fix its lightest cycle fixes all of its cycles.
    const finished = oracle.sweep(this.point, budget, (cycle) =>
      this.fix(cycle) === cycle[0] ? 'remove' : 'search-again',
    );
    this.arcsScanned += oracle.arcsScanned;
    return finished;
  }

  /** False if stopped. */
  pseudotrees(budget: Budget): boolean {
    const search = new PseudotreeSearch(this.graph, this.point);
    const finished = search.run(budget, (set) => {
      this.fix(set);
      return true;
    });
    this.arcsScanned += search.arcsScanned;
    return finished;
  }

  /** Raises one vertex by what the set lacks, and returns it. The set starts with its root. */
  private fix(set: readonly number[]): number {
    const { cost } = this.graph;
    const { values: x, one } = this.point;
    const [root] = set;
    this.rows.add(set);
    this.tries = root === this.root ? this.tries + 1 : 1;
    this.root = root;
    let raised = root;
    let weight = 0;
    for (const u of set) {
      weight += x[u];
      if (cost[u] < cost[raised]) raised = u;
    }
    if (this.tries >= MAX_TRIES && cost[root] <= 4 * cost[raised]) raised = root;
    x[raised] += one - weight;
    return raised;
  }
}
