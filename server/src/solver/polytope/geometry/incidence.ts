import { TieredBits } from './tiered-bits';

/** An edge of the polytope, with the rows that are tight along it. */
export interface PolytopeEdge {
  readonly to: number;
  readonly tight: number[];
}

const BYTES_OF_LIST_ENTRY = 8;
/** A double holds one bit for each. */
const ROWS_IN_SORT_KEY = 52;
const SPARE_SHARE = 0.5;

/**
 * Which row is tight at which point: a list for each point, and a bit set for each row. In the
 * sets, points with similar rows have places near each other, so that a search can skip most words.
 */
export class Incidence {
  /** By slot. */
  private readonly rowsAt: number[][] = [];
  private readonly placeOf: number[] = [];
  /** By place: −1 once the point is gone. */
  private slotAt: number[] = [];
  private capacity = 0;
  /** By row. */
  private readonly pointsOn: TieredBits[] = [];
  private pairs = 0;

  get bytes(): number {
    return (this.capacity / 8) * this.pointsOn.length + BYTES_OF_LIST_ENTRY * this.pairs;
  }

  tightAt(slot: number): readonly number[] {
    return this.rowsAt[slot];
  }

  /** Points that are made from these in this order also get places near each other. */
  sortByPlace(slots: number[]): void {
    slots.sort((a, b) => this.placeOf[a] - this.placeOf[b]);
  }

  /** Makes room for this many more points. */
  reserve(count: number): void {
    if (this.slotAt.length + count <= this.capacity) return;
    const fullest = [...this.pointsOn.keys()]
      .sort((a, b) => this.pointsOn[b].size - this.pointsOn[a].size)
      .slice(0, ROWS_IN_SORT_KEY);
    const weights = new Float64Array(this.pointsOn.length);
    fullest.forEach((row, rank) => (weights[row] = 2 ** -rank));
    const keys = this.rowsAt.map((rows) => rows.reduce((key, row) => key + weights[row], 0));
    this.slotAt = this.slotAt.filter((slot) => slot >= 0).sort((a, b) => keys[a] - keys[b]);
    this.capacity = Math.ceil((1 + SPARE_SHARE) * this.slotAt.length) + count;
    this.pointsOn.forEach((_, row) => (this.pointsOn[row] = new TieredBits(this.capacity)));
    this.slotAt.forEach((slot, place) => {
      this.placeOf[slot] = place;
      for (const row of this.rowsAt[slot]) this.pointsOn[row].add(place);
    });
  }

  addRow(): void {
    this.pointsOn.push(new TieredBits(this.capacity));
  }

  addPoint(slot: number, tight: readonly number[]): void {
    this.placeOf[slot] = this.slotAt.push(slot) - 1;
    this.rowsAt[slot] = [];
    for (const row of tight) this.add(slot, row);
  }

  add(slot: number, row: number): void {
    this.rowsAt[slot].push(row);
    this.pointsOn[row].add(this.placeOf[slot]);
    this.pairs++;
  }

  removePoint(slot: number): void {
    for (const row of this.rowsAt[slot]) this.pointsOn[row].delete(this.placeOf[slot]);
    this.slotAt[this.placeOf[slot]] = -1;
    this.pairs -= this.rowsAt[slot].length;
    this.rowsAt[slot] = [];
  }

  /**
   * The edges from a point to those that `wanted` accepts. Two points are joined if they share
   * dimension − 1 rows or more, and no third point lies on all the rows that they share.
   */
  edgesFrom(from: number, dimension: number, wanted: (slot: number) => boolean): PolytopeEdge[] {
    // The two ends of a segment share no row.
    if (dimension === 1)
      return this.slotAt.filter((to) => to >= 0 && wanted(to)).map((to) => ({ to, tight: [] }));
    // Rows with few points come first, as they rule out the most.
    const rows = this.rowsAt[from].sort((a, b) => this.pointsOn[a].size - this.pointsOn[b].size);
    const sets = rows.map((row) => this.pointsOn[row]);
    const near = TieredBits.inAtLeast(sets, dimension - 1, this.placeOf[from]);
    const edges: PolytopeEdge[] = [];
    for (let k = 0; k < near.words.length; k++) {
      for (let rest = near.bits[k]; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const place = 32 * near.words[k] + 31 - Math.clz32(bit);
        const to = this.slotAt[place];
        if (!wanted(to)) continue;
        const shared = sets.filter((set) => set.has(place));
        near.bits[k] ^= bit;
        if (!TieredBits.holdAnyOf(shared, near))
          edges.push({ to, tight: rows.filter((_, i) => sets[i].has(place)) });
        near.bits[k] ^= bit;
      }
    }
    return edges;
  }
}
