import {
  sameGraph,
  type NamedGraph,
  type reviseLayout,
  type Revision,
  type Spot,
} from '../../../server/src/shared';
import type { Arrangement } from './memory';

declare const LAYOUT_WORKER_SOURCE: string;

const worker = new Worker(
  URL.createObjectURL(new Blob([LAYOUT_WORKER_SOURCE], { type: 'text/javascript' })),
);

/** The worker answers in the order of the requests. */
const waiting: { resolve(revision: Revision): void; reject(error: Error): void }[] = [];
worker.onmessage = ({ data }: MessageEvent<Revision>) => waiting.shift()?.resolve(data);
worker.onerror = ({ message }) => waiting.shift()?.reject(new Error(message));

function reviseInWorker(...request: Parameters<typeof reviseLayout>): Promise<Revision> {
  return new Promise((resolve, reject) => {
    waiting.push({ resolve, reject });
    worker.postMessage(request);
  });
}

/** Positions for `graph`, which reuse those in `arrangement` and are saved there. */
export async function arrange(
  { n, ends, names }: NamedGraph,
  arrangement: Arrangement,
  hasErrors: boolean,
): Promise<Revision> {
  const graph = { n, ends, names };
  const { placed } = arrangement;
  const before = placed && {
    graph: placed.graph,
    points: { x: Float64Array.from(placed.x), y: Float64Array.from(placed.y) },
  };
  if (before && sameGraph(graph, before.graph) && !before.points.x.includes(NaN))
    return { points: before.points, fresh: false };
  const { points, fresh } = await reviseInWorker(graph, before, new Set(arrangement.pinned));
  // A line that is half typed drops out of the graph; its vertices keep their places meanwhile.
  if (hasErrors && placed && (n < placed.graph.n || ends.length < placed.graph.ends.length)) {
    return { points, fresh };
  }
  arrangement.placed = { graph, x: Array.from(points.x), y: Array.from(points.y) };
  if (fresh) {
    arrangement.pinned = [];
    arrangement.viewpoint = undefined;
  }
  return { points, fresh };
}

/** A layout of what remains without `deleted`, which takes no account of the whole graph. */
export async function arrangeRemains(
  { ends, names }: NamedGraph,
  deleted: ReadonlySet<number>,
  arrangement: Arrangement,
): Promise<Revision> {
  const kept = [...names.keys()].filter((u) => !deleted.has(u));
  const placeOf = new Map(kept.map((u, place) => [u, place]));
  const remains = {
    n: kept.length,
    ends: ends.flatMap((u, h) => (deleted.has(ends[h ^ 1]) ? [] : (placeOf.get(u) ?? []))),
    names: kept.map((u) => names[u]),
  };
  if (arrangement.placed && !sameGraph(remains, arrangement.placed.graph))
    arrangement.placed = undefined;
  const { points, fresh } = await arrange(remains, arrangement, false);
  // A deleted vertex is hidden, so any place within the figure will do.
  const spread = (values: Float64Array): Float64Array =>
    Float64Array.from(names, (_, u) => values[placeOf.get(u) ?? 0] ?? 0);
  return { points: { x: spread(points.x), y: spread(points.y) }, fresh };
}

/** Without a spot, the vertex is released, and the next `arrange` places it again. */
export function pin(arrangement: Arrangement, name: string, spot?: Spot): void {
  arrangement.pinned = arrangement.pinned.filter((other) => other !== name);
  if (spot) arrangement.pinned.push(name);
  const { placed } = arrangement;
  const u = placed?.graph.names.indexOf(name) ?? -1;
  if (!placed || u < 0) return;
  placed.x[u] = spot?.x ?? NaN;
  placed.y[u] = spot?.y ?? NaN;
}
