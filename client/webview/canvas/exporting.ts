import {
  PRINT_PALETTE,
  sheetOf,
  toSvg,
  toTikz,
  type ExportChoice,
  type Palette,
  type Shot,
} from '../../../server/src/shared';
import { blankContext, canvasPen, themePalette } from './context';
import { element } from '../dom';

const PNG_DENSITY = 4;

export function exportShot(shot: Shot, { format, themed }: ExportChoice): string {
  const palette = themed ? themePalette() : PRINT_PALETTE;
  if (format === 'tikz') return toTikz(shot);
  return format === 'svg' ? toSvg(shot, palette) : toPng(shot, palette);
}

function toPng(shot: Shot, palette: Palette): string {
  const sheet = sheetOf(shot);
  const { page, frame } = sheet;
  const canvas = element('canvas');
  const context = blankContext(canvas, page.right - page.left, page.bottom - page.top, PNG_DENSITY);
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(-page.left, -page.top);
  const pen = canvasPen(context, palette);
  sheet.paintFooter(pen);
  context.beginPath();
  context.rect(frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top);
  context.clip();
  sheet.paintFigure(pen);
  return canvas.toDataURL('image/png').split(',')[1];
}
