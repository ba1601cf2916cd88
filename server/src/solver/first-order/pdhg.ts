// Primal-dual hybrid gradient with reflection and Halpern's anchor (r²HPDHG, by Lu and Yang), and
// diagonal step sizes (Pock and Chambolle). The matrix is never stored: its rows are the graph.
import type { Graph } from '../../core/graph/instance';
import type { FirstOrderIterate } from './iterate';

// What a row reads and writes at a vertex lies together, so that it costs one cache miss.
const VERTEX = 4;
const REFLECTED_X = 0;
const VERTEX_DUAL = 1;
const INFLOW = 2;
const LOAD = 3;
// If rows have edges, each edge has such a place too, after the vertices.
// An edge has y at each end and its dual; then their anchors; then their step sizes.
const EDGE = 9;
const DUAL = 2;
const ANCHOR = 3;
const STEP = 6;

/** A vertex row's dual is expected to be this share of the vertex's scale, and a cover row's this. */
const VERTEX_ROW_SHARE = 0.5;
const COVER_ROW_SHARE = 2;
/** The same for a row that has edges. */
const EDGE_ROW_SHARE = 0.3;

export interface Setting {
  readonly graph: Graph;
  /** For each vertex, about how large the duals near it are. 0 if its x is 1 for good. */
  readonly scale: Float64Array;
  /** The edges whose rows take part. The others have y = 0 and no dual. */
  readonly edges: Int32Array;
}

/** The steps from one restart to the next, on fixed rows. `finish` updates the iterate. */
export class Period {
  private readonly vertexData: Float64Array;
  private readonly edgeData: Float64Array;
  /** The places of each edge's ends in `vertexData`. */
  private readonly places: Int32Array;
  private readonly cost: Float64Array;
  private readonly anchors: { x: Float64Array; vertexDual: Float64Array; rowDual: Float64Array };
  private readonly xStep: Float64Array;
  private readonly vertexStep: Float64Array;
  private readonly rowStep: Float64Array;
  private steps = 0;

  constructor(
    private readonly iterate: FirstOrderIterate,
    private readonly setting: Setting,
  ) {
    const { graph, edges } = setting;
    const { x, vertexDual, rows } = iterate;
    // An earlier solve may have left an x where these costs allow only one value.
    graph.cost.forEach((cost, u) => {
      if (cost === Infinity || cost === 0) x[u] = Number(cost === 0);
    });
    const members = graph.n + (iterate.rowsHaveEdges ? iterate.edgeDual.length : 0);
    this.vertexData = new Float64Array(VERTEX * members);
    this.edgeData = new Float64Array(EDGE * edges.length);
    this.places = new Int32Array(2 * edges.length);
    this.cost = graph.cost.map((cost) => (cost === Infinity ? 0 : cost));
    this.anchors = {
      x: x.slice(),
      vertexDual: vertexDual.slice(),
      rowDual: rows.dual.slice(0, rows.count),
    };
    this.xStep = new Float64Array(graph.n);
    this.vertexStep = new Float64Array(graph.n);
    this.rowStep = new Float64Array(rows.count);
    // Each row gets a weight near its dual. A column's step is 1 over the weights of its rows, and a
    // row's step is its weight over its length. Any positive weights make the method converge.
    const columnWeight = new Float64Array(members);
    const degree = new Int32Array(graph.n);
    this.loadRows(columnWeight);
    this.loadEdges(columnWeight, degree);
    const { scale } = setting;
    const { primalWeight } = this.iterate;
    for (let u = 0; u < graph.n; u++) {
      const own = VERTEX_ROW_SHARE * scale[u];
      const isFixed = scale[u] === 0 || graph.cost[u] === Infinity;
      this.xStep[u] = isFixed ? 0 : 1 / (primalWeight * (columnWeight[u] + own));
      if (iterate.hasOrientation) this.vertexStep[u] = (primalWeight * own) / (degree[u] + 1);
    }
  }

  /** The work of one step, in about the time of one edge. */
  get size(): number {
    const { count, starts } = this.iterate.rows;
    return this.setting.graph.n + this.setting.edges.length + starts[count] / 3;
  }

  /** z ← w·(2T(z) − z) + (1 − w)·anchor, where T is one plain step. */
  step(): void {
    this.steps++;
    const share = this.steps / (this.steps + 1);
    this.blend(share, 0, 1 - share);
  }

