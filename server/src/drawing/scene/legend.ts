import type { Figure, Look } from '../figure/figure';
import { paintArrows } from './arrows';
import { fillClassOf, paintVertex } from './paint';
import type { Spot } from '../geometry/boxes';
import type { Pen } from './pen';
import { DOT_RADIUS, type Scene } from './scene';
import { costQuantity, shortQuantity } from '../figure/text';

export interface LegendEntry {
  readonly text: string;
  /** Paints the mark that it explains, in a square of side 18. */
  readonly sample?: (pen: Pen, at: Spot) => void;
}

function paintSampleArrow(pen: Pen, { x, y }: Spot): void {
  paintArrows(pen, [{ shaft: { from: { x: x - 7, y }, to: { x: x + 7, y } }, share: 1 / 2 }], 9);
}

/** Explains what the scene shows, and nothing else. */
export function legendOf(figure: Figure, { arrows, labels, radius }: Scene): LegendEntry[] {
  const shown = figure.vertices.filter(({ hidden }) => !hidden);
  const dots = radius < DOT_RADIUS;
  const entries: LegendEntry[] = [];
  const add = (text: string, example: Look): void => {
    entries.push({ text, sample: (pen, at) => paintVertex(pen, at, dots ? 3 : 5.5, example) });
  };
  const explain = (
    feature: keyof Look,
    text: string,
    example: Look = { [feature]: true },
  ): void => {
    if (shown.some((look) => look[feature] !== undefined && look[feature] !== false))
      add(text, example);
  };
  const ofX = figure.valueKind === 'x';
  if (dots) {
    const classes = new Set(shown.filter(({ chosen }) => !chosen).map(fillClassOf));
    if (classes.has('full')) add(ofX ? 'x ≈ 1' : 'cost paid', { fill: 1 });
    if (classes.has('fractional')) add(ofX ? 'fractional x' : 'some cost paid', { fill: 1 / 2 });
    explain('inTree', 'outside the 2-core');
  } else {
    explain('fill', ofX ? 'filled by x' : 'share of cost paid', { fill: 1 / 3 });
  }
  if (arrows.length > 0) entries.push({ text: 'y, towards a vertex', sample: paintSampleArrow });
  explain('chosen', figure.chosenAs ?? 'in the solution');
  explain('lit', figure.litAs ?? 'highlighted');
  explain('pruned', 'pruned');
  explain('undeletable', 'undeletable');
  explain('terminal', 'terminal');
  if (!dots) explain('partial', 'has more neighbours');
  if (labels.commonCost !== undefined) {
    entries.push({ text: `every cost is ${shortQuantity(costQuantity(labels.commonCost))}` });
  }
  return entries;
}
