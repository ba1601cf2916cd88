import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { BitGraph } from './bit-graph';
import { lastBit, removeBit } from './bits';
import { CliqueCover } from './clique-cover';
import { SearchNode } from './node';

const NODES_BETWEEN_PAUSES = 500;

/**
 * Solves a component of fvs or pfds by a search over the vertices that stay, on bit sets. In a dense
 * graph few vertices can stay, so the search is shallow.
 */
export function* searchDense(component: Component): Work {
  const graph = new BitGraph(component.multigraph);
  const cover = new CliqueCover(graph);
  const path = [SearchNode.root(graph)];
  let depth = 0;
  let total = 0;

  function keep(v: number): void {
    if (depth + 1 === path.length) path.push(new SearchNode(graph, depth + 1));
    path[depth].keep(v, path[depth + 1]);
    depth++;
  }

  function visit(): void {
    const node = path[depth];
    if (total - node.weight < component.upper) {
      const kept = new Set(path.slice(1, depth + 1).map(({ vertex }) => vertex));
      component.offer(graph.original.filter((_, v) => !kept.has(v)));
    }
    cover.chooseBranches(node, total - node.weight - component.upper);
  }

  graph.weight.forEach((weight, v) => {
    if (weight === Infinity) keep(v);
    else total += weight;
  });
  const top = depth;
  visit();
  for (let nodes = 1; depth >= top; nodes++) {
    if (nodes % NODES_BETWEEN_PAUSES === 0) yield;
    const { branches } = path[depth];
    const v = lastBit(branches);
    if (v < 0) {
      depth--;
      continue;
    }
    removeBit(branches, v);
    keep(v);
    visit();
  }
  component.raise(Infinity);
}
