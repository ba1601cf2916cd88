// A node of a search with an LP is one decision for each vertex.
import { isFeasible } from '../../../core/graph/forbidden';
import { deletableInOrder, makeMinimal } from '../../../core/graph/minimal';
import type { Component } from '../model/component';
import type { Multigraph } from '../model/multigraph';
import type { Work } from '../model/work';
import type { Presolver } from '../presolve/rules';

export const FREE = 0;
export const KEPT = 1;
export const TAKEN = 2;

/** A copy of the component's graph in which the decisions are made. */
export function decided(component: Component, decisions: Uint8Array): Multigraph {
  const graph = component.multigraph.copy();
  decisions.forEach((decision, v) => {
    if (decision === TAKEN) graph.take(v);
    else if (decision === KEPT) graph.keep(v);
  });
  return graph;
}

/** Adds what presolve decides. Returns what is left, or undefined if the node is settled. */
export function* presolveNode(
  component: Component,
  presolver: Presolver,
  decisions: Uint8Array,
): Work<Multigraph | undefined> {
  const graph = decided(component, decisions);
  while (!presolver.advance(graph)) yield;
  if (graph.paid >= component.upper) return undefined;
  decisions.set(
    graph.weight.map((weight, v) => (graph.alive[v] && weight < Infinity ? FREE : KEPT)),
  );
  for (const v of graph.taken) decisions[v] = TAKEN;
  const deletable = Array.from(decisions.keys()).filter((v) => decisions[v] !== KEPT);
  if (!isFeasible(component.graph, component.problem, deletable)) return undefined;
  if (decisions.includes(FREE)) return graph;
  component.offer(graph.taken);
  return undefined;
}

/** Offers the set that is left when the vertices are put back in the order of rising x. */
export function offerRounded(component: Component, x: Float64Array): void {
  const order = deletableInOrder(component.graph, (v) => -x[v]);
  component.offer(makeMinimal(component.graph, component.problem, order));
}

/** Reduced-cost fixing: decides each vertex whose other choice would add more than `slack`. */
export function decideByReducedCost(
  decisions: Uint8Array,
  reducedCost: Float64Array,
  slack: number,
): void {
  decisions.forEach((decision, v) => {
    if (decision !== FREE || Math.abs(reducedCost[v]) <= slack) return;
    decisions[v] = reducedCost[v] > 0 ? KEPT : TAKEN;
  });
}

/** A free vertex with many edges and an x near 2/3, or −1 if none is free. */
export function branchingVertex(graph: Multigraph, decisions: Uint8Array, x: Float64Array): number {
  let best = -1;
  let bestScore = -1;
  decisions.forEach((decision, v) => {
    if (decision !== FREE) return;
    let degree = 0;
    for (const u of graph.neighbours[v]) degree += 1 - x[u] / 2;
    const score = degree * (x[v] ** 2 * (1 - x[v]) + 1e-6);
    if (score > bestScore) {
      best = v;
      bestScore = score;
    }
  });
  return best;
}
