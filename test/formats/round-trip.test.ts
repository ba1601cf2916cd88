import { expect, test } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';
import { edgesOf } from '../support/graphs';
import { canonical, chooser, randomGraph, SHAPES } from './shapes';
import { readAll } from './support';

const RUNS = 150;
/** Below this, two shapes often write the same text for different graphs. */
const MIN_VERTICES = 5;
const SEED = Number(process.env.FVSG_SEED ?? 2303);

const graphOf = ({ instance }) => canonical({ names: instance.names, edges: edgesOf(instance) });

test.each(Object.entries(SHAPES))('%s: the same graph or a refusal', async (_, write) => {
  const choose = chooser(seededRandom(SEED));
  let refusals = 0;
  for (let run = 0; run < RUNS; run++) {
    const [text, graph] = write(randomGraph(choose, MIN_VERTICES), choose);
    const outcome = await readAll(text).catch((error) => error);
    if (Array.isArray(outcome)) {
      expect(outcome.map(graphOf), text).toEqual([canonical(graph)]);
      continue;
    }
    expect(outcome, text).toMatchObject({ name: 'InputError' });
    refusals++;
    // Each flag that a refusal offers gives the graph that it promises.
    for (const { choice, graph: promised } of outcome.alternatives ?? []) {
      const [chosen] = await readAll(text, undefined, choice);
      expect(graphOf(chosen), `${text}${JSON.stringify(choice)}`).toEqual(graphOf(promised));
    }
  }
  expect(refusals).toBeLessThan(RUNS / 5);
});
