import { carefulLayout, MAX_VERTICES_FOR_CARE, quickLayout } from './connected';
import { pack } from './packing';
import { boxOf, newPoints, type Points } from '../geometry/points';
import { componentsOf, shapeOf, type Topology } from './shape';

/** Components get a careful layout until they have this many vertices in all. */
const MAX_CAREFUL_VERTICES_IN_ALL = 100;

/** Places every vertex. The same graph always gives the same figure. */
export function layOut(graph: Topology): Points {
  const figures = new Map<string, Points>();
  let caredFor = 0;
  const components = componentsOf(shapeOf(graph)).map(({ vertices, shape }) => {
    // Equal components share one figure, which is computed once.
    const key = shape.ends.join();
    const careful = caredFor < MAX_CAREFUL_VERTICES_IN_ALL && graph.n < 1000;
    if (!figures.has(key) && shape.n <= MAX_VERTICES_FOR_CARE) caredFor += shape.n;
    const own = figures.get(key) ?? (careful ? carefulLayout(shape) : quickLayout(shape, graph.n));
    figures.set(key, own);
    const { left, top, right, bottom } = boxOf(own);
    return { vertices, own, left, top, width: right - left, height: bottom - top };
  });

  components.sort((a, b) => b.height - a.height);
  const corners = pack(components);
  const points = newPoints(graph.n);
  components.forEach(({ vertices, own, left, top }, c) =>
    vertices.forEach((u, i) => {
      points.x[u] = corners[c].x + own.x[i] - left;
      points.y[u] = corners[c].y + own.y[i] - top;
    }),
  );
  return points;
}
