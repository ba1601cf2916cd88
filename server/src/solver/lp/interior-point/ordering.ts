/** A matrix by compressed rows or columns. */
export interface SparseMatrix {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** An elimination order, and the pattern of the factor that it gives. */
export interface Elimination {
  /** When each node is eliminated. */
  readonly position: Int32Array;
  /** Column k of the factor has the rows `rows[starts[k]]` up to `starts[k + 1]`, ascending. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

const MIN_HUB_DEGREE = 40;
const PANEL_WIDTH = 4;
const MIN_HEIGHT_FOR_PADDING = 16;
const MIN_SHARE_OF_ENTRIES = 0.7;

/** The same fill, with each subtree contiguous, so that columns of one pattern are neighbours. */
function postorder(order: readonly number[], neighbours: readonly number[][]): number[] {
  const position = new Int32Array(order.length);
  order.forEach((node, k) => (position[node] = k));
  const firstChild = new Int32Array(order.length).fill(-1);
  const nextSibling = new Int32Array(order.length);
  const pending: number[] = [];
  order.forEach((node, k) => {
    const parent = neighbours[node].reduce(
      (first, other) => Math.min(first, position[other]),
      Infinity,
    );
    if (parent === Infinity) {
      pending.push(k);
    } else {
      nextSibling[k] = firstChild[parent];
      firstChild[parent] = k;
    }
  });
  const parentsFirst: number[] = [];
  for (let k = pending.pop(); k !== undefined; k = pending.pop()) {
    parentsFirst.push(order[k]);
    const children: number[] = [];
    for (let child = firstChild[k]; child >= 0; child = nextSibling[child]) children.push(child);
    for (const child of children.reverse()) pending.push(child);
  }
  return parentsFirst.reverse();
}

/**
 * Gives each chain of four columns with similar patterns one pattern, by storing some zeros.
 * The factorisation then treats them as a panel, which is several times faster.
 */
function padPanels(order: readonly number[], neighbours: number[][]): void {
  for (let last = order.length - 1; last >= PANEL_WIDTH - 1; last--) {
    const height = neighbours[order[last]].length;
    if (height < MIN_HEIGHT_FOR_PADDING) continue;
    const panel = order.slice(last - PANEL_WIDTH + 1, last + 1);
    const isChain = panel.slice(1).every((node, i) => neighbours[panel[i]].includes(node));
    const entries = panel.reduce((sum, node) => sum + neighbours[node].length, 0);
    if (!isChain || entries < MIN_SHARE_OF_ENTRIES * PANEL_WIDTH * height) continue;
    for (let i = PANEL_WIDTH - 2; i >= 0; i--)
      neighbours[panel[i]] = [panel[i + 1], ...neighbours[panel[i + 1]]];
    last -= PANEL_WIDTH - 1;
  }
}

function patternOf(order: readonly number[], neighbours: readonly number[][]): Elimination {
  const position = new Int32Array(order.length);
  const starts = new Int32Array(order.length + 1);
  order.forEach((node, k) => {
    position[node] = k;
    starts[k + 1] = starts[k] + neighbours[node].length;
  });
  const rows = new Int32Array(starts[order.length]);
  order.forEach((node, k) => {
    const list = neighbours[node];
    // Most columns are a few entries long, where an insertion sort beats a call.
    const short = list.length <= 16;
    for (let i = 0; i < list.length; i++) {
      let at = starts[k] + i;
      for (; short && at > starts[k] && rows[at - 1] > position[list[i]]; at--)
        rows[at] = rows[at - 1];
      rows[at] = position[list[i]];
    }
    if (!short) rows.subarray(starts[k], starts[k + 1]).sort();
  });
  return { position, starts, rows };
}

/**
 * Multiple minimum degree (Liu): each round eliminates an independent set of nodes of nearly least
 * degree, so that a hub's list is rebuilt once a round and not once for each neighbour.
 */
class MinimumDegree {
  readonly order: number[] = [];
  /** Multiplications in one factorisation, so far. */
  operations = 0;
  private remaining: number[];
  private readonly gone: Uint8Array;
  private readonly isHub: Uint8Array;
  private readonly marks: Int32Array;
  private mark = 0;

