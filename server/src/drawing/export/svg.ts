import type { Box, Spot } from '../geometry/boxes';
import {
  BASELINE,
  PRINT_PALETTE,
  rounded,
  type Curve,
  type Palette,
  type Pen,
  type Stroke,
} from '../scene/pen';
import { sheetOf, type Shot } from './sheet';
import { FONT_FAMILY } from '../figure/text';

type Attributes = Record<string, string | number | undefined>;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`);

function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

const pair = ({ x, y }: Spot): string => `${rounded(x)} ${rounded(y)}`;

const pathOf = ({ from, to, via }: Curve): string =>
  `M${pair(from)}${via ? `C${via.map(pair).join(' ')} ` : 'L'}${pair(to)}`;

const rectangle = ({ left, top, right, bottom }: Box): Attributes => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

function svgPen(palette: Palette, lines: string[]): Pen {
  const stroked = (stroke?: Stroke): Attributes => ({
    stroke: stroke && palette[stroke.colour],
    'stroke-width': stroke?.width,
    'stroke-dasharray': stroke?.dash,
    'stroke-opacity': stroke?.opacity === 1 ? undefined : stroke?.opacity,
  });
  return {
    curves(curves, stroke) {
      if (curves.length === 0) return;
      const paths = curves.map((curve) => element('path', { d: pathOf(curve) }));
      lines.push(element('g', { fill: 'none', ...stroked(stroke) }, `\n${paths.join('\n')}\n`));
    },
    shape(kind, { x, y }, r, fill, stroke) {
      const paint = { fill: fill ? palette[fill] : 'none', ...stroked(stroke) };
      lines.push(
        kind === 'disc'
          ? element('circle', { cx: x, cy: y, r, ...paint })
          : element('rect', { x: x - r, y: y - r, width: 2 * r, height: 2 * r, ...paint }),
      );
    },
    sector(at, r, share, fill) {
      const angle = 2 * Math.PI * share;
      const end = { x: at.x + r * Math.sin(angle), y: at.y - r * Math.cos(angle) };
      const arc = `A${pair({ x: r, y: r })} 0 ${share > 0.5 ? 1 : 0} 1 ${pair(end)}`;
      lines.push(element('path', { d: `M${pair(at)}v${rounded(-r)}${arc}Z`, fill: palette[fill] }));
    },
    text({ x, y, text, size, colour, anchor, rim }) {
      const place = { x, y: y + BASELINE * size, 'font-size': size, 'text-anchor': anchor };
      // The rim is a copy underneath, because many converters ignore `paint-order`.
      const under = { ...stroked({ colour: 'paper', width: 3 }), 'aria-hidden': 'true' };
      if (rim) lines.push(element('text', { ...place, ...under, fill: 'none' }, escaped(text)));
      lines.push(element('text', { ...place, fill: palette[colour] }, escaped(text)));
    },
  };
}

export function toSvg(shot: Shot, palette: Palette = PRINT_PALETTE): string {
  const sheet = sheetOf(shot);
  const { x, y, width, height } = rectangle(sheet.page);
  const lines = [
    element('rect', { x, y, width, height, fill: palette.paper }),
    element('clipPath', { id: 'frame' }, element('rect', rectangle(sheet.frame))),
    '<g clip-path="url(#frame)">',
  ];
  const pen = svgPen(palette, lines);
  sheet.paintFigure(pen);
  lines.push('</g>');
  sheet.paintFooter(pen);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: [x, y, width, height].map((value) => rounded(Number(value))).join(' '),
    'font-family': FONT_FAMILY,
    'stroke-linejoin': 'round',
  };
  return `${element('svg', root, `\n${lines.join('\n')}\n`)}\n`;
}
