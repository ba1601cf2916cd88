import { seededRandom } from '../../../../core/numbers/random';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { BranchAndReduce } from '../branch-and-reduce';

const NODES_FOR_EACH_REGION = 200;

/**
 * Large neighbourhood search: fixes the incumbent outside a random region, and solves the region
 * by branch and reduce. It never ends by itself.
 */
export function* searchNeighbourhoods(component: Component, seed = 1): Work {
  const { n, neighbours } = component.multigraph;
  const random = seededRandom(seed + 1);
  const search = new BranchAndReduce(component);
  let size = 30;
  for (;;) {
    const inSet = new Uint8Array(n);
    for (const v of component.best) inSet[v] = 1;
    const free = new Uint8Array(n);
    const front = [component.best[Math.floor(random() * component.best.length)]];
    for (let count = 0; count < size && front.length > 0;) {
      const place = Math.floor(random() * front.length);
      const v = front[place];
      front[place] = front[front.length - 1];
      front.pop();
      if (free[v]) continue;
      free[v] = 1;
      count++;
      for (const u of neighbours[v]) if (!free[u]) front.push(u);
    }
    const graph = component.multigraph.copy();
    for (let v = 0; v < n; v++) {
      if (v % 1024 === 0) yield;
      if (free[v]) graph.touch(v);
      else if (inSet[v]) graph.take(v);
      else graph.keep(v);
    }
    const finished = yield* search.explore(graph, NODES_FOR_EACH_REGION);
    // Aim for regions that can just be solved within the node limit.
    size = Math.min(n, Math.max(10, size * (finished ? 1.05 : 0.9)));
  }
}
