// The orientation y: an arrow on each half of an edge, thicker for a larger share.
import type { Figure } from '../figure/figure';
import { shortQuantity, widthOf } from '../figure/text';
import { around, grown, type Spot } from '../geometry/boxes';
import { Occupancy } from '../geometry/occupancy';
import { pointOn, type Route } from './edges';
import { boxOfText, reachOf, type Mark } from './labels';
import type { Curve, Pen, Text } from './pen';

/** Lengths in pixels. */
const MIN_LENGTH = 7;
const MAX_LENGTH = 70;
const MIN_LENGTH_FOR_LABEL = 16;
const GAP_AT_VERTEX = 3;
const LABEL_SIZE = 10;
/** The tail stops short of the edge's middle, so that two arrows of one edge stay apart. */
const TAIL = 0.46;
/** Arrows of one width are painted together, so there are only this many widths. */
const WIDTHS = 6;

export interface PlacedArrow {
  /** It ends at the tip. */
  readonly shaft: Curve;
  readonly share: number;
}

export interface Arrows {
  readonly placed: readonly PlacedArrow[];
  readonly texts: readonly Text[];
  /** Whether an arrow or its number was left out because there was no room. */
  readonly incomplete: boolean;
}

const distance = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);

function reversed({ from, to, via }: Curve): Curve {
  return { from: to, to: from, via: via && [via[1], via[0]] };
}

/** The parameter at which the curve is this far from its start, or `TAIL` if it is never. */
function parameterAt(curve: Curve, reach: number): number {
  let [near, far] = [0, TAIL];
  for (let step = 0; step < 20; step++) {
    const middle = (near + far) / 2;
    if (distance(pointOn(curve, middle), curve.from) < reach) near = middle;
    else far = middle;
  }
  return far;
}

/** The part of a curve between two parameters: the cubic through four of its points. */
function partOf(curve: Curve, start: number, end: number): Curve {
  const [a, b, c, d] = [0, 1, 2, 3].map((i) => pointOn(curve, start + (i * (end - start)) / 3));
  const control = (p: Spot, q: Spot, r: Spot, s: Spot): Spot => ({
    x: (-5 * p.x + 18 * q.x - 9 * r.x + 2 * s.x) / 6,
    y: (-5 * p.y + 18 * q.y - 9 * r.y + 2 * s.y) / 6,
  });
  return { from: a, to: d, via: curve.via && [control(a, b, c, d), control(d, c, b, a)] };
}

/** Places for a number, beside the shaft and on either side of it. */
function placesBeside(shaft: Curve, text: string): Text[] {
  const length = distance(shaft.from, shaft.to);
  const [nx, ny] = [(shaft.to.y - shaft.from.y) / length, (shaft.from.x - shaft.to.x) / length];
  const gap = 5 + (Math.abs(nx) * widthOf(text, LABEL_SIZE) + Math.abs(ny) * LABEL_SIZE) / 2;
  return [0.35, 0.05].flatMap((t) =>
    [gap, -gap].map((offset): Text => {
      const { x, y } = pointOn(shaft, t);
      const at = { x: x + offset * nx, y: y + offset * ny };
      return { ...at, text, size: LABEL_SIZE, colour: 'value', anchor: 'middle', rim: true };
    }),
  );
}

/** The arrows that point at a vertex in sight. Their numbers cover no vertex and no label. */
export function placeArrows(
  { arrows = [], ends, vertices }: Figure,
  spots: readonly (Spot | undefined)[],
  routes: readonly Route[],
  { marks, labels, radius }: { marks: readonly Mark[]; labels: readonly Text[]; radius: number },
): Arrows {
  if (arrows.length === 0) return { placed: [], texts: [], incomplete: false };
  const routeOf = new Map(routes.map((route) => [route.edge, route]));
  const inSight = new Set(marks.map(({ at }) => at));
  const placed: (PlacedArrow & { readonly text: string })[] = [];
  let incomplete = false;
  for (const { half, y } of arrows) {
    const [head, other, route] = [spots[ends[half]], spots[ends[half ^ 1]], routeOf.get(half >> 1)];
    if (!head || !other || !route || !inSight.has(head)) continue;
    const startsAtHead = head === other ? half % 2 === 0 : route.from === head;
    const bent = startsAtHead ? route : reversed(route);
    const fromHead = route.via ? bent : { from: head, to: other };
    const reach = reachOf(vertices[ends[half]], radius) + GAP_AT_VERTEX;
    const [tail, tip] = [reach + MAX_LENGTH, reach].map((far) => parameterAt(fromHead, far));
    const shaft = partOf(fromHead, tail, tip);
    if (distance(shaft.from, shaft.to) < MIN_LENGTH) incomplete = true;
    else placed.push({ shaft, share: y.value, text: shortQuantity(y) });
  }

  const taken = new Occupancy();
  for (const { at, vertex } of marks) taken.add(around(at, reachOf(vertex, radius)));
  for (const label of labels) taken.add(boxOfText(label));
  const shafts = new Occupancy();
  for (const { shaft } of placed)
    for (const t of [0, 0.25, 0.5, 0.75, 1]) shafts.add(around(pointOn(shaft, t), 2));
  const crossings = (text: Text): number => shafts.count(boxOfText(text));
  const texts: Text[] = [];
  for (const { shaft, text } of placed) {
    const isLong = distance(shaft.from, shaft.to) >= MIN_LENGTH_FOR_LABEL;
    const best = (isLong ? placesBeside(shaft, text) : [])
      .filter((place) => taken.count(boxOfText(place)) === 0)
      .sort((a, b) => crossings(a) - crossings(b))
      .at(0);
    incomplete ||= !best;
    if (!best) continue;
    taken.add(grown(boxOfText(best), 2));
    texts.push(best);
  }
  return { placed, texts, incomplete };
}

/** The two strokes of the head. */
function barbsOf(shaft: Curve, size: number): Curve[] {
  const [back, tip] = [pointOn(shaft, 0.8), shaft.to];
  const bearing = Math.atan2(back.y - tip.y, back.x - tip.x);
  const length = Math.min(size, 0.6 * distance(shaft.from, tip));
  return [bearing - 0.45, bearing + 0.45].map((angle) => ({
    from: { x: tip.x + length * Math.cos(angle), y: tip.y + length * Math.sin(angle) },
    to: tip,
  }));
}

export function paintArrows(pen: Pen, arrows: readonly PlacedArrow[], radius: number): void {
  const stepOf = (share: number): number => Math.ceil(Math.min(1, share) * WIDTHS);
  for (let step = 1; step <= WIDTHS; step++) {
    const width = Math.min(1, radius / 12) * (1 + (2.4 * step) / WIDTHS);
    const curves = arrows
      .filter(({ share }) => stepOf(share) === step)
      .flatMap(({ shaft }) => [shaft, ...barbsOf(shaft, 5 + 1.6 * width)]);
    if (curves.length > 0) pen.curves(curves, { colour: 'value', width });
  }
}
