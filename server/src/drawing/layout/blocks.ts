import { breadthFirst } from '../../core/graph/breadth-first';
import { mean, newPoints, rotated, scaled, type Points } from '../geometry/points';
import { neighboursOf, partOf, type Part, type Shape } from './shape';

/** The 2-connected components and bridges of a small connected graph. */
export function blocksOf(shape: Shape): Part[] {
  const level = new Int32Array(shape.n).fill(-1);
  const order = breadthFirst(shape, [0], level);
  const parent = level.map((at, u) => neighboursOf(shape, u).find((v) => level[v] < at) ?? u);
  // An edge of the search tree has the number of its deeper end, and starts as its own block.
  // Any other edge closes a cycle, and the tree edges on that cycle merge into one block.
  let block = level.map((_, u) => u);
  for (let i = 0; i < shape.ends.length; i += 2) {
    const merged = new Set<number>();
    for (let [u, v] = shape.ends.subarray(i, i + 2); u !== v; u = parent[u]) {
      if (level[u] < level[v]) [u, v] = [v, u];
      merged.add(block[u]);
    }
    const [name] = merged;
    block = block.map((old) => (merged.has(old) ? name : old));
  }
  const members = new Map<number, Set<number>>();
  for (const u of order.slice(1)) {
    const vertices = members.get(block[u]) ?? new Set<number>();
    vertices.add(u).add(parent[u]);
    members.set(block[u], vertices);
  }
  return [...members.values()].map((vertices) => partOf(shape, vertices));
}

/** Draws each block by itself, and spreads the blocks around the vertices that they share. */
export function joinedBlocks(
  n: number,
  blocks: readonly Part[],
  draw: (block: Shape) => Points,
): Points {
  const points = newPoints(n);
  const [largest, ...others] = blocks.toSorted((a, b) => b.shape.n - a.shape.n);
  const waiting = new Set(others);
  const joints: { vertex: number; inwards: number }[] = [];
  const put = ({ vertices }: Part, { x, y }: Points): void =>
    vertices.forEach((vertex, i) => {
      [points.x[vertex], points.y[vertex]] = [x[i], y[i]];
      joints.push({ vertex, inwards: Math.atan2(mean(y) - y[i], mean(x) - x[i]) });
    });
  put(largest, draw(largest.shape));
  // `put` adds to `joints`, so this loop reaches every block.
  for (const { vertex, inwards } of joints) {
    const attached = [...waiting].filter(({ vertices }) => vertices.includes(vertex));
    attached.forEach((block, i) => {
      waiting.delete(block);
      const own = draw(block.shape);
      const at = block.vertices.indexOf(vertex);
      const hinged = scaled(own, 1, -own.x[at], -own.y[at]);
      const direction = inwards + (2 * Math.PI * (i + 1)) / (attached.length + 1);
      const turned = rotated(hinged, direction - Math.atan2(mean(hinged.y), mean(hinged.x)));
      put(block, scaled(turned, 1, points.x[vertex], points.y[vertex]));
    });
  }
  return points;
}
