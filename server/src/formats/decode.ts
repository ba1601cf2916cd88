// The one place where bytes become text.
import { isUtf8 } from 'node:buffer';
import { InputError, quote, type Notice } from './input';
import { lineAt } from './text/lines';

/** Just under the longest string that JavaScript allows. */
const MAX_BYTES = 500_000_000;

export interface Decoded {
  /** With `\n` for every line ending, and no byte-order mark. */
  readonly text: string;
  readonly notices: readonly Notice[];
}

const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const PACKED = [
  ['1f8b', 'compressed with gzip twice. Unpack it once first'],
  ['fd377a585a00', 'compressed with xz. Unpack it first, or pipe it in with xzcat'],
  ['28b52ffd', 'compressed with zstd. Unpack it first, or pipe it in with zstdcat'],
  ['504b0304', 'a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV'],
  ['d0cf11e0', 'a spreadsheet or another Office file. Save the sheet as CSV'],
  ['934e554d5059', 'a NumPy array. Write it as text with numpy.savetxt'],
  ['800495', 'a Python pickle. Write the graph with networkx.write_graphml'],
  ['800595', 'a Python pickle. Write the graph with networkx.write_graphml'],
  ['580a0000', 'an R data file. Write the edges with write.csv'],
  ['524458330a', 'an R data file. Write the edges with write.csv'],
  ['5041523115', 'a Parquet table. Write it as CSV'],
  ['377abcaf271c', 'a 7-Zip archive. Unpack it first'],
] as const;

// eslint-disable-next-line no-control-regex -- The escape character starts such a code.
const QUOTED_OR_COLOUR_CODE = /("(?:[^"\\\n]|\\.)*")|\x1b\[[\d;]*[mK]/g;
const ENCODING_ADVICE = 'Name its encoding with --encoding, or save it as UTF-8.';

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) {
    throw new InputError(`The input is larger than the limit of ${MAX_BYTES / 1e6} MB.`);
  }
}

/** `encoding` is the user's word. It counts unless the file has a byte-order mark. */
export async function decode(input: Uint8Array, encoding?: string): Promise<Decoded> {
  checkSize(input.length);
  const bytes = await unpacked(Buffer.from(input.buffer, input.byteOffset, input.length));
  const start = bytes.toString('hex', 0, 6);
  const packed = PACKED.find(([magic]) => start.startsWith(magic));
  if (packed) throw new InputError(`This file is ${packed[1]}.`);
  if (/^BZh\d1AY&SY/.test(bytes.toString('latin1', 0, 10))) {
    throw new InputError(
      'This file is compressed with bzip2. Unpack it first, or pipe it in with bzcat.',
    );
  }
  if (bytes.toString('latin1', 257, 262) === 'ustar' && bytes[99] === 0) {
    throw new InputError('This file is a tar archive. Unpack it first.');
  }

  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (encoding !== undefined && !marked && !start.startsWith('efbbbf')) {
    return { text: await decodeStated(bytes, encoding), notices: [] };
  }
  const wide = marked ?? unmarkedUtf16(bytes);
  if (!wide && isUtf8(bytes)) return { text: tidy(bytes.toString('utf8')), notices: [] };

  const { decodeAs, knowsEncoding } = await import('./with-libraries');
  if (wide) {
    if (bytes.length % 2 === 1) throw new InputError(`This ${wide} file is cut off at its end.`);
    return { text: tidy(decodeAs(bytes, wide)), notices: [] };
  }
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (declared && !/^utf/i.test(declared) && knowsEncoding(declared)) {
    return { text: tidy(decodeAs(bytes, declared)), notices: [] };
  }
  const text = tidy(decodeAs(bytes, 'windows-1252'));
  const asUtf8 = tidy(bytes.toString('utf8'));
  const line = lineAt(asUtf8, asUtf8.indexOf('\ufffd'));
  // One name could otherwise become two, if it is written both ways.
  if (start.startsWith('efbbbf') || /[\u00a0-\u024f]/.test(asUtf8)) {
    throw new InputError(
      `This file mixes UTF-8 with another encoding, or is all in another. ${ENCODING_ADVICE}`,
      line,
    );
  }
  // Names that differ only in bytes with no meaning would become one.
  if (text.includes('\ufffd')) {
    throw new InputError(`This file is neither UTF-8 nor Windows-1252. ${ENCODING_ADVICE}`, line);
  }
  const message = `This file is not UTF-8, so it was read as Windows-1252. Do names look wrong? ${ENCODING_ADVICE}`;
  return { text, notices: [{ severity: 'warning', message, line }] };
}

/** For a file that goes with a graph in this encoding. It may still be UTF-8 itself. */
export function decodeBeside(input: Uint8Array, encoding?: string): Promise<Decoded> {
  return decode(input, encoding && !isUtf8(input) ? encoding : undefined);
}

async function decodeStated(bytes: Buffer, encoding: string): Promise<string> {
  const { decodeAs, knowsEncoding } = await import('./with-libraries');
  if (!knowsEncoding(encoding)) {
    throw new InputError(
      `There is no encoding ${quote(encoding)}. Use a name such as utf-8, windows-1251, gbk or shift_jis.`,
    );
  }
  const text = tidy(decodeAs(bytes, encoding));
  const wrong = text.indexOf('\ufffd');
  if (wrong < 0 || (/^utf-?8$/i.test(encoding) && isUtf8(bytes))) return text;
  throw new InputError(`This line is not in the encoding ${quote(encoding)}.`, lineAt(text, wrong));
}

async function unpacked(bytes: Buffer): Promise<Buffer> {
  if (bytes.toString('hex', 0, 2) !== '1f8b') return bytes;
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === 'ERR_BUFFER_TOO_LARGE'
        ? `Unpacked, the input is larger than the limit of ${MAX_BYTES / 1e6} MB.`
        : `This gzip file is damaged or cut off: ${message}.`,
    );
  }
}

/** Graph files are mostly ASCII, so in UTF-16 every second byte is mostly zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 1000);
  for (let i = 0; i < length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) * 8 <= length || Math.min(...zeros) * 8 > length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function tidy(decoded: string): string {
  let text = decoded;
  if (text.includes('\r')) text = text.replace(/\r\r\n|\r\n?/g, '\n');
  // Files joined with `cat` have a mark at the start of each part.
  if (text.includes('\ufeff')) text = text.replace(/^\ufeff+/gm, '');
  // Text that was copied from a terminal has its colours, and text from Markdown its fence.
  // A quoted name may hold any character, so it stays as it is.
  if (text.includes('\x1b[')) text = text.replace(QUOTED_OR_COLOUR_CODE, '$1');
  if (/^\s*```/.test(text.slice(0, 100))) text = text.replace(/^```\w*[ \t]*$/gm, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw new InputError('This is not a text file: it contains a zero byte.', lineAt(text, zero));
  }
  return text;
}
