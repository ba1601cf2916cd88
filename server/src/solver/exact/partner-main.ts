// The entry of the exact solver's second thread. The first thread ends it.
import { workerData } from 'node:worker_threads';
import { loadSolver } from '../lp/load';
import { BranchAndCut } from './cutting/branch-and-cut';
import type { PartnerData, PartnerFinding } from './partner';
import { Piece } from './piece';
import { runFor } from './portfolio';

const TURN_MILLISECONDS = 5;

async function assist({ pieces, standing, port }: PartnerData): Promise<void> {
  const solver = await loadSolver('highs');
  const read = (place: number): number => Number(Atomics.load(standing, place));
  let open = pieces.map(({ graph, problem }, index) => {
    const piece = new Piece(graph, problem);
    const settled = (): boolean => read(2 * index + 1) >= read(2 * index);
    const budget = { shouldStop: settled, secondsLeft: () => Infinity };
    return { index, piece, settled, work: new BranchAndCut(piece, solver, budget).prove() };
  });
  while (open.length > 0) {
    open = open.filter(({ index, piece, settled, work }) => {
      piece.upper = Math.min(piece.upper, read(2 * index));
      const { upper, lower } = piece;
      const { done } = runFor(work, TURN_MILLISECONDS, () => piece.solved);
      if (piece.upper < upper || piece.lower > lower) {
        const set = piece.upper < upper ? piece.best : undefined;
        port.postMessage({ piece: index, lower: piece.lower, set } satisfies PartnerFinding);
      }
      if (!done && !piece.solved && !settled()) return true;
      work.return();
      return false;
    });
  }
}

void assist(workerData as PartnerData);
