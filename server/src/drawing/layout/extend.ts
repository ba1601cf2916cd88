import { breadthFirst } from '../../core/graph/breadth-first';
import { layOut } from '.';
import { nudge, usualLength } from './clutter';
import { boxOf, distance, mean, type Points } from '../geometry/points';
import { neighboursOf, partOf, shapeOf, verticesOf, type Shape, type Topology } from './shape';
import { separate } from './spacing';

/** If (new edges) × (size of the graph) is above this, we do not search for good positions. */
const MAX_SEARCH_WORK = 150_000;

/** Places the vertices that are at NaN in `known`, and moves no other. */
export function extendLayout(graph: Topology, known: Points): Points {
  const fixed = Uint8Array.from(known.x, (at) => Number(!Number.isNaN(at)));
  const settled = verticesOf(graph).filter((u) => fixed[u]);
  if (settled.length === 0) return layOut(graph);
  const shape = shapeOf(graph);
  const points = { x: known.x.slice(), y: known.y.slice() };
  const hops = new Int32Array(graph.n).fill(-1);
  const attached = breadthFirst(shape, settled, hops).slice(settled.length);
  attach(shape, points, attached);
  placeBeside(
    shape,
    points,
    verticesOf(graph).filter((u) => hops[u] < 0),
  );
  return separate(points, fixed);
}

function placedPart({ x, y }: Points): Points {
  const isPlaced = (at: number): boolean => !Number.isNaN(at);
  return { x: x.filter(isPlaced), y: y.filter(isPlaced) };
}

/** Each of `vertices` has a neighbour that is placed, or comes before it. */
function attach(shape: Shape, points: Points, vertices: readonly number[]): void {
  const { x, y } = points;
  const usual = usualLength(shape, points);
  const arcs = vertices.reduce((sum, u) => sum + neighboursOf(shape, u).length, 0);
  const affordable = arcs * (shape.n + shape.ends.length) < MAX_SEARCH_WORK;
  const findRoom = (u: number, radii: number[]): void => {
    // Among equally clear spots, the one furthest from other vertices.
    const crowding = (): number =>
      x.reduce((sum, _, v) => sum + (v === u ? 0 : 0.5 / distance(points, u, v) ** 2 || 0), 0);
    if (affordable) nudge(shape, points, u, radii, usual, crowding);
  };
  for (const u of vertices) {
    const anchors = [...neighboursOf(shape, u)].filter((v) => !Number.isNaN(x[v]));
    x[u] = mean(Float64Array.from(anchors, (v) => x[v]));
    y[u] = mean(Float64Array.from(anchors, (v) => y[v]));
    findRoom(u, [usual / 2, 0.866 * usual, usual, 1.5 * usual]);
  }
  if (vertices.length > 1) for (const u of vertices) findRoom(u, [usual / 4, usual / 2]);
}

/** New components go below a wide figure, and to the right of a tall one. */
function placeBeside(shape: Shape, points: Points, vertices: readonly number[]): void {
  const own = layOut(partOf(shape, vertices).shape);
  const { left, top, right, bottom } = boxOf(placedPart(points));
  const [dx, dy] = right - left > 1.3 * (bottom - top) ? [left, bottom + 1.3] : [right + 1.3, top];
  vertices.forEach((u, i) => {
    points.x[u] = own.x[i] + dx;
    points.y[u] = own.y[i] + dy;
  });
}
