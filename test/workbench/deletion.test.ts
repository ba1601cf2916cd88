import { expect, test } from 'vitest';
import { GraphView } from './graph-view.mjs';
import { useWorkbench } from './harness';

const workbench = useWorkbench();

// This lens has no command, so it is not a link.
const verdict = (hasText) => workbench.editor.locator('.codelens-decoration', { hasText });

test('a delete line is judged and drawn, replaced by a run’s set, and what remains opens', async () => {
  const text = '# Two triangles\ncycle hub aa bb\ncycle hub cc dd\n\n';
  const view = await GraphView.open(workbench, 'own-set.fvsg', text);
  await workbench.append('delete aa');
  await verdict('Not feasible: a cycle survives').waitFor();
  await view.says('legend', 'surviving cycle');
  await expect.poll(() => workbench.hover('delete')).toMatch(/the cycle .*cc.* survives/);

  await workbench.append(' cc');
  await verdict('Feasible: 2 vertices, cost 2, optimum 1, ratio 2').waitFor();

  await view.run();
  await view.says('legend', 'in the solution');
  await workbench.command('fvsg: Insert Last Set as a Delete Line');
  await verdict('Feasible: 1 vertex, cost 1, optimal').waitFor();
  await view.says('legend', 'deleted');
  expect(await workbench.text()).toMatch(/\n\ndelete hub$/);

  await workbench.clickLens('Open what remains');
  await expect.poll(() => workbench.text()).toMatch(/aa -- bb\ncc -- dd/);
});
