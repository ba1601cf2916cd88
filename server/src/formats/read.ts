import type { Problem } from '../core/problems';
import type { Analysis } from '../language/analysis';
import { decode, plainSpaces } from './decode';
import { detectFormat } from './detect';
import type { ParsedGraph, ParseOptions } from './input';
import { readFvsg } from './readers/fvsg';
import { readEdgeList } from './readers/lists/edge-list';
import { readCarrabs } from './readers/numbered/carrabs';
import { readDimacs } from './readers/numbered/dimacs';
import { readGraph6 } from './readers/numbered/graph6';
import { readMatrixMarket } from './readers/numbered/matrix-market';
import { readMetis } from './readers/numbered/metis';
import type { Format } from './table';

export interface ReadOptions extends ParseOptions {
  /** Found from the content and the file's name if left out. */
  readonly format?: Format;
  readonly fileName?: string;
  readonly problem?: Problem;
}

export interface ReadGraph extends ParsedGraph {
  /** Only .fvsg text has one. Its errors are among the notices, and are not thrown. */
  readonly analysis?: Analysis;
}

type Reader = (text: string, options: ReadOptions) => Iterable<ReadGraph>;

/** The graphs in a file. Each is parsed when it is asked for, which may throw an InputError. */
export async function readGraphs(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<Generator<ReadGraph, void>> {
  const { text, notices } = await decode(bytes);
  const format = formatOf(text, options);
  const reader = await readerOf(text.trim() === '' && format !== 'fvsg' ? 'edgelist' : format);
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

async function readerOf(format: Format): Promise<Reader> {
  switch (format) {
    case 'fvsg':
      return (text, options) => [readFvsg(text, options)];
    case 'edgelist':
    case 'pace':
      return byLines(readEdgeList);
    case 'dimacs':
      return byLines(readDimacs);
    case 'metis':
      return byLines(readMetis);
    case 'mtx':
      return byLines(readMatrixMarket);
    case 'carrabs':
      return byLines(readCarrabs);
    case 'graph6':
      return readGraph6;
    case 'csv':
    case 'tsv': {
      const { readCsv } = await import('./with-libraries');
      return byLines((text, options) => readCsv(text, options, format));
    }
    default:
      return (await import('./with-libraries')).STRUCTURED_READERS[format];
  }
}

function byLines(read: (text: string, options: ParseOptions) => ParsedGraph): Reader {
  return (text, options) => [read(plainSpaces(text), options)];
}
