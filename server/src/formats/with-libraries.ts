// All that needs a parsing library. It is a bundle of its own, loaded only when a file needs it.
import iconv from 'iconv-lite';
import type { ParseOptions } from './input';
import { readDot } from './readers/structured/dot';
import { readGexf } from './readers/structured/gexf';
import { readGml } from './readers/structured/gml';
import { readGraphml } from './readers/structured/graphml';
import { readJson } from './readers/structured/json';

export { applyCostTable } from './readers/lists/cost-table';
export { readCsv } from './readers/lists/csv';

export const STRUCTURED_READERS = {
  dot: readDot,
  graphml: readGraphml,
  gml: readGml,
  gexf: (text: string, options: ParseOptions) => [readGexf(text, options)],
  json: (text: string, options: ParseOptions) => [readJson(text, options)],
};

export function knowsEncoding(encoding: string): boolean {
  return iconv.encodingExists(encoding);
}

/** Node 20's own TextDecoder takes Windows-1252 for Latin-1, and has no UTF-32. */
export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv.decode(bytes, encoding);
}
