// The one place where bytes become text.
import { isUtf8 } from 'node:buffer';
import { InputError, type Notice } from './input';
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
] as const;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) {
    throw new InputError(`The input is larger than the limit of ${MAX_BYTES / 1e6} MB.`);
  }
}

export async function decode(input: Uint8Array): Promise<Decoded> {
  checkSize(input.length);
  const bytes = await unpacked(Buffer.from(input.buffer, input.byteOffset, input.length));
  const start = bytes.toString('hex', 0, 6);
  const packed = PACKED.find(([magic]) => start.startsWith(magic));
  if (packed) throw new InputError(`This file is ${packed[1]}.`);

  const wide = MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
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
    throw new InputError('This file mixes UTF-8 with another encoding. Save it as UTF-8.', line);
  }
  const message =
    'This file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.';
  return { text, notices: [{ severity: 'warning', message, line }] };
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
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw new InputError('This is not a text file: it contains a zero byte.', lineAt(text, zero));
  }
  return text;
}