  /** Takes one plain step, which ends within the bounds. It also adapts the primal weight. */
  finish(): void {
    this.blend(1 / 2, 1 / 2, 0);
    const { edgeData, anchors, xStep, vertexStep, rowStep } = this;
    const { edges } = this.setting;
    const { primalWeight } = this.iterate;
    const { x, y, edgeDual, vertexDual, rows } = this.iterate;
    // How far each side has moved since the restart, in the norms that the step sizes define.
    let [primal, dual] = [0, 0];
    for (let i = 0, at = 0; i < edges.length; i++, at += EDGE) {
      y[2 * edges[i]] = edgeData[at];
      y[2 * edges[i] + 1] = edgeData[at + 1];
      edgeDual[edges[i]] = edgeData[at + DUAL];
      primal += (edgeData[at] - edgeData[at + ANCHOR]) ** 2 / edgeData[at + STEP];
      primal += (edgeData[at + 1] - edgeData[at + ANCHOR + 1]) ** 2 / edgeData[at + STEP + 1];
      dual +=
        (edgeData[at + DUAL] - edgeData[at + ANCHOR + DUAL]) ** 2 / edgeData[at + STEP + DUAL];
    }
    for (let u = 0; u < x.length; u++) {
      x[u] = x[u] < 1e-14 ? 0 : x[u] > 1 - 1e-14 ? 1 : x[u];
      if (xStep[u] > 0) primal += (x[u] - anchors.x[u]) ** 2 / xStep[u];
      if (vertexStep[u] > 0) dual += (vertexDual[u] - anchors.vertexDual[u]) ** 2 / vertexStep[u];
    }
    for (let row = 0; row < rowStep.length; row++) {
      if (rowStep[row] > 0) dual += (rows.dual[row] - anchors.rowDual[row]) ** 2 / rowStep[row];
    }
    // Half of the way, on a logarithmic scale, to the weight at which both move equally far.
    const factor = dual / primal > 0 && primal > 0 ? (dual / primal) ** (1 / 4) : 1;
    this.iterate.primalWeight = primalWeight * Math.min(4, Math.max(1 / 4, factor));
  }

  private loadEdges(columnWeight: Float64Array, degree: Int32Array): void {
    const { vertexData, edgeData, places } = this;
    const { graph, edges, scale } = this.setting;
    const { primalWeight } = this.iterate;
    const { y, edgeDual } = this.iterate;
    for (let i = 0, at = 0; i < edges.length; i++, at += EDGE) {
      const e = edges[i];
      const weight = Math.min(scale[graph.ends[2 * e]], scale[graph.ends[2 * e + 1]]) + edgeDual[e];
      const inRows = this.iterate.rowsHaveEdges ? columnWeight[graph.n + e] : 0;
      for (let end = 0; end < 2; end++) {
        const u = graph.ends[2 * e + end];
        places[2 * i + end] = VERTEX * u;
        columnWeight[u] += weight;
        degree[u]++;
        vertexData[VERTEX * u + LOAD] += edgeDual[e];
        edgeData[at + end] = edgeData[at + ANCHOR + end] = y[2 * e + end];
        edgeData[at + STEP + end] =
          1 / (primalWeight * (weight + inRows + VERTEX_ROW_SHARE * scale[u]));
      }
      edgeData[at + DUAL] = edgeData[at + ANCHOR + DUAL] = edgeDual[e];
      edgeData[at + STEP + DUAL] = (primalWeight * weight) / 4;
    }
  }

  private loadRows(columnWeight: Float64Array): void {
    const { scale } = this.setting;
    const { primalWeight } = this.iterate;
    const { count, starts, members, dual } = this.iterate.rows;
    for (let row = 0; row < count; row++) {
      const [from, to] = [starts[row], starts[row + 1]];
      let least = Infinity;
      let edges = 0;
      for (let i = from; i < to; i++) {
        if (members[i] < scale.length) least = Math.min(least, scale[members[i]]);
        else edges++;
      }
      const weight = (edges > 0 ? EDGE_ROW_SHARE : COVER_ROW_SHARE) * least + dual[row];
      this.rowStep[row] = (primalWeight * weight) / (to - from + edges);
      for (let i = from; i < to; i++) {
        columnWeight[members[i]] += weight;
        this.vertexData[VERTEX * members[i] + LOAD] += dual[row];
      }
    }
  }

  /**
   * z ← reflected·(2T(z) − z) + old·z + anchor·z₀. Below, t + |t| stands for 2·max(0, t): the
   * processor cannot predict that branch, and a wrong guess costs more than all the arithmetic.
   */
  private blend(reflected: number, old: number, anchor: number): void {
    this.stepX(reflected, old, anchor);
    this.stepEdges(reflected, old, anchor);
    this.stepRows(reflected, old, anchor);
    if (this.iterate.hasOrientation) this.stepVertexDuals(reflected, old, anchor);
  }

