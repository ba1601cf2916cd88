import type { Box, Spot } from '../geometry/boxes';
import { BASELINE, PRINT_PALETTE, rounded, type Colour, type Pen, type Stroke } from '../scene/pen';
import { sheetOf, type Shot } from './sheet';
import { settable, toTex } from './tex';

/** TeX points to a pixel. */
const UNIT = 0.75;
const ANCHORS = { start: 'base west', middle: 'base', end: 'base east' };

const points = (pixels: number): string => `${rounded(pixels * UNIT)}pt`;
const pair = (x: number, y: number): string => `(${rounded(x)},${rounded(-y)})`;
const rectangle = (box: Box): string =>
  `${pair(box.left, box.top)} rectangle ${pair(box.right, box.bottom)}`;
const filled = (colour?: Colour): string[] => (colour ? [`fill=fvsg${colour}`] : []);

function stroked(stroke?: Stroke): string[] {
  if (!stroke) return [];
  const { colour, width, dash, opacity = 1 } = stroke;
  return [
    `draw=fvsg${colour}`,
    `line width=${points(width)}`,
    ...(dash ? [`dash pattern=on ${points(dash)} off ${points(dash)}`] : []),
    ...(opacity < 1 ? [`draw opacity=${rounded(opacity)}`] : []),
  ];
}

/** Everything is placed relative to the vertices' named coordinates, so that an author can move them. */
function tikzPen(names: ReadonlyMap<Spot, string>, lines: string[]): Pen {
  const place = (spot: Spot): string => names.get(spot) ?? pair(spot.x, spot.y);
  const offset = (spot: Spot, from: Spot): string => pair(spot.x - from.x, spot.y - from.y);
  return {
    curves(curves, stroke) {
      if (curves.length === 0) return;
      lines.push(`\\begin{scope}[${stroked(stroke).join(', ')}]`);
      for (const { from, to, via } of curves) {
        const join = via
          ? `.. controls +${offset(via[0], from)} and +${offset(via[1], to)} ..`
          : '--';
        lines.push(`  \\draw ${place(from)} ${join} ${place(to)};`);
      }
      lines.push('\\end{scope}');
    },
    shape(kind, at, r, fill, stroke) {
      const outline =
        kind === 'disc' ? `circle (${points(r)})` : `+${pair(-r, -r)} rectangle +${pair(r, r)}`;
      const options = [...filled(fill), ...stroked(stroke)].join(', ');
      lines.push(`\\path[${options}] ${place(at)} ${outline};`);
    },
    sector(at, r, share, fill) {
      const arc = `arc (90:${rounded(90 - 360 * share)}:${points(r)})`;
      lines.push(`\\fill[fvsg${fill}] ${place(at)} -- ++${pair(0, -r)} ${arc} -- cycle;`);
    },
    text({ x, y, text, size, colour, anchor, rim, owner }) {
      const base = { x, y: y + BASELINE * size };
      const at = owner ? `${place(owner)} +${offset(base, owner)}` : place(base);
      const font = `font=\\sffamily\\fontsize{${Math.floor(size * UNIT)}}{12}\\selectfont`;
      const options = [`anchor=${ANCHORS[anchor]}`, `text=fvsg${colour}`, font];
      if (rim) options.push('fill=fvsgpaper, fill opacity=0.8, text opacity=1');
      lines.push(`\\path ${at} node[${options.join(', ')}] {${toTex(text)}};`);
    },
  };
}

/** The file compiles by itself to a cropped page, and also works with `\input`. */
export function toTikz(shot: Shot): string {
  // Labels are placed with the names as TeX will print them.
  const vertices = shot.figure.vertices.map((v) => ({ ...v, name: settable(v.name) }));
  const sheet = sheetOf({ ...shot, figure: { ...shot.figure, vertices } });
  const { page, scene } = sheet;
  const paper = `${points(page.right - page.left + 2)},${points(page.bottom - page.top + 2)}`;
  const names = new Map(scene.marks.map(({ at }, i) => [at, `(v${i})`]));
  const lines = [
    '% Run pdflatex on this file, or \\input it in a document that loads tikz.',
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax',
    '  \\def\\fvsgbegin{}\\def\\fvsgend{}%',
    '\\else',
    '  \\def\\fvsgbegin{\\documentclass{article}\\usepackage{tikz}%',
    `    \\usepackage[papersize={${paper}},margin=0pt]{geometry}%`,
    '    \\pagestyle{empty}\\begin{document}\\noindent}\\def\\fvsgend{\\end{document}}%',
    '\\fi\\fvsgbegin',
    `\\begin{tikzpicture}[x=${UNIT}pt, y=${UNIT}pt, inner sep=0pt, line join=round]`,
    ...Object.entries(PRINT_PALETTE).map(
      ([colour, hex]) => `\\definecolor{fvsg${colour}}{HTML}{${hex.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox ${rectangle(page)};`,
    ...scene.marks.map(
      ({ at, vertex }) =>
        `\\coordinate ${names.get(at)} at ${pair(at.x, at.y)}; % ${toTex(vertex.name).slice(0, 80)}`,
    ),
    `\\begin{scope}\\clip ${rectangle(sheet.frame)};`,
  ];
  const pen = tikzPen(names, lines);
  sheet.paintFigure(pen);
  lines.push('\\end{scope}');
  sheet.paintFooter(pen);
  lines.push('\\end{tikzpicture}%', '\\fvsgend', '');
  return lines.join('\n');
}
