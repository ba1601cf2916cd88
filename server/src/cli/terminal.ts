// Results go to standard output or to the file of --output; everything else goes to standard error.
import type { Notice } from '../formats/input';
import { asciiJson } from '../schema/json-text';

export const EXIT = { answer: 0, failed: 1, usage: 2, interrupted: 130 } as const;

/** Ends the command with a message, which is printed as it is. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
  ) {
    super(message);
  }
}

export function usageFailure(message: string): Failure {
  return new Failure(`error: ${message}`, EXIT.usage);
}

/** A place for results other than standard output. It keeps them only once it is finished. */
export interface Destination {
  write(text: string): void;
  finish(): void;
}

let destination: Destination | undefined;

export function printTo(place: Destination): void {
  destination = place;
}

/** Resolves once the text has left the process, so that a slow reader holds back a stream. */
export function print(text: string): Promise<void> {
  if (destination) return Promise.resolve(destination.write(text));
  return new Promise((resolve) => {
    process.stdout.write(text, (error) => (error ? cannotPrint(error) : resolve()));
  });
}

export function printJson(value: unknown): Promise<void> {
  return print(`${asciiJson(value)}\n`);
}

/** A reader that has seen enough, such as `head`, is not an error. */
function cannotPrint(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') process.exit(EXIT.answer);
  tell(`error: cannot write the output: ${error.message}`);
  process.exit(EXIT.failed);
}

let hasTold = false;

export function tell(line: string): void {
  // Opening the stream takes time at start-up, so it is left alone until there is a message.
  if (!hasTold) process.stderr.on('error', () => undefined);
  hasTold = true;
  process.stderr.write(`${line}\n`);
}

/** Exits once both streams are empty, whatever a worker or standard input is still doing. */
export function exitWhenFlushed(code: number): void {
  if (hasTold) process.stderr.write('', () => process.exit(code));
  else process.exit(code);
}

export function describeNotice(file: string, { line, column, severity, message }: Notice): string {
  return `${file}:${line ?? 1}:${column ?? 1}: ${severity}: ${message}`;
}
