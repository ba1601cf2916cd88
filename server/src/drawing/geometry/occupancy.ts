import { overlap, type Box } from './boxes';

/** The side of a cell, in pixels. */
const CELL = 24;

/** Boxes in a grid of cells, to find quickly those that a new box would cover. */
export class Occupancy {
  private readonly cells = new Map<number, Box[]>();

  add(box: Box): void {
    for (const key of cellsOf(box)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
    }
  }

  count(box: Box): number {
    const found = new Set<Box>();
    for (const key of cellsOf(box)) {
      for (const other of this.cells.get(key) ?? []) if (overlap(box, other)) found.add(other);
    }
    return found.size;
  }
}

function cellsOf({ left, top, right, bottom }: Box): number[] {
  const keys: number[] = [];
  for (let i = Math.floor(left / CELL); i * CELL <= right; i++) {
    for (let j = Math.floor(top / CELL); j * CELL <= bottom; j++) keys.push(i * 65_536 + j);
  }
  return keys;
}
