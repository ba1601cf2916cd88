import { seededRandom } from '../../../../core/numbers/random';
import type { Component } from '../../model/component';
import type { Work } from '../../model/work';
import { Forest } from './forest';

const STEPS_BETWEEN_PAUSES = 20_000;
/** Temperatures, as shares of a typical weight. Rounds start from each hot one in turn. */
const HOT = [0.25, 0.2, 0.4];
const COLD = 0.08;
const STAGES = 64;

/** Simulated annealing for fvs and pfds, in rounds of growing length. It never ends by itself. */
export function* anneal(component: Component): Work {
  const { n, cost } = component.graph;
  const forest = new Forest(component, seededRandom(1));
  const { length } = component.best;
  if (length === 0) return;
  const typical = Float64Array.from(component.best, (v) => cost[v]).sort()[length >> 1];
  const uniform = cost.every((each) => each === typical || each === Infinity);
  const cold = (uniform ? COLD : COLD / 4) * typical;

  let pause = 0;
  for (let round = 0; ; round++) {
    // The first round only descends, which is all that a huge graph may have time for.
    const hot = round === 0 ? cold : HOT[round % HOT.length] * typical;
    const moves = Math.ceil((4 * 1.5 ** round * length) / STAGES);
    for (let stage = 1; stage <= STAGES; stage++) {
      const temperature = hot + (stage / STAGES) * (cold - hot);
      for (let i = 0; i < moves && forest.deleted.length > 0; i++) {
        forest.move(temperature);
        // Copying the set at every step down would take quadratic time on a large graph.
        const paused = forest.steps >= pause;
        if (forest.weight < component.upper && (paused || n < 5000)) {
          component.offer(forest.deleted.slice());
        }
        if (paused) {
          pause = forest.steps + STEPS_BETWEEN_PAUSES + n;
          yield;
        }
      }
    }
    yield;
  }
}
