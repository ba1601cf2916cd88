import { equation } from '../../wording/phrases/quantities';
import type { Figure, FigureVertex } from '../figure/figure';
import { costQuantity, shortName, shortQuantity, widthOf } from '../figure/text';
import { around, grown, type Box, type Spot } from '../geometry/boxes';
import { Occupancy } from '../geometry/occupancy';
import { pointOn } from './edges';
import type { Colour, Curve, Text } from './pen';

/** The smallest scales, in pixels between close vertices, for large labels, costs, and any label. */
const MIN_SCALE_FOR_LARGE_LABELS = 85;
const MIN_SCALE_FOR_COSTS = 48;
const MIN_SCALE_FOR_LABELS = 27;
/** Up to this many vertices get labels at any scale. */
const MAX_ALWAYS_LABELLED = 40;
/** Up to this many vertices each show their cost, even if all costs are equal. */
const MAX_ALWAYS_DETAILED = 10;
const MAX_EDGES_TO_AVOID = 600;
const LINE_HEIGHT = 1.15;
/** In twelfths of a turn from the right: above first, then below, beside and in between. */
const DIRECTIONS = [9, 3, 0, 6, 10.5, 7.5, 1.5, 4.5, 10, 8, 2, 4, 11, 7, 1, 5];

export interface Mark {
  readonly at: Spot;
  readonly vertex: FigureVertex;
}

export interface Labels {
  readonly texts: readonly Text[];
  /** Set if every vertex has this cost, and the labels leave it out. */
  readonly commonCost?: string;
  /** Whether some label was cut short or left out because there was no room. */
  readonly incomplete: boolean;
}

interface Line {
  readonly text: string;
  readonly size: number;
  readonly colour: Colour;
}

export function boxOfText({ x, y, text, size, anchor }: Text): Box {
  const width = widthOf(text, size);
  const left = x - { start: 0, middle: width / 2, end: width }[anchor];
  return { left, right: left + width, top: y - size / 2, bottom: y + size / 2 };
}

/** How far the vertex reaches, with its outlines. */
export function reachOf({ terminal, chosen }: FigureVertex, radius: number): number {
  return radius * (1 + (terminal ? 0.28 : 0) + (chosen ? 0.12 : 0));
}

/** Labels never cover a vertex or each other, and avoid edges where they can. */
export function placeLabels(
  figure: Figure,
  marks: readonly Mark[],
  curves: readonly Curve[],
  radius: number,
  scale: number,
): Labels {
  const { vertices, valueKind } = figure;
  const roomy = scale >= MIN_SCALE_FOR_LARGE_LABELS;
  const innerSize = sizeInside(vertices, radius);
  // In a large graph, a name beside each vertex takes the room of a line.
  const needed =
    innerSize || vertices.length <= MAX_ALWAYS_LABELLED
      ? MIN_SCALE_FOR_COSTS
      : MIN_SCALE_FOR_LARGE_LABELS;
  const detailed = scale >= needed || vertices.length <= MAX_ALWAYS_DETAILED;
  const uniform = vertices.every(({ cost }) => cost === vertices[0].cost);
  const commonCost =
    uniform && !(roomy && vertices.length <= MAX_ALWAYS_DETAILED) ? vertices[0]?.cost : undefined;
  const isCrowded = scale < MIN_SCALE_FOR_LABELS && marks.length > MAX_ALWAYS_LABELLED;
  const wanted = isCrowded ? fewThatMatter(marks) : marks;
  let incomplete = wanted.length < marks.length || !(detailed || uniform);
  if (wanted.length === 0) return { texts: [], commonCost, incomplete };

  const size = roomy ? 12 : 10;
  const linesOf = ({ name, value, cost, pruned, fill = 0 }: FigureVertex): Line[] => {
    const lines: Line[] = [];
    const colour = pruned ? 'muted' : 'ink';
    if (!innerSize) lines.push({ text: shortName(name), size: size + 1, colour });
    if (pruned) return lines;
    // An empty or a full disc needs no number.
    if (value && (roomy || (fill > 0 && (detailed || fill < 1)))) {
      const number = shortQuantity(value);
      const full = valueKind === 'x' ? equation('x', number) : `${number} left`;
      lines.push({ text: detailed ? full : number, size, colour: 'value' });
    }
    if (detailed && commonCost === undefined) {
      lines.push({ text: `cost ${shortQuantity(costQuantity(cost))}`, size, colour: 'muted' });
    }
    return lines;
  };

  const taken = new Occupancy();
  const vertexZones = new Occupancy();
  for (const { at, vertex } of marks) {
    taken.add(around(at, 0.9 * reachOf(vertex, radius)));
    vertexZones.add(around(at, reachOf(vertex, radius)));
  }
  const edges = traceOf(curves);
  const pull = downwardPull(curves);
  const texts: Text[] = [];
  for (const { at, vertex } of wanted.toSorted((a, b) => rankOf(b.vertex) - rankOf(a.vertex))) {
    if (innerSize) {
      const [text, colour] = [shortName(vertex.name), vertex.pruned ? 'muted' : 'ink'] as const;
      texts.push({ ...at, text, size: innerSize, colour, anchor: 'middle', owner: at });
    }
    // If most edges go up from the vertex, try below it first.
    const side = (pull.get(at) ?? 0) < -0.5 ? -1 : 1;
    // Drop the last line until the label fits.
    for (const lines = linesOf(vertex); lines.length > 0; lines.pop()) {
      let best: { texts: Text[]; cost: number } | undefined;
      for (const direction of DIRECTIONS) {
        const block = stack(
          lines,
          at,
          reachOf(vertex, radius) + (detailed ? 6 : 3),
          (side * direction * Math.PI) / 6,
        );
        const boxes = block.map(boxOfText);
        if (boxes.some((box) => taken.count(box) > 0)) continue;
        // A label beside another vertex would seem to belong to it.
        const cost = boxes.reduce(
          (sum, box) => sum + edges.count(box) + 3 * vertexZones.count(grown(box, 8)),
          0,
        );
        if (!best || cost < best.cost) best = { texts: block, cost };
      }
      for (const text of best?.texts ?? []) {
        taken.add(grown(boxOfText(text), 1));
        texts.push(text);
      }
      if (best) break;
      incomplete = true;
    }
  }
  return { texts, commonCost, incomplete };
}

