// A graph in another format that was pasted into an .fvsg file.
import { detectFormat } from '../../formats/detect';
import { isInputError, type ParsedGraph } from '../../formats/input';
import { alternativesOf, describeReading } from '../../formats/reading';
import { descriptorOf } from '../../formats/table';
import { readShape, readUnmarked } from '../../formats/unmarked';
import { analyse } from '../../language/analyse';
import type { Analysis, Fix, Span } from '../../language/analysis';
import { printInstance } from '../../language/print';
import { parseLines } from '../../language/syntax/parser';

/** Actions are worked out whenever the cursor moves, so a longer text is left to Import. */
const MAX_CHARACTERS = 2_000_000;

/** Lines with errors that have only comments and blank lines between them. */
interface Block extends Span {
  fixes?: Fix[];
}

const BLOCKS = new WeakMap<Analysis, Block[]>();

/**
 * A fix for each way to read the lines around `offset`. It gives none if writing `--` on each
 * line has the same result, since that keeps the comments.
 */
export function convertPasted(analysis: Analysis, offset: number): Fix[] {
  const { text } = analysis;
  if (text.length > MAX_CHARACTERS) return [];
  const blocks = BLOCKS.get(analysis) ?? blocksOf(text);
  BLOCKS.set(analysis, blocks);
  const block = blocks.find(({ start, end }) => start <= offset && offset <= end);
  if (!block) return [];
  // Some lines of DOT are .fvsg too, so its braces are in different blocks.
  const last = blocks[blocks.length - 1];
  const isDot = /^(strict\s+)?(di)?graph\b.*\{/i.test(text.slice(blocks[0].start, blocks[0].end));
  return (block.fixes ??= fixesFor(
    text,
    isDot ? { start: blocks[0].start, end: last.end } : block,
  ));
}

function blocksOf(text: string): Block[] {
  const blocks: Span[] = [];
  let [isOpen, commentsFrom] = [false, -1];
  for (const { kind, error, comment, start, end } of parseLines(text)) {
    if (kind === 'blank') {
      if (!comment) commentsFrom = -1;
      else if (commentsFrom < 0) commentsFrom = start;
      continue;
    }
    // In LGL, the comment above the first row is part of the graph.
    const isLgl = commentsFrom >= 0 && /^# \S+\s*$/.test(text.slice(commentsFrom, start));
    // A mistake in a line with a keyword starts no pasted text.
    const isPasted: boolean =
      error !== undefined && (isOpen || kind === 'unknown' || kind === 'chain');
    const from = isOpen ? blocks[blocks.length - 1].start : isLgl ? commentsFrom : start;
    if (isPasted && isOpen) blocks.pop();
    if (isPasted) blocks.push({ start: from, end });
    [isOpen, commentsFrom] = [isPasted, -1];
  }
  return blocks;
}

function fixesFor(text: string, span: Span): Fix[] {
  const pasted = text.slice(span.start, span.end).replace(/\r\n?/g, '\n');
  // One line of plain words is more likely a typing mistake.
  if (!/[\n,[{(]/.test(pasted)) return [];
  const graphs = readingsOf(pasted).filter(({ instance }) => instance.ends.length > 2);
  if (graphs.length === 1 && isFixedByHyphens(pasted, graphs[0])) return [];
  return graphs.map((graph) => {
    const kept = graph.readAs === 'LGL' ? [] : commentsIn(pasted);
    const notes = [...kept, ...graph.notices.map(({ message }) => message)];
    const lines = printInstance(graph.instance, { comment: notes.join('\n') }).trimEnd();
    const edit = { span, text: text.includes('\r\n') ? lines.replaceAll('\n', '\r\n') : lines };
    return { title: `Convert from ${describeReading(graph)}`, edits: [edit] };
  });
}

function commentsIn(pasted: string): string[] {
  return Array.from(pasted.matchAll(/(?:^|\s)# +(.+)/g), ([, comment]) => comment);
}

function readingsOf(pasted: string): ParsedGraph[] {
  const options = { names: 'best' } as const;
  try {
    const format = detectFormat(pasted);
    if (format === 'fvsg') return [readShape(pasted, 'pairs', options)];
    if (format === undefined) return [readUnmarked(pasted, options)];
    const descriptor = descriptorOf(format);
    // A reader that must be loaded first is left to Import.
    const graphs = 'read' in descriptor ? [...descriptor.read(pasted, options)] : [];
    return graphs.length === 1 ? [{ readAs: descriptor.title, ...graphs[0] }] : [];
  } catch (error) {
    if (!isInputError(error)) throw error;
    // One reading alone was only a guess, and a few mistyped lines should not get it.
    const alternatives = alternativesOf(error);
    return alternatives.length > 1 ? alternatives.map(({ graph }) => graph) : [];
  }
}

/** Whether each line's own fix gives this graph. */
function isFixedByHyphens(pasted: string, { instance }: ParsedGraph): boolean {
  let [fixed, at] = ['', 0];
  for (const { error } of parseLines(pasted)) {
    if (error && error.code !== 'wrong-edge' && error.code !== 'missing-edge') return false;
    for (const { span, text } of error?.fixes?.[0].edits ?? []) {
      fixed += pasted.slice(at, span.start) + text;
      at = span.end;
    }
  }
  const other = analyse(fixed + pasted.slice(at));
  return (
    !other.hasErrors &&
    other.instance.ends.length === instance.ends.length &&
    other.instance.names.join('\n') === instance.names.join('\n')
  );
}
