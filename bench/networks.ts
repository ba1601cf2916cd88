// The real networks. They are large, so each is read only when a part asks for it.
import fs from 'node:fs';
import path from 'node:path';
import { seededRandom } from '../server/src/core/numbers/random';
import { drawCosts, randomGraph, readEdgeList, type Case } from './graphs';

/** Vertices and edges, for the generated graph that stands in when there is no data. */
const SIZES = {
  RoadEU: [1174, 1417],
  PPI: [2284, 6646],
  Grid: [4941, 6594],
  GridEU: [13_844, 17_277],
  Authors: [23_133, 93_439],
  P2P: [62_586, 147_892],
  Email: [265_009, 364_481],
  Friend: [196_591, 950_327],
} as const;

export type NetworkName = keyof typeof SIZES;
export const NETWORK_NAMES = Object.keys(SIZES) as NetworkName[];

export interface Network extends Case {
  /** Whether this is the real network, for which the targets were set. */
  readonly official: boolean;
}

export function network(data: string | undefined, name: NetworkName): Network {
  const file = data && path.join(data, 'networks', `${name}.edges.gz`);
  if (file && fs.existsSync(file)) return { ...readEdgeList(file), name, official: true };
  const [n, m] = SIZES[name];
  const graph = randomGraph(n, m, m, { weighted: false, hubs: true });
  return { ...graph, name: `generated like ${name}`, official: false };
}

/** The same graph with seeded whole costs from 10 to 75. */
export function withCosts<Graph extends Case>(graph: Graph): Graph {
  const costs = drawCosts(graph.n, true, seededRandom(graph.n));
  return { ...graph, cost: Float64Array.from(costs), exactCost: costs.map(String) };
}
