import type { Spot } from '../geometry/boxes';

const GUTTER = 1.3;
/** Width ÷ height of the window in which the view usually lives. */
const ASPECT = 1.25;

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The top left corner for each box. The tallest must come first. */
export function pack(boxes: readonly Size[]): Spot[] {
  const area = boxes.reduce((sum, box) => sum + (box.width + GUTTER) * (box.height + GUTTER), 0);
  return [0.8, 1, 1.2, 1.5, 2]
    .map((factor) => shelve(boxes, factor * Math.sqrt(area)))
    .reduce((a, b) => (b.extent < a.extent ? b : a)).corners;
}

/** Fills shelves from left to right, and stacks low boxes within a shelf. */
function shelve(boxes: readonly Size[], limit: number): { corners: Spot[]; extent: number } {
  let shelf = { top: -GUTTER, height: 0 };
  let column = { left: Infinity, width: 0, used: Infinity };
  let extent = 0;
  const corners = boxes.map(({ width, height }) => {
    if (column.used + height > shelf.height) {
      column = { left: column.left + column.width + GUTTER, width, used: 0 };
      if (column.left + width > limit) {
        shelf = { top: shelf.top + shelf.height + GUTTER, height };
        column.left = 0;
      }
      if (2 * height + GUTTER > shelf.height) column.used = (shelf.height - height) / 2;
    }
    const corner = { x: column.left, y: shelf.top + column.used };
    column.used += height + GUTTER;
    column.width = Math.max(column.width, width);
    extent = Math.max(extent, (corner.x + width + 1) / ASPECT, corner.y + height + 1);
    return corner;
  });
  return { corners, extent };
}
