import { legendOf, type Figure, type LegendEntry, type Scene } from '../../../server/src/shared';
import { blankContext, canvasPen, themePalette } from './context';
import { element, fill } from '../dom';

const SIDE = 18;

export const legend = element('ul', { id: 'legend', 'aria-label': 'Legend' });

export function renderLegend(figure: Figure, scene: Scene): void {
  fill(
    legend,
    ...legendOf(figure, scene).map(({ text, sample }) =>
      element('li', {}, sample && swatch(sample), text),
    ),
    scene.labels.incomplete && element('li', {}, 'zoom in for more'),
  );
}

function swatch(sample: NonNullable<LegendEntry['sample']>): HTMLCanvasElement {
  const canvas = element('canvas');
  const pen = canvasPen(blankContext(canvas, SIDE, SIDE), themePalette());
  sample(pen, { x: SIDE / 2, y: SIDE / 2 });
  return canvas;
}
