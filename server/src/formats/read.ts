import { decode } from './decode';
import type { ReaderOptions, ReadGraph } from './descriptor';
import { detectFormat } from './detect';
import { isInputError, type Notice } from './input';
import { descriptorOf, formatOfFileName, type Format } from './table';
import { readUnmarked } from './unmarked';

export type { ReadGraph };

export interface ReadOptions extends ReaderOptions {
  /** Found from the content and the file's name if left out. */
  readonly format?: Format;
  readonly fileName?: string;
  /** Found from the content if left out. */
  readonly encoding?: string;
}

export const EMPTY_FILE: Notice = { severity: 'warning', message: 'This file is empty.' };
const EMPTY_GRAPH: Notice = {
  severity: 'warning',
  message: 'The graph is empty: this file names no vertex.',
};

/** The graphs in a file. Each is parsed when it is asked for, which may throw an InputError. */
export async function readGraphs(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<Generator<ReadGraph, void>> {
  const decoded = await decode(bytes, options.encoding);
  const { text } = decoded;
  const isEmpty = !/\S/.test(text);
  const found = formatOf(text, options);
  // An empty file is an empty graph in every format. Only .fvsg must also give its analysis.
  const format = isEmpty && found !== 'fvsg' ? 'edgelist' : found;
  const descriptor = format && descriptorOf(format);
  const reader =
    descriptor && ('read' in descriptor ? descriptor.read : await descriptor.loadReader());
  function* graphs(): Generator<ReadGraph, void> {
    let notices = decoded.notices;
    const all: Iterable<ReadGraph> = reader?.(text, options) ?? [
      readUnmarked(text, options, hintOf(options)),
    ];
    for (const graph of all) {
      const hasNothing = graph.instance.n === 0 && !graph.encoded && !graph.analysis;
      if (isEmpty || hasNothing) notices = [...notices, isEmpty ? EMPTY_FILE : EMPTY_GRAPH];
      if (options.columns && !graph.readAs?.match(/column|nodes and edges|pairs/))
        notices = [...notices, NO_COLUMNS];
      yield {
        ...graph,
        readAs: isEmpty && !graph.analysis ? 'an empty file' : (graph.readAs ?? descriptor?.title),
        notices: [...notices, ...graph.notices],
      };
      notices = [];
    }
  }
  return (function* () {
    try {
      yield* graphs();
    } catch (error) {
      // A wrong guess at the encoding may be the cause.
      if (isInputError(error))
        for (const { message } of decoded.notices) error.message += ` ${message}`;
      throw error;
    }
  })();
}

const NO_COLUMNS: Notice = {
  severity: 'warning',
  message: 'This is not a table, so --columns has no effect.',
};

function formatOf(text: string, { format, fileName }: ReadOptions): Format | undefined {
  // PACE has used both edge lists and DIMACS-like files.
  if (format === 'pace' && detectFormat(text) === 'dimacs') return 'dimacs';
  return format ?? detectFormat(text, fileName);
}

function hintOf({ fileName }: ReadOptions): 'table' | 'list' | undefined {
  const format = formatOfFileName(fileName);
  const meaning = format && descriptorOf(format).detect.extension;
  if (format === 'pace') return 'list';
  return meaning === 'table' || meaning === 'list' ? meaning : undefined;
}
