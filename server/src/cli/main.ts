#!/usr/bin/env node
import { CommanderError } from 'commander';
import { startWithRoomForSolvers } from '../workers/relaunch';
import { createProgram } from './program';
import { EXIT, exitWhenFlushed, Failure, tell } from './terminal';

function fail(error: unknown): void {
  // Commander has printed its own message. Its help may still be on the way out.
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.answer : EXIT.usage;
    return;
  }
  if (error instanceof Failure) tell(error.message);
  else tell(`error: ${error instanceof Error ? error.message : String(error)}`);
  exitWhenFlushed(error instanceof Failure ? error.exitCode : EXIT.failed);
}

startWithRoomForSolvers(() => {
  // A failed write is dealt with where it is made.
  process.stdout.on('error', () => undefined);
  process.on('uncaughtException', fail);
  createProgram(() => process.off('uncaughtException', fail))
    .parseAsync()
    .catch(fail);
});
