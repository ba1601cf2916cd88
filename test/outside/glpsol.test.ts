// Needs glpsol on the PATH (Debian: glpk-utils).
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { RELAXATIONS } from '../../server/src/catalogue/relaxations';
import { valueOf } from '../support/models';
import { REFERENCE, referenceInstance } from '../support/reference';
import { run } from '../support/tasks';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-glpsol-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function glpsol(instance, task) {
  const [model, report] = [path.join(folder, 'model'), path.join(folder, 'report')];
  const { text, notices } = await run(instance, { kind: 'model', ...task });
  fs.writeFileSync(model, text);
  const log = execFileSync(
    'glpsol',
    [task.format === 'lp' ? '--lp' : '--freemps', model, '-o', report],
    { encoding: 'utf8' },
  );
  if (/HAS NO (PRIMAL |INTEGER )?FEASIBLE/.test(log)) return { value: Infinity, notices };
  expect(log).toContain('OPTIMAL');
  return {
    value: Number(/Objective: +(?:cost = )?(\S+)/.exec(fs.readFileSync(report, 'utf8'))[1]),
    notices,
  };
}

describe.each(['lp', 'mps'])('glpsol reads %s', (format) => {
  test.each(RELAXATIONS)('$problem $name', async ({ problem, name: relaxation }) => {
    for (const { name, instance, expected } of REFERENCE) {
      const relaxed = await glpsol(instance, { problem, relaxation, format, integer: false });
      expect(relaxed.value, name).toBeCloseTo(valueOf(expected[problem][relaxation]), 6);
      const { value, notices } = await glpsol(instance, {
        problem,
        relaxation,
        format,
        integer: true,
      });
      const optimum = valueOf(expected[problem].optimum);
      if (notices.some((notice) => notice.includes('may not be a deletion set')))
        expect(value, name).toBeLessThanOrEqual(optimum + 1e-6);
      else expect(value, name).toBeCloseTo(optimum, 6);
    }
  });

  test('with hostile names', async () => {
    const names = ['End\nSubject To', 'ENDATA\r* x', 'é\u0000'.repeat(300), '\\* 1e5 >= "a"'];
    const { value } = await glpsol(
      { ...referenceInstance('k4'), names },
      { problem: 'fvs', relaxation: 'cycle', format, integer: false },
    );
    expect(value).toBeCloseTo(4 / 3, 6);
  });
});
