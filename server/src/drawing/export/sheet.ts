import type { Figure } from '../figure/figure';
import { grown, type Box } from '../geometry/boxes';
import type { Points } from '../geometry/points';
import { legendOf } from '../scene/legend';
import { paintScene } from '../scene/paint';
import type { Pen, Text } from '../scene/pen';
import { buildScene, type Camera, type Scene } from '../scene/scene';
import { printable, widthOf, wrap } from '../figure/text';

const PADDING = 10;
const MIN_WIDTH = 340;
const SIZE = 12;
const ROW = 20;

/** A figure as it is seen. Without a window, all of it is. */
export interface Shot {
  readonly figure: Figure;
  readonly points: Points;
  readonly camera: Camera;
  readonly window?: Box;
}

/** What an export holds: the scene, cut to `frame`, and under it the legend and caption. */
export interface Sheet {
  readonly scene: Scene;
  readonly frame: Box;
  readonly page: Box;
  paintFigure(pen: Pen): void;
  paintFooter(pen: Pen): void;
}

export function sheetOf({ figure, points, camera, window }: Shot): Sheet {
  const scene = buildScene(figure, points, camera, window);
  const frame = cut(grown(scene.box, PADDING), window);
  const side = Math.max(0, MIN_WIDTH - (frame.right - frame.left)) / 2;
  const [left, right] = [frame.left - side + PADDING, frame.right + side - PADDING];
  const footer: ((pen: Pen) => void)[] = [];
  const write = (text: Pick<Text, 'text' | 'x' | 'y' | 'colour'>): void =>
    void footer.push((pen) => pen.text({ ...text, size: SIZE, anchor: 'start' }));

  let [x, y] = [right, frame.bottom - ROW / 3];
  for (const { text, sample } of legendOf(figure, scene)) {
    const indent = sample ? 20 : 0;
    if (x + indent + widthOf(text, SIZE) > right) [x, y] = [left, y + ROW];
    const at = { x: x + 8, y };
    if (sample) footer.push((pen) => sample(pen, at));
    write({ text, x: x + indent, y, colour: 'muted' });
    x += indent + widthOf(text, SIZE) + 12;
  }
  for (const text of figure.caption.flatMap((line) => wrap(printable(line), SIZE, right - left))) {
    y += ROW - 2;
    write({ text, x: left, y, colour: 'ink' });
  }
  return {
    scene,
    frame,
    page: { left: left - PADDING, top: frame.top, right: right + PADDING, bottom: y + ROW - 4 },
    paintFigure: (pen) => paintScene(pen, scene),
    paintFooter: (pen) => footer.forEach((paint) => paint(pen)),
  };
}

function cut(box: Box, window: Box | undefined): Box {
  if (!window) return box;
  const left = Math.max(box.left, window.left);
  const top = Math.max(box.top, window.top);
  const right = Math.min(box.right, window.right);
  const bottom = Math.min(box.bottom, window.bottom);
  return left < right && top < bottom ? { left, top, right, bottom } : window;
}
