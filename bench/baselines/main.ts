// The entry of a baseline's worker. glpk.js cannot be interrupted, so the worker is ended instead.
import { parentPort, workerData } from 'node:worker_threads';
import loadGlpk from 'glpk.js/node';
import type { Graph } from '../../server/src/core/graph/instance';
import { cycleCover, orientCycle } from './programs';

const BASELINES = { orientCycle, cycleCover };
export type Baselines = typeof BASELINES;

async function main({ name, graph }: { name: keyof Baselines; graph: Graph }): Promise<void> {
  const glpk = await loadGlpk();
  parentPort?.postMessage('loaded');
  parentPort?.postMessage(BASELINES[name](glpk, graph));
}

void main(workerData as Parameters<typeof main>[0]);
