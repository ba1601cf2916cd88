// Every format, with how to detect, read and write it. A new format is one more row.
import { printInstance } from '../language/print';
import type { FormatDescriptor, Reader, ReaderOptions, ReadGraph, Writer } from './descriptor';
import { readFvsg } from './readers/fvsg';
import { readCarrabs } from './readers/numbered/carrabs';
import { readDimacs } from './readers/numbered/dimacs';
import { readGraph6 } from './readers/numbered/graph6';
import { readMatrixMarket } from './readers/numbered/matrix-market';
import { readMetis } from './readers/numbered/metis';
import { readPajek } from './readers/numbered/pajek';
import { readDot } from './readers/structured/dot';
import { readGml } from './readers/structured/gml';
import { readJson } from './readers/structured/json';
import {
  hasCarrabsKeyword,
  hasDimacsLines,
  hasDotKeyword,
  hasGmlKeyword,
  hasPajekKeyword,
  looksLikeFvsg,
  looksLikeGraph6,
  startsAsGraph6,
  startsAsJson,
  startsAsMatrixMarket,
  xmlRootOf,
} from './recognise';
import { plainSpaces } from './text/spaces';
import { readShape, readUnmarked, type Shape } from './unmarked';
import { writeDimacs } from './writers/dimacs';
import { writeDot } from './writers/dot';
import { writeGraphml } from './writers/graphml';
import { writePace } from './writers/pace';

type OneGraphReader = (text: string, options: ReaderOptions) => ReadGraph;

function oneGraph(read: OneGraphReader): Reader {
  return (text, options) => [read(text, options)];
}

/** For a format of plain lines, in which every kind of space means the same. */
function byLines(read: OneGraphReader): Reader {
  return (text, options) => [read(plainSpaces(text), options)];
}

function shape(name: Shape): Reader {
  return oneGraph((text, options) => readShape(text, name, options));
}

const readSeparated = oneGraph((text, options) => readUnmarked(text, options, 'table'));

function libraries(): Promise<typeof import('./with-libraries')> {
  return import('./with-libraries');
}

