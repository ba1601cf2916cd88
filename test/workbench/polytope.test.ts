import { expect, test } from 'vitest';
import { GraphView } from './graph-view.mjs';
import { useWorkbench } from './harness';

const workbench = useWorkbench();

test('the lens finds the polytope, the view draws a point, and a click opens the worst costs', async () => {
  await workbench.openFile('polytope.fvsg', 'problem pfds\nrelaxation orient\nclique v1..v5\n');
  await workbench.clickLens('Polytope');
  const view = new GraphView(workbench);
  await view.says('polytope-facts', 'Extreme points 66');
  const optionsOf = (name) => view.frame.getByRole('listbox', { name }).getByRole('option');

  await optionsOf('Extreme points').filter({ hasText: 'v1 = 1/2' }).first().click();
  await view.says('lp', 'An extreme point of orient: maxX 1/2');
  await view.says('polytope', 'tight at this point');
  expect(await view.pixelsOf('lit')).toBe(0);
  await optionsOf('Facets').filter({ hasText: 'weak density' }).last().click();
  await expect.poll(() => view.pixelsOf('lit')).toBeGreaterThan(500);
  await workbench.screenshot('polytope');

  await view.press('Copy as point lines');
  const clipboard = () => workbench.page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toBe('point v1..v3 = 1/2\npoint v4 = 1/6\n');

  await workbench.clickLens(/Worst (gap )?6\/5/);
  await expect.poll(() => workbench.text()).toContain('The worst costs for orient: gap 6/5');
  await workbench.lens(/LP (= )?5\/3/).waitFor();
  await workbench.screenshot('polytope-worst-costs');
});

test('the palette searches a large graph until it is stopped', async () => {
  const rim = Array.from({ length: 24 }, (_, u) => `v${u} -- v${(u + 5) % 24}\n`).join('');
  await workbench.openFile('large-polytope.fvsg', `cycle v0..v23\n${rim}`);
  await workbench.command('fvsg: Show Polytope');
  const view = new GraphView(workbench);
  await view.says('polytope-facts', /Worst gap at least \d+\//);
  await workbench.clickLens('Stop');
  await view.says('polytope-facts', 'too large to enumerate');
  await workbench.screenshot('polytope-search');
  await view.press('Open the worst costs');
  await expect.poll(() => workbench.text()).toContain('The worst costs found so far');
});
