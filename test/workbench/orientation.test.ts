import { expect, test } from 'vitest';
import { GraphView } from './graph-view.mjs';
import { useWorkbench } from './harness';

const workbench = useWorkbench();
const BUTTERFLY = 'problem pfds\nrelaxation orient\nhub -- aa -- bb -- hub\ncycle hub cc dd\n';

test('the view draws y as arrows, which a button hides, and a hover on -- gives y', async () => {
  const view = await GraphView.open(workbench, 'arrows.fvsg', BUTTERFLY);
  await view.says('legend', 'y, towards a vertex');
  const withArrows = await view.pixelsOf('value');
  await view.press('Arrows');
  await expect.poll(() => view.pixelsOf('value')).toBeLessThan(withArrows / 2);
  await view.press('Arrows');
  await view.says('legend', 'y, towards a vertex');
  expect(await workbench.hover('--', 3)).toMatch(/y = \S+ towards hub, which has x = 1\/3/);
});
