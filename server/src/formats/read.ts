import { decode } from './decode';
import type { ReaderOptions, ReadGraph } from './descriptor';
import { detectFormat } from './detect';
import { descriptorOf, type Format } from './table';

export type { ReadGraph };

export interface ReadOptions extends ReaderOptions {
  /** Found from the content and the file's name if left out. */
  readonly format?: Format;
  readonly fileName?: string;
}

/** The graphs in a file. Each is parsed when it is asked for, which may throw an InputError. */
export async function readGraphs(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<Generator<ReadGraph, void>> {
  const { text, notices } = await decode(bytes);
  const format = formatOf(text, options);
  // An empty file is an empty graph in every format. Only .fvsg must also give its analysis.
  const isEmpty = text.trim() === '' && format !== 'fvsg';
  const reader = await descriptorOf(isEmpty ? 'edgelist' : format).loadReader();
  return (function* () {
    let first = true;
    for (const graph of reader(text, options)) {
      yield first ? { ...graph, notices: [...notices, ...graph.notices] } : graph;
      first = false;
    }
  })();
}

function formatOf(text: string, { format, fileName }: ReadOptions): Format {
  // PACE has used both edge lists and DIMACS-like files.
  if (format === 'pace' && detectFormat(text) === 'dimacs') return 'dimacs';
  return format ?? detectFormat(text, fileName);
}