/** If two formats pass the same kind of test, the earlier row wins. */
const DESCRIPTORS = {
  fvsg: {
    title: 'fvsg',
    extensions: ['fvsg'],
    detect: { extension: 'certain', shape: looksLikeFvsg },
    read: oneGraph(readFvsg),
    write: (instance, options) => ({ text: printInstance(instance, options), warnings: [] }),
  },
  edgelist: {
    title: 'edge list',
    extensions: ['edgelist', 'edges', 'el', 'ncol'],
    detect: { extension: 'list' },
    read: shape('edgelist'),
  },
  pace: {
    title: 'PACE edge list',
    extensions: ['graph'],
    detect: { extension: 'ambiguous' },
    read: shape('edgelist'),
    write: writePace,
  },
  dimacs: {
    title: 'DIMACS',
    extensions: ['col', 'clq', 'dimacs', 'gr'],
    detect: { signature: { lines: hasDimacsLines }, extension: 'ambiguous' },
    read: byLines(readDimacs),
    write: writeDimacs,
  },
  metis: {
    title: 'METIS',
    extensions: ['metis'],
    detect: { extension: 'likely' },
    read: byLines(readMetis),
  },
  csv: {
    title: 'CSV',
    extensions: ['csv'],
    detect: { extension: 'table' },
    read: readSeparated,
  },
  tsv: {
    title: 'TSV',
    extensions: ['tsv', 'tab'],
    detect: { extension: 'table' },
    read: readSeparated,
  },
  graph6: {
    title: 'graph6',
    extensions: ['g6', 's6', 'd6', 'graph6', 'sparse6'],
    aliases: ['digraph6'],
    detect: { signature: { start: startsAsGraph6 }, extension: 'likely', shape: looksLikeGraph6 },
    read: readGraph6,
  },
  dot: {
    title: 'DOT',
    extensions: ['dot', 'gv'],
    aliases: ['graphviz'],
    detect: { signature: { keyword: hasDotKeyword }, extension: 'likely' },
    read: readDot,
    write: writeDot,
  },
  graphml: {
    title: 'GraphML',
    extensions: ['graphml'],
    detect: {
      signature: { start: (sample) => xmlRootOf(sample) === 'graphml' },
      extension: 'likely',
    },
    loadReader: async () => (await libraries()).readGraphml,
    write: writeGraphml,
  },
  gexf: {
    title: 'GEXF',
    extensions: ['gexf'],
    detect: { signature: { start: (sample) => xmlRootOf(sample) === 'gexf' }, extension: 'likely' },
    loadReader: async () => oneGraph((await libraries()).readGexf),
  },
  gml: {
    title: 'GML',
    extensions: ['gml'],
    detect: { signature: { keyword: hasGmlKeyword }, extension: 'likely' },
    read: readGml,
  },
  mtx: {
    title: 'Matrix Market',
    extensions: ['mtx'],
    aliases: ['matrixmarket'],
    detect: { signature: { start: startsAsMatrixMarket }, extension: 'likely' },
    read: byLines(readMatrixMarket),
  },
  json: {
    title: 'JSON',
    extensions: ['json', 'cyjs', 'jsonl', 'cx'],
    aliases: ['graphology'],
    detect: { signature: { start: startsAsJson }, extension: 'likely' },
    read: readJson,
  },
  carrabs: {
    title: 'Carrabs',
    extensions: ['fvs'],
    detect: { signature: { keyword: hasCarrabsKeyword }, extension: 'ambiguous' },
    read: byLines(readCarrabs),
  },
  pajek: {
    title: 'Pajek',
    extensions: ['net', 'paj'],
    detect: { signature: { keyword: hasPajekKeyword }, extension: 'ambiguous' },
    read: readPajek,
  },
  counted: {
    title: 'edge list under its counts',
    extensions: [],
    detect: { extension: 'likely' },
    read: shape('counted'),
  },
  bipartite: {
    title: 'edge list with two sides',
    extensions: [],
    detect: { extension: 'likely' },
    read: shape('bipartite'),
  },
  adjlist: {
    title: 'adjacency lists',
    extensions: ['adjlist'],
    aliases: ['adjacencylist'],
    detect: { extension: 'likely' },
    read: shape('adjlist'),
  },
  multiline: {
    title: 'multiline adjacency lists',
    extensions: [],
    aliases: ['multilineadjlist'],
    detect: { extension: 'likely' },
    read: shape('multiline'),
  },
  lgl: {
    title: 'LGL',
    extensions: ['lgl'],
    detect: { extension: 'likely' },
    read: shape('lgl'),
  },
  matrix: {
    title: 'adjacency matrix',
    extensions: [],
    aliases: ['adjacencymatrix'],
    detect: { extension: 'likely' },
    read: shape('matrix'),
  },
  biadjacency: {
    title: 'two-mode matrix',
    extensions: [],
    aliases: ['twomode'],
    detect: { extension: 'likely' },
    read: shape('biadjacency'),
  },
  incidence: {
    title: 'incidence matrix',
    extensions: [],
    detect: { extension: 'likely' },
    read: shape('incidence'),
  },
  pairs: {
    title: 'list from Python, Sage or Mathematica',
    extensions: [],
    aliases: ['python', 'sage', 'mathematica'],
    detect: { extension: 'likely' },
    read: shape('pairs'),
  },
  sif: {
    title: 'SIF',
    extensions: ['sif'],
    detect: { extension: 'likely' },
    read: shape('sif'),
  },
  tgf: {
    title: 'TGF',
    extensions: ['tgf'],
    detect: { extension: 'likely' },
    read: shape('tgf'),
  },
} satisfies Record<string, FormatDescriptor>;

export type Format = keyof typeof DESCRIPTORS;
export const FORMATS = Object.keys(DESCRIPTORS) as readonly Format[];

export function descriptorOf(format: Format): FormatDescriptor {
  return DESCRIPTORS[format];
}

export type WritableFormat = {
  [Name in Format]: (typeof DESCRIPTORS)[Name] extends { write: Writer } ? Name : never;
}[Format];

export const WRITABLE_FORMATS = FORMATS.filter(
  (format): format is WritableFormat => descriptorOf(format).write !== undefined,
);

export function writerOf(format: WritableFormat): Writer {
  return DESCRIPTORS[format].write;
}

function withExtension(extension: string): Format | undefined {
  return FORMATS.find((format) => descriptorOf(format).extensions.includes(extension));
}

/** A format by its name, an alias or an extension, as in `--format`. */
export function findFormat(name: string): Format | undefined {
  const key = name.toLowerCase().replace(/[-_. ]/g, '');
  const named = FORMATS.find(
    (format) => format === key || descriptorOf(format).aliases?.includes(key),
  );
  return named ?? withExtension(key);
}

export function formatOfFileName(fileName = ''): Format | undefined {
  return withExtension(/\.(\w+)$/.exec(fileName.replace(/\.gz$/i, ''))?.[1].toLowerCase() ?? '');
}
