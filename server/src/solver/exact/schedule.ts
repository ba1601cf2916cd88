import type { Control } from '../../core/budget';
import { edgeCount } from '../../core/graph/instance';
import { loadSolver } from '../lp/load';
import { BranchAndCut } from './cutting/branch-and-cut';
import { Partner } from './partner';
import type { Piece } from './piece';
import { Portfolio } from './portfolio';

/** Most graphs are solved before a thread and an LP solver would have loaded. */
const MILLISECONDS_BEFORE_LP = 100;
const MILLISECONDS_BEFORE_LP_IF_EASY = 1500;
const TURN_MILLISECONDS = 20;
const MAX_PIECES_WITH_LP = 32;
const MAX_EDGES_FOR_LP = 200_000;

/**
 * Works on the pieces in turn until all are solved or time is up. `onTurn` is called often, and last
 * before the wait for the second thread to end.
 */
export async function solvePieces(
  pieces: readonly Piece[],
  control: Omit<Control<unknown>, 'report'>,
  onTurn: (last: boolean) => void,
): Promise<void> {
  const start = performance.now();
  const portfolios = new Map<Piece, Portfolio>();
  let partner: Partner | undefined;
  let lpStarted = false;
  try {
    for (let open = pieces; open.length > 0; open = open.filter((piece) => !piece.solved)) {
      for (const piece of open) {
        const portfolio = portfolios.get(piece) ?? new Portfolio(piece);
        portfolios.set(piece, portfolio);
        const end = performance.now() + TURN_MILLISECONDS;
        while (!piece.solved && performance.now() < end) {
          if (control.shouldStop()) return onTurn(true);
          portfolio.advance();
          partner?.exchange();
          onTurn(false);
        }
        if (!piece.solved) continue;
        portfolio.close();
        portfolios.delete(piece);
      }
      const easy = [...portfolios.values()].every((portfolio) => portfolio.easy);
      const delay = easy ? MILLISECONDS_BEFORE_LP_IF_EASY : MILLISECONDS_BEFORE_LP;
      if (lpStarted || performance.now() - start < delay) continue;
      lpStarted = true;
      const chosen = open
        .filter((piece) => !piece.solved && edgeCount(piece.graph) <= MAX_EDGES_FOR_LP)
        .slice(-MAX_PIECES_WITH_LP);
      if (chosen.length === 0) continue;
      if (control.searchThreadScript) partner = new Partner(control.searchThreadScript, chosen);
      else {
        const solver = await loadSolver('highs');
        for (const piece of chosen) {
          portfolios.get(piece)?.add(new BranchAndCut(piece, solver, control).prove());
        }
      }
    }
    onTurn(true);
  } finally {
    for (const portfolio of portfolios.values()) portfolio.close();
    await partner?.close();
  }
}
