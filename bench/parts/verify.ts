// The checker on the largest results that `lp` writes.
import type { WeightedRow } from '../../server/src/catalogue/rows';
import { edgeCount } from '../../server/src/core/graph/instance';
import { indices } from '../../server/src/core/graph/subgraph';
import { seededRandom } from '../../server/src/core/numbers/random';
import { approximately, toNumberBelow } from '../../server/src/core/numbers/rational';
import { toJson } from '../../server/src/schema/json';
import { dualValue } from '../../server/src/solver/certificates/dual-value';
import { RowBook } from '../../server/src/solver/certificates/rows';
import { certificateOf } from '../../server/src/solver/certificates/write';
import { unsolvedLp } from '../../server/src/solver/tasks/fallback';
import type { Case } from '../graphs';
import { lpTask, type Harness } from '../harness';
import { formatSeconds, type Row } from '../table';

const SIDE = 580;
/** With this x everywhere, a triangle has over 1, and each vertex has room for its three edges. */
const X = 7 / 16;

/** A square grid with one diagonal in each cell. */
function triangulatedGrid(): { graph: Case; triangles: number[][] } {
  const n = SIDE * SIDE;
  const ends: number[] = [];
  const triangles: number[][] = [];
  for (let u = 0; u < n; u++) {
    const [right, below] = [u + 1, u + SIDE];
    if (right % SIDE > 0) ends.push(u, right);
    if (below < n) ends.push(u, below);
    if (right % SIDE === 0 || below >= n) continue;
    ends.push(u, below + 1);
    triangles.push([u, right, below + 1], [u, below, below + 1]);
  }
  const graph = {
    name: `triangulated grid of side ${SIDE}`,
    n,
    ends: Int32Array.from(ends),
    cost: new Float64Array(n).fill(1),
    terminal: new Uint8Array(n),
    names: indices(n).map((u) => `v${u}`),
    exactCost: new Array<string>(n).fill('1'),
  };
  return { graph, triangles };
}

/** A stopped result with a row for each edge, vertex and triangle, and an upper bound. */
function stoppedResult(graph: Case, triangles: readonly number[][]): string {
  const random = seededRandom(1);
  const near = (weight: number): string => (weight * (1 + random() / 10)).toFixed(6);
  const rows: WeightedRow[] = [
    ...indices(edgeCount(graph)).map((edge) => ({ kind: 'orient-edge' as const, edge })),
    ...indices(graph.n).map((vertex) => ({ kind: 'orient-vertex' as const, vertex })),
    ...triangles.map((vertices) => ({ kind: 'cycle' as const, vertices })),
  ].map((name) => ({ name, dual: near(name.kind === 'cycle' ? 0.03 : 0.15) }));
  const bound = dualValue(graph, new RowBook(graph, 'fvs'), { rows });
  const result = {
    ...unsolvedLp(graph, lpTask('fvs', 'orient-cycle')),
    value: approximately(toNumberBelow(bound)),
    upperBound: approximately(X * graph.n),
    x: new Float64Array(graph.n).fill(X),
    maxX: approximately(X),
    certificate: certificateOf(graph, { rows, bound: bound.toFraction() }),
  };
  return JSON.stringify(toJson(graph, result));
}

export async function benchmarkVerify(harness: Harness): Promise<Row[]> {
  const { graph, triangles } = triangulatedGrid();
  const files = [harness.fileOf(graph), harness.write('r.json', stoppedResult(graph, triangles))];
  const args = ['verify', ...files, '--strict'];
  const { seconds, megabytes } = await harness.fvsg(args, { measuresMemory: true });
  harness.record('verify --strict', graph, seconds, 'everything proved');
  return [
    {
      work: 'verify, 1,000,000 edges and 2,000,000 rows, reading included',
      target: '30 s, 2,000 MB',
      measured: `${formatSeconds(seconds)}, ${megabytes.toFixed(0)} MB`,
      met: seconds <= 30 && megabytes <= 2000,
    },
  ];
}