  /** A node's list is frozen when it is eliminated, and is then its column of the factor. */
  constructor(
    private readonly neighbours: number[][],
    private readonly hubs: readonly number[],
  ) {
    this.isHub = new Uint8Array(neighbours.length);
    for (const hub of hubs) this.isHub[hub] = 1;
    this.remaining = [...neighbours.keys()].filter((node) => !this.isHub[node]);
    this.gone = new Uint8Array(neighbours.length);
    this.marks = new Int32Array(neighbours.length);
  }

  leastDegree(): number {
    return this.remaining.reduce(
      (degree, node) => Math.min(degree, this.neighbours[node].length),
      Infinity,
    );
  }

  round(leastDegree: number): void {
    const { neighbours, marks } = this;
    const touchedMark = ++this.mark;
    const [pivots, touched]: number[][] = [[], []];
    const candidates = this.remaining.filter(
      (node) => neighbours[node].length <= leastDegree * 1.1 + 1,
    );
    for (const node of candidates.sort((a, b) => neighbours[a].length - neighbours[b].length)) {
      if (marks[node] === touchedMark) continue;
      this.eliminate(node);
      pivots.push(node);
      for (const other of neighbours[node]) {
        if (marks[other] !== touchedMark && !this.isHub[other]) touched.push(other);
        marks[other] = touchedMark;
      }
    }
    for (const node of touched) this.joinCliques(node);
    for (const pivot of pivots) this.eliminateTwins(pivot);
    this.remaining = this.remaining.filter((node) => !this.gone[node]);
    for (const node of touched) if (!this.gone[node]) this.dropGone(node);
  }

  /** The hubs come last, as one clique, so their long lists never had to be kept up to date. */
  eliminateHubs(): void {
    this.hubs.forEach((hub, i) => {
      this.neighbours[hub] = this.hubs.slice(i + 1);
      this.eliminate(hub);
    });
  }

  private eliminate(node: number): void {
    this.gone[node] = 1;
    this.order.push(node);
    this.operations += this.neighbours[node].length ** 2 / 2;
  }

  /** Replaces each eliminated neighbour with its own neighbours. */
  private joinCliques(node: number): void {
    const { neighbours, marks, gone } = this;
    const list: number[] = [];
    const mark = (marks[node] = ++this.mark);
    for (const other of neighbours[node]) {
      if (!gone[other]) {
        if (marks[other] !== mark) list.push(other);
        marks[other] = mark;
        continue;
      }
      for (const far of neighbours[other]) {
        if (marks[far] !== mark) list.push(far);
        marks[far] = mark;
      }
    }
    neighbours[node] = list;
  }

  /** A neighbour that sees nothing beyond the pivot's clique can go too, with no fill. */
  private eliminateTwins(pivot: number): void {
    const clique = this.neighbours[pivot];
    for (const node of clique) {
      if (this.gone[node] || this.isHub[node]) continue;
      if (this.neighbours[node].length >= clique.length) continue;
      this.dropGone(node);
      this.eliminate(node);
    }
  }

  private dropGone(node: number): void {
    const list = this.neighbours[node];
    let kept = 0;
    for (const other of list) if (!this.gone[other]) list[kept++] = other;
    if (kept < list.length) list.length = kept;
  }
}

/** Up to `count` of the nodes with the longest lists. */
function hubsOf(neighbours: readonly number[][], count: number): number[] {
  return [...neighbours.keys()]
    .filter((node) => neighbours[node].length >= MIN_HUB_DEGREE)
    .sort((a, b) => neighbours[b].length - neighbours[a].length)
    .slice(0, count);
}

/**
 * Uses up `neighbours`. Undefined if one factorisation would take more than `mostOperations`.
 * `mostHubs` is for a system whose long rows and columns will all come to meet each other.
 */
export function sparseElimination(
  neighbours: number[][],
  mostOperations: number,
  mostHubs = 0,
): Elimination | undefined {
  const hubs = hubsOf(neighbours, mostHubs);
  const ordering = new MinimumDegree(neighbours, hubs);
  while (ordering.order.length + hubs.length < neighbours.length) {
    const least = ordering.leastDegree();
    // What remains costs about as much as a clique of its least degree, or more.
    if (ordering.operations + least ** 3 / 6 > mostOperations) return undefined;
    ordering.round(least);
  }
  ordering.eliminateHubs();
  const order = postorder(ordering.order, neighbours);
  padPanels(order, neighbours);
  return patternOf(order, neighbours);
}