/** The lit vertices, or else those of the set, or else those with x ≥ 1/2. None if they are many. */
function fewThatMatter(marks: readonly Mark[]): readonly Mark[] {
  const groups = [
    marks.filter(({ vertex }) => vertex.lit),
    marks.filter(({ vertex }) => vertex.chosen),
    marks.filter(({ vertex }) => (vertex.fill ?? 0) >= 1 / 2),
  ];
  const first = groups.find((group) => group.length > 0) ?? [];
  return first.length <= MAX_ALWAYS_LABELLED ? first : [];
}

function rankOf({ lit, chosen, fill }: FigureVertex): number {
  return (lit ? 4 : 0) + (chosen ? 2 : 0) + (fill ?? 0);
}

/** The font size at which every name fits inside its vertex, if that is legible. */
function sizeInside(vertices: readonly FigureVertex[], radius: number): number | undefined {
  let size = Math.min(14, 1.15 * radius);
  for (let u = 0; u < vertices.length && size >= 9; u++) {
    size = Math.min(size, (1.72 * radius) / widthOf(shortName(vertices[u].name), 1));
  }
  return size >= 9 ? Math.floor(size) : undefined;
}

function stack(lines: readonly Line[], owner: Spot, reach: number, angle: number): Text[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const anchor = cos > 0.1 ? 'start' : cos < -0.1 ? 'end' : 'middle';
  const height = lines.reduce((sum, { size }) => sum + LINE_HEIGHT * size, 0);
  const lean = Math.abs(sin) > 0.1 ? Math.sign(sin) : 0;
  let top = owner.y + reach * sin + ((lean - 1) * height) / 2;
  return lines.map((line) => {
    top += LINE_HEIGHT * line.size;
    const y = top - (LINE_HEIGHT * line.size) / 2;
    return { ...line, x: owner.x + reach * cos, y, anchor, rim: true, owner };
  });
}

/** For each end of an edge, the sum of the sines of its edges' slopes. */
function downwardPull(curves: readonly Curve[]): Map<Spot, number> {
  const pull = new Map<Spot, number>();
  for (const { from, to } of curves) {
    const sine = Math.sin(Math.atan2(to.y - from.y, to.x - from.x));
    pull.set(from, (pull.get(from) ?? 0) + sine);
    pull.set(to, (pull.get(to) ?? 0) - sine);
  }
  return pull;
}

/** The edges as rows of dots. */
function traceOf(curves: readonly Curve[]): Occupancy {
  const trace = new Occupancy();
  for (const curve of curves.length <= MAX_EDGES_TO_AVOID ? curves : []) {
    const length = Math.hypot(curve.to.x - curve.from.x, curve.to.y - curve.from.y) || 150;
    for (let along = 0; along < length; along += 5) {
      trace.add(around(pointOn(curve, along / length), 2));
    }
  }
  return trace;
}
