// Bytes from a file, a pipe or standard input.
import fs from 'node:fs';
import { checkSize } from '../formats/decode';
import { InputError } from '../formats/input';
import type { Invocation } from './invocation';

/** A file up to this size is read in one call, which is quicker than joining the parts of a stream. */
const WHOLE_FILE_BYTES = 1 << 26;
const CHUNK_BYTES = 1 << 20;

const LINE_FEED = 10;

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function displayName(file: string): string {
  return file === '-' ? '<stdin>' : file;
}

/** Chunks of the input as they arrive. Stopping the invocation ends a wait with `outOfTime`. */
export async function* chunksOf(
  file: string,
  invocation: Invocation,
): AsyncGenerator<Buffer, void> {
  try {
    const stats = file === '-' ? undefined : fs.statSync(file);
    if (stats?.isFile() && stats.size <= WHOLE_FILE_BYTES) {
      yield fs.readFileSync(file);
      return;
    }
    if (!stats && process.stdin.isTTY)
      invocation.inform('Reading standard input. End it with Ctrl-D.');
    const stream = stats
      ? fs.createReadStream(file, { highWaterMark: CHUNK_BYTES })
      : process.stdin;
    const { addAbortSignal } = await import('node:stream');
    yield* addAbortSignal(invocation.signal, stream) as AsyncIterable<Buffer>;
  } catch (error) {
    if (invocation.signal.aborted) throw invocation.outOfTime(`reading ${displayName(file)}`);
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read this file: ${REASONS[code] ?? message}.`);
  }
}

export async function gather(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkSize(size);
    parts.push(chunk);
  }
  return parts.length === 1 ? parts[0] : Buffer.concat(parts, size);
}

/** The first line of the input, as Latin-1, and all of the input again. */
export async function peekLine(
  source: AsyncGenerator<Buffer, void>,
): Promise<{ firstLine: string; chunks: AsyncIterable<Buffer> }> {
  const seen: Buffer[] = [];
  for (let size = 0; size < CHUNK_BYTES;) {
    const { value } = await source.next();
    if (!value) break;
    seen.push(value);
    size += value.length;
    if (value.includes('\n') || value.includes('\r')) break;
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* seen;
    yield* source;
  }
  const firstLine = Buffer.concat(seen.map((chunk) => chunk.subarray(0, CHUNK_BYTES)))
    .toString('latin1')
    .split(/[\r\n]/, 1)[0];
  return { firstLine, chunks: chunks() };
}

/** Each line of an ASCII stream as soon as it is complete. */
export async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
  let partial = '';
  let endedInReturn = false;
  for await (const chunk of chunks) {
    // A \r\n that is split between two chunks is one line ending, so its \n is skipped.
    const skipped = endedInReturn && chunk[0] === LINE_FEED ? 1 : 0;
    const text = chunk.toString('utf8', skipped);
    endedInReturn = text.endsWith('\r');
    let start = 0;
    for (const { 0: ending, index } of text.matchAll(/\r\n?|\n/g)) {
      yield partial + text.slice(start, index);
      partial = '';
      start = index + ending.length;
    }
    checkSize(partial.length + text.length - start);
    partial += text.slice(start);
  }
  if (partial !== '') yield partial;
}
