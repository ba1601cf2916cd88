// The file of --output. Text goes to a draft, which replaces the file once the command has finished.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { EXIT, Failure, usageFailure, type Destination } from './terminal';

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** These name a stream that is open already, even if it leads to an ordinary file. */
const OPEN_STREAM = /^\/dev\/(stdout|stderr|fd\/\d+)$/;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Fails at once if the file cannot be written, so that no long run is wasted. */
export function openOutput(file: string, inputs: readonly string[]): Destination {
  if (file === '') throw usageFailure('--output needs the name of a file.');
  const destination = explained(file, () => destinationFor(file, inputs));
  return {
    write: (text) => explained(file, () => destination.write(text)),
    finish: () => explained(file, () => destination.finish()),
  };
}

function explained<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') process.exit(EXIT.answer);
    throw new Failure(`error: cannot write ${file}: ${REASONS[code] ?? message}.`);
  }
}

function destinationFor(file: string, inputs: readonly string[]): Destination {
  const existing = fs.statSync(file, { throwIfNoEntry: false, bigint: true });
  if (OPEN_STREAM.test(file) || (existing && !existing.isFile())) return streamTo(file);
  if (existing && inputs.some((input) => isSameFile(input, existing))) {
    throw usageFailure(`--output would replace ${file}, which is an input. Choose another name.`);
  }
  if (file.endsWith('/') || file.endsWith(path.sep)) throw new Error('it names a folder');
  const target = existing ? fs.realpathSync(file) : behindLink(file);
  fs.accessSync(existing ? target : path.dirname(target), fs.constants.W_OK);
  return new Draft(target, existing);
}

function isSameFile(input: string, { dev, ino }: fs.BigIntStats): boolean {
  try {
    const stats =
      input === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(input, { bigint: true });
    // Some network drives give every file the number 0.
    return ino !== 0n && stats.ino === ino && stats.dev === dev;
  } catch {
    // Reading the input will say what is wrong with it.
    return false;
  }
}

/** A link may point to a file that does not exist yet. */
function behindLink(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return behindLink(path.resolve(path.dirname(file), fs.readlinkSync(file)));
}

/** A pipe or a device has no content to keep, and must not be replaced. */
function streamTo(file: string): Destination {
  const descriptor = fs.openSync(file, 'a');
  return {
    write: (text) => fs.writeFileSync(descriptor, text),
    finish: () => fs.closeSync(descriptor),
  };
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

class Draft implements Destination {
  /** A rename cannot be left half done, so the draft is beside the target if it can be. */
  private readonly isBeside: boolean;
  private readonly file: string;
  private descriptor?: number;

  constructor(
    private readonly target: string,
    private readonly existing?: fs.BigIntStats,
  ) {
    this.isBeside = isWritable(path.dirname(target));
    const folder = this.isBeside ? path.dirname(target) : os.tmpdir();
    this.file = path.join(folder, `.fvsg-${process.pid}-${process.hrtime.bigint()}.partial`);
  }

  write(text: string): void {
    fs.writeFileSync(this.open(), text);
  }

  finish(): void {
    fs.closeSync(this.open());
    if (this.existing) fs.chmodSync(this.file, Number(this.existing.mode));
    if (this.isBeside) fs.renameSync(this.file, this.target);
    else fs.writeFileSync(this.target, fs.readFileSync(this.file));
  }

  /** The draft appears with the first text, so a run that is killed earlier leaves nothing. */
  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    this.descriptor = fs.openSync(this.file, 'wx', this.existing ? 0o600 : 0o666);
    const discard = (): void => fs.rmSync(this.file, { force: true });
    process.on('exit', discard);
    for (const signal of ENDING_SIGNALS) {
      process.once(signal, () => {
        // Another listener turns Ctrl-C into an early answer.
        if (process.listenerCount(signal) > 0) return;
        discard();
        process.kill(process.pid, signal);
      });
    }
    return this.descriptor;
  }
}
