// Lines on standard error while a long run goes on.
import { formatBound, formatValue } from '../core/numbers/format';
import type { PolytopeResult } from '../schema/polytope';
import type { LpResult, SolveResult } from '../schema/results';
import { describeLp } from '../wording/lp';
import { describePolytope } from '../wording/polytope';
import { Invocation } from './invocation';

const SECONDS_BETWEEN_LP_LINES = 2;

function printer(invocation: Invocation): (news: string) => void {
  let last = '';
  return (news) => {
    if (news !== last) invocation.inform(`${process.uptime().toFixed(1).padStart(6)} s  ${news}`);
    last = news;
  };
}

export function progressPrinter(invocation: Invocation): (best: SolveResult) => void {
  const print = printer(invocation);
  return ({ cost, lowerBound }) =>
    print(`best cost ${formatValue(cost)}, lower bound ${formatBound(lowerBound)}`);
}

/** A quick LP prints nothing. A slow one may never end by itself, so it says how to end it. */
export function lpProgressPrinter(invocation: Invocation): (best: LpResult) => void {
  const print = printer(invocation);
  let next = process.uptime() + SECONDS_BETWEEN_LP_LINES;
  let isFirst = true;
  return (lp) => {
    if (process.uptime() < next || !lp.upperBound) return;
    next = process.uptime() + SECONDS_BETWEEN_LP_LINES;
    if (isFirst)
      invocation.inform('Ctrl-C prints the best answer so far. --tolerance 0.01 stops within 1%.');
    isFirst = false;
    print(describeLp(lp, true));
  };
}

export function polytopeProgressPrinter(invocation: Invocation): (known: PolytopeResult) => void {
  const print = printer(invocation);
  let isSearching = false;
  return (known) => {
    if (!isSearching && known.stopReason === 'size') {
      isSearching = true;
      invocation.inform(
        'Too large to enumerate. Searching for bad costs; Ctrl-C prints the worst.',
      );
    }
    print(describePolytope(known));
  };
}
