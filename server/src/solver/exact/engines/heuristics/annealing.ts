import { seededRandom } from '../../../../core/numbers/random';
import { hasTerminals } from '../../../../core/problems';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { Forest } from './forest';
import { TerminalForest } from './terminal-forest';

const STEPS_BETWEEN_PAUSES = 20_000;
/** Temperatures, as shares of a typical weight. Rounds start from each hot one in turn. */
const HOT = [0.25, 0.2, 0.4];
const COLD = 0.08;
const STAGES = 64;

/** Simulated annealing, in rounds of growing length. It never ends by itself. */
export function* anneal(component: Component, seed = 1): Work {
  const { n, cost } = component.graph;
  const random = seededRandom(seed);
  const Kind = hasTerminals(component.problem) ? TerminalForest : Forest;
  let remainder = new Kind(component, random);
  let ownBest = remainder.weight;
  const { length } = component.best;
  if (length === 0) return;
  const typical = component.typicalWeight;
  const uniform = cost.every((each) => each === typical || each === Infinity);
  const cold = (uniform ? COLD : COLD / 4) * typical;

  let pause = 0;
  for (let round = 0; ; round++) {
    if (component.weight < ownBest) {
      // Another engine has found a better set.
      remainder = new Kind(component, random);
      ownBest = remainder.weight;
      pause = 0;
    }
    // The first round only descends, which is all that a huge graph may have time for.
    const hot = round === 0 ? cold : HOT[round % HOT.length] * typical;
    const moves = Math.ceil((4 * 1.5 ** round * length) / STAGES);
    for (let stage = 1; stage <= STAGES; stage++) {
      const temperature = hot + (stage / STAGES) * (cold - hot);
      for (let i = 0; i < moves && remainder.deleted.length > 0; i++) {
        remainder.move(temperature);
        // Copying the set at every step down would take quadratic time on a large graph.
        const paused = remainder.steps >= pause;
        if (remainder.weight < component.weight && (paused || n < 5000)) {
          component.offer(remainder.deleted.slice());
          ownBest = remainder.weight;
        }
        if (paused) {
          pause = remainder.steps + STEPS_BETWEEN_PAUSES + n;
          yield;
        }
      }
    }
    yield;
  }
}
