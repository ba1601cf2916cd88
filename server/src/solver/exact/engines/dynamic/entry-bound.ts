import { DegreeBound } from '../../bounds/degree-bound';
import type { Multigraph } from '../../model/multigraph';
import { DELETED, FIRST_BLOCK, type Table } from './table';

/**
 * The degree bound, at one fixed price, on what the rest of the graph adds to an entry's weight.
 * The connections in the entry's state count as edges of that rest.
 */
export class EntryBound {
  private readonly price: number;
  private readonly whole: number;

  constructor(private readonly graph: Multigraph) {
    const degrees = new DegreeBound(graph.n);
    degrees.compute(graph, graph.weight);
    this.price = degrees.price;
    let whole = 0;
    for (let v = 0; v < graph.n; v++) whole += this.shareOf(v);
    const size = graph.n + graph.arcCount;
    const total = graph.weight.reduce((sum, each) => (each < Infinity ? sum + each : sum), 0);
    // Far more than all rounding errors together.
    this.whole = whole - 64 * Number.EPSILON * (size * size * this.price + total);
  }

  /** What v adds to the bound while it is undecided, with half of each of its edges. */
  shareOf(v: number): number {
    const degree = this.graph.neighbours[v].length;
    const reducedCost = this.graph.weight[v] - this.price * (degree - 1);
    return this.price * (degree / 2 - 1) + Math.min(0, reducedCost);
  }

  /** A bound for each entry. `edges` has the places of the ends of the edges inside the scope. */
  forTable(table: Table, edges: readonly number[]): (entry: number) => number {
    const { price, graph } = this;
    const { scope, states, edgesSeen } = table;
    const degrees = scope.map((v, i) => graph.neighbours[v].length - edgesSeen[i]);
    const ifDeleted = scope.map((v, i) => graph.weight[v] - price * (degrees[i] - 1));
    const rest = scope.reduce(
      (sum, v, i) => sum - this.shareOf(v) + price * (degrees[i] / 2 - 1),
      this.whole - table.eliminatedShare,
    );
    return (entry) => {
      const offset = entry * scope.length;
      let bound = rest;
      let surplus = 0;
      let anyKept = 0;
      for (let i = 0; i < scope.length; i++) {
        if (states[offset + i] === DELETED) bound += ifDeleted[i];
        else {
          anyKept = 1;
          if (states[offset + i] !== FIRST_BLOCK + i) surplus++;
        }
      }
      for (let i = 0; i < edges.length; i += 2) {
        if (states[offset + edges[i]] === DELETED && states[offset + edges[i + 1]] === DELETED) {
          surplus++;
        }
      }
      return table.weight[entry] + bound + price * (surplus + anyKept * (1 - graph.cyclesAllowed));
    };
  }
}