  private stepX(reflected: number, old: number, anchor: number): void {
    const { vertexData, xStep, cost } = this;
    const { x, vertexDual } = this.iterate;
    const anchors = this.anchors.x;
    for (let u = 0, at = 0; u < x.length; u++, at += VERTEX) {
      // Far outside [0, 1] the sum of absolute values below would lose digits.
      const moved = Math.max(
        -1,
        x[u] + xStep[u] * (vertexData[at + LOAD] - vertexDual[u] - cost[u]),
      );
      const mirror = Math.abs(moved) - Math.abs(moved - 1) + 1 - x[u];
      vertexData[at + REFLECTED_X] = mirror;
      vertexData[at + VERTEX_DUAL] = vertexDual[u];
      vertexData[at + INFLOW] = mirror;
      vertexData[at + LOAD] = 0;
      x[u] = reflected * mirror + old * x[u] + anchor * anchors[u];
    }
  }

  /** Also sums the loads for the next step, which saves a pass over the edges. */
  private stepEdges(reflected: number, old: number, anchor: number): void {
    const { vertexData, edgeData, places } = this;
    const { rowsHaveEdges } = this.iterate;
    const { graph, edges } = this.setting;
    for (let i = 0, at = 0; i < places.length; i += 2, at += EDGE) {
      const u = places[i];
      const v = places[i + 1];
      const yU = edgeData[at];
      const yV = edgeData[at + 1];
      const dual = edgeData[at + DUAL];
      const own = rowsHaveEdges ? VERTEX * (graph.n + edges[i >> 1]) : 0;
      const load = rowsHaveEdges ? dual + vertexData[own + LOAD] : dual;
      const movedU = yU + edgeData[at + STEP] * (load - vertexData[u + VERTEX_DUAL]);
      const movedV = yV + edgeData[at + STEP + 1] * (load - vertexData[v + VERTEX_DUAL]);
      const mirrorU = movedU + Math.abs(movedU) - yU;
      const mirrorV = movedV + Math.abs(movedV) - yV;
      if (rowsHaveEdges) {
        vertexData[own + REFLECTED_X] = mirrorU + mirrorV;
        vertexData[own + LOAD] = 0;
      }
      const lack =
        1 - mirrorU - mirrorV - vertexData[u + REFLECTED_X] - vertexData[v + REFLECTED_X];
      const moved = dual + edgeData[at + STEP + DUAL] * lack;
      const next =
        reflected * (moved + Math.abs(moved) - dual) +
        old * dual +
        anchor * edgeData[at + ANCHOR + DUAL];
      edgeData[at] = reflected * mirrorU + old * yU + anchor * edgeData[at + ANCHOR];
      edgeData[at + 1] = reflected * mirrorV + old * yV + anchor * edgeData[at + ANCHOR + 1];
      edgeData[at + DUAL] = next;
      vertexData[u + INFLOW] += mirrorU;
      vertexData[u + LOAD] += next;
      vertexData[v + INFLOW] += mirrorV;
      vertexData[v + LOAD] += next;
    }
  }

  private stepRows(reflected: number, old: number, anchor: number): void {
    const { vertexData, rowStep } = this;
    const { starts, members, rightSide, dual } = this.iterate.rows;
    const anchors = this.anchors.rowDual;
    for (let row = 0; row < rowStep.length; row++) {
      const from = starts[row];
      const to = starts[row + 1];
      let lack = rightSide[row];
      for (let i = from; i < to; i++) lack -= vertexData[VERTEX * members[i] + REFLECTED_X];
      const moved = dual[row] + rowStep[row] * lack;
      const next =
        reflected * (moved + Math.abs(moved) - dual[row]) + old * dual[row] + anchor * anchors[row];
      dual[row] = next;
      for (let i = from; i < to; i++) vertexData[VERTEX * members[i] + LOAD] += next;
    }
  }

  private stepVertexDuals(reflected: number, old: number, anchor: number): void {
    const { vertexData, vertexStep } = this;
    const dual = this.iterate.vertexDual;
    const anchors = this.anchors.vertexDual;
    for (let u = 0; u < dual.length; u++) {
      const moved = dual[u] + vertexStep[u] * (vertexData[VERTEX * u + INFLOW] - 1);
      dual[u] =
        reflected * (moved + Math.abs(moved) - dual[u]) + old * dual[u] + anchor * anchors[u];
    }
  }
}
