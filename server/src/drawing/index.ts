import { edgeCount, type Instance } from '../core/graph/instance';
import { counted } from '../core/plural';
import type { Problem } from '../core/problems';
import type { LpResult, SolveResult } from '../schema/results';
import { captionOfLp, captionOfRun } from '../wording/captions';
import { toSvg } from './export/svg';
import { toTikz } from './export/tikz';
import { MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES } from './figure/limits';
import {
  arrowsOf,
  coordinateOf,
  drawnGraphOf,
  figureOf,
  obstructionHighlight,
} from './figure/overlay';
import { layOut } from './layout';
import { fitCamera } from './scene/scene';

export interface DrawingOptions {
  readonly problem: Problem;
  readonly lp?: LpResult;
  readonly solution?: SolveResult;
}

/** The whole graph as a file. Throws a `RangeError` if it is too large to draw. */
export function drawInstance(
  instance: Instance,
  format: 'svg' | 'tikz',
  { problem, lp, solution }: DrawingOptions,
): string {
  if (instance.n > MAX_DRAWN_VERTICES || edgeCount(instance) > MAX_DRAWN_EDGES) {
    const size = (n: number, m: number): string =>
      `${counted(n, 'vertex', 'vertices')} and ${counted(m, 'edge')}`;
    throw new RangeError(
      `This graph has ${size(instance.n, edgeCount(instance))}. ` +
        `A drawing holds at most ${size(MAX_DRAWN_VERTICES, MAX_DRAWN_EDGES)}.`,
    );
  }
  const obstruction = lp?.obstruction ?? solution?.obstruction;
  const figure = figureOf(drawnGraphOf(instance, problem), {
    valueKind: 'x',
    values: lp ? instance.names.map((_, u) => coordinateOf(lp, u)) : [],
    arrows: lp?.y && arrowsOf(lp.y),
    chosen: solution?.set ?? [],
    highlight: obstruction && obstructionHighlight(problem, obstruction),
    caption: [lp && captionOfLp(lp), solution && captionOfRun(solution)].filter(
      (line) => line !== undefined,
    ),
  });
  const points = layOut(instance);
  // The width of a printed page, and more once labels would not fit in that.
  const side = Math.max(600, Math.min(90 * Math.sqrt(instance.n), 1600));
  const shot = { figure, points, camera: fitCamera(figure, points, side, side) };
  return format === 'svg' ? toSvg(shot) : toTikz(shot);
}
