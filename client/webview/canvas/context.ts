import {
  BASELINE,
  FONT_FAMILY,
  PRINT_PALETTE,
  widthOf,
  type Colour,
  type Palette,
  type Pen,
  type Stroke,
} from '../../../server/src/shared';

/** A canvas cannot read CSS variables, so the theme's colours are looked up for it. */
export function themePalette(): Palette {
  const style = getComputedStyle(document.body);
  const palette: Record<Colour, string> = { ...PRINT_PALETTE };
  for (const colour of Object.keys(palette) as Colour[]) {
    palette[colour] = style.getPropertyValue(`--${colour}`).trim() || palette[colour];
  }
  return palette;
}

export function onThemeChange(act: () => void): void {
  const observer = new MutationObserver(act);
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
  observer.observe(document.body, { attributeFilter: ['class'] });
}

/** Sizes and clears the canvas. The context then counts in CSS pixels. */
export function blankContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  density = devicePixelRatio,
): CanvasRenderingContext2D {
  canvas.width = Math.round(width * density);
  canvas.height = Math.round(height * density);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.scale(density, density);
  context.lineJoin = 'round';
  return context;
}

export function canvasPen(context: CanvasRenderingContext2D, palette: Palette): Pen {
  const useStroke = ({ colour, width, dash }: Stroke): void => {
    context.strokeStyle = palette[colour];
    context.lineWidth = width;
    context.setLineDash(dash ? [dash] : []);
  };
  const fillWith = (colour: Colour): void => {
    context.fillStyle = palette[colour];
    context.fill();
  };
  return {
    curves(curves, stroke) {
      useStroke(stroke);
      context.globalAlpha = stroke.opacity ?? 1;
      // One stroke for each: a single path that crosses itself this often is far slower.
      for (const { from, to, via } of curves) {
        context.beginPath();
        context.moveTo(from.x, from.y);
        if (via) context.bezierCurveTo(via[0].x, via[0].y, via[1].x, via[1].y, to.x, to.y);
        else context.lineTo(to.x, to.y);
        context.stroke();
      }
      context.globalAlpha = 1;
    },
    shape(kind, { x, y }, radius, fill, stroke) {
      context.beginPath();
      if (kind === 'disc') context.arc(x, y, radius, 0, 2 * Math.PI);
      else context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      if (fill) fillWith(fill);
      if (!stroke) return;
      useStroke(stroke);
      context.stroke();
    },
    sector({ x, y }, radius, share, fill) {
      context.beginPath();
      context.moveTo(x, y);
      context.arc(x, y, radius, -Math.PI / 2, 2 * Math.PI * (share - 0.25));
      fillWith(fill);
    },
    text({ x, y, text, size, colour, anchor, rim }) {
      context.font = `${size}px ${FONT_FAMILY}`;
      context.textAlign = ({ start: 'left', middle: 'center', end: 'right' } as const)[anchor];
      // In a wider font than expected the text is narrowed, so labels still cannot overlap.
      const line = [text, x, y + BASELINE * size, widthOf(text, size) + 1] as const;
      useStroke({ colour: 'paper', width: 3 });
      if (rim) context.strokeText(...line);
      context.fillStyle = palette[colour];
      context.fillText(...line);
    },
  };
}
