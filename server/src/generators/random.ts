import { seededRandom } from '../core/numbers/random';
import { upTo, type Family } from './family';

const MAX_RANDOM_EDGES = 500_000;

/** `size` different numbers below `count`, each such set equally likely (Floyd's sampling). */
function sample(count: number, size: number, random: () => number): Float64Array {
  const chosen = new Set<number>();
  for (let top = count - size; top < count; top++) {
    const drawn = Math.floor(random() * (top + 1));
    chosen.add(chosen.has(drawn) ? top : drawn);
  }
  return Float64Array.from(chosen).sort();
}

const pairsOf = (n: number): number => (n * (n - 1)) / 2;

// graphology's Erdős–Rényi generator fixes a probability; researchers quote an exact edge count.
export const RANDOM_FAMILY: Family = {
  id: 'random',
  title: 'Random graph',
  description: 'A given number of vertices and edges; the same seed gives the same graph',
  parameters: [
    { prompt: 'Number of vertices', initial: 20, min: 2, max: 50_000 },
    {
      prompt: 'Number of edges',
      initial: 40,
      min: 0,
      max: ([n]) => Math.min(MAX_RANDOM_EDGES, pairsOf(n)),
    },
    { prompt: 'Largest cost (1 gives every vertex cost 1)', initial: 9, min: 1, max: 1_000_000 },
    { prompt: 'Seed', initial: 1, min: 0, max: 2 ** 31 - 1 },
  ],
  lines([n, m, largestCost, seed]) {
    const random = seededRandom(seed);
    const edges: string[] = [];
    // Pairs are numbered row by row: vertex u is in n − u pairs with a later vertex.
    let [u, rowStart] = [1, 0];
    for (const pair of sample(pairsOf(n), m, random)) {
      while (pair >= rowStart + n - u) {
        rowStart += n - u;
        u++;
      }
      edges.push(`v${u} -- v${u + 1 + pair - rowStart}`);
    }
    const declarations =
      largestCost > 1
        ? upTo(n).map((v) => `vertex v${v} cost ${1 + Math.floor(random() * largestCost)}`)
        : [`vertex v1..v${n}`];
    const costs = largestCost > 1 ? `, costs from 1 to ${largestCost}` : '';
    const heading = `# A random graph with ${n} vertices and ${m} edges${costs}, seed ${seed}.`;
    return [heading].concat(declarations, m > 0 ? [''] : [], edges);
  },
};
