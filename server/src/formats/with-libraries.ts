// Everything that needs a parsing library. It is a separate bundle, loaded only when a file needs it.
import iconv from 'iconv-lite';

export { readGexf } from './readers/structured/gexf';
export { readGraphml } from './readers/structured/graphml';

export function knowsEncoding(encoding: string): boolean {
  return iconv.encodingExists(encoding);
}

/** Node 20's own TextDecoder reads Windows-1252 as Latin-1, and has no UTF-32. */
export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv.decode(bytes, encoding);
}
