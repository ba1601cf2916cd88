// The entry point of the exact solver's second thread. The first thread ends it.
import { workerData } from 'node:worker_threads';
import { loadSolver } from '../../lp/load';
import type { Solver } from '../../lp/model';
import { LP_ENGINE } from '../engines/table';
import { Component } from '../model/component';
import { runFor } from '../model/work';
import { reasonOf, type SearchThreadData, type SearchThreadMessage } from './thread-messages';

const TURN_MILLISECONDS = 5;

const { components, upperBounds, lowerBounds, port } = workerData as SearchThreadData;

function send(message: SearchThreadMessage): void {
  port.postMessage(message);
}

/** Returns a function that gives the engine one turn, and tells whether it needs another. */
function startEngine(index: number, solver: Solver): () => boolean {
  const component = new Component(components[index].graph, components[index].problem);
  const sharedUpper = (): number => Number(Atomics.load(upperBounds, index));
  const solvedElsewhere = (): boolean => Number(Atomics.load(lowerBounds, index)) >= sharedUpper();
  const budget = { shouldStop: solvedElsewhere, secondsLeft: () => Infinity };
  const work = LP_ENGINE.start(component, solver, budget);
  return () => {
    component.upper = Math.min(component.upper, sharedUpper());
    const upperBefore = component.upper;
    const { milliseconds, steps, done } = runFor(work, TURN_MILLISECONDS, () => component.solved);
    const set = component.upper < upperBefore ? component.best : undefined;
    send({ type: 'turn', index, milliseconds, steps, lower: component.lower, set });
    const finished = done || component.solved || solvedElsewhere();
    if (finished) work.return();
    return !finished;
  };
}

async function solveAll(): Promise<void> {
  const solver = await loadSolver('highs');
  let running = components.map((_, index) => startEngine(index, solver));
  while (running.length > 0) running = running.filter((takeTurn) => takeTurn());
}

solveAll().catch((error: unknown) => send({ type: 'failed', reason: reasonOf(error) }));
