import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { UNLIMITED } from '../../server/src/core/budget';
import { analyse } from '../../server/src/language/analyse';
import { readValue } from '../../server/src/language/syntax/values';
import { runTask } from '../../server/src/solver/tasks/run';
import { optimumOf } from '../support/brute-force';

const read = (file) => fs.readFileSync(file, 'utf8');

describe.each(fs.readdirSync('examples').filter((name) => name.endsWith('.fvsg')))('%s', (name) => {
  const text = read(`examples/${name}`);
  const { instance, problem, issues } = analyse(text);

  test('has no error, warning or hint', () => expect(issues).toEqual([]));

  // Comments state their numbers as `orient = 1/3` or `optimum = 1`.
  const comments = text.match(/#.*/g).join('\n');
  const claims = [...comments.matchAll(/([\w-]+) = (\d+(?:[./]\d+)?)/g)];
  test.each(claims.map(([, what, value]) => [what, value]))('%s = %s', async (what, value) => {
    const task = { kind: 'lp', problem, solver: 'highs', relaxation: what } as const;
    const found =
      what === 'optimum'
        ? optimumOf(instance, problem).toFraction()
        : (await runTask(instance, task, UNLIMITED)).value.exact;
    expect(found).toBe(readValue(value).exact);
  });
});

test('the point on K5 is inside weak and outside orient', async () => {
  const { instance, problem, point } = analyse(read('examples/k5-point.fvsg'));
  expect(point.coordinates).toEqual(['2/3', '2/3', '1/3', '0', '0']);
  const task = { kind: 'point', problem, solver: 'highs', point: point.coordinates } as const;
  const { verdicts } = await runTask(instance, task, UNLIMITED);
  const verdictOf = (name) => verdicts.find(({ relaxation }) => relaxation === name).verdict;
  expect(['weak', 'orient'].map(verdictOf)).toEqual(['inside', 'outside']);
});

test.each(['docs/language.md', 'media/walkthrough/write.md'])('the sample in %s parses', (file) => {
  const { issues, instance } = analyse(/```fvsg\n([^]*?)```/.exec(read(file))[1]);
  expect([issues, instance.n]).toEqual([[], 5]);
});
