import { expect, test } from 'vitest';
import { useWorkbench } from './harness';

const workbench = useWorkbench();
const press = (key) => workbench.page.keyboard.press(key);
const text = () => expect.poll(() => workbench.text());

test('completion explains relaxations, and leaves Enter alone', async () => {
  await workbench.openFile('completion.fvsg', 'clique hub1 hub10 hub2 rim\n');
  const rows = workbench.page.locator('.suggest-widget.visible .monaco-list-row');
  await press('Control+End');
  await workbench.page.keyboard.type('relax');
  await rows.filter({ hasText: 'relaxation' }).waitFor();
  await press('Tab');
  await rows.filter({ hasText: 'Strong density' }).waitFor();
  await workbench.screenshot('completion');
  await workbench.page.keyboard.type('stro');
  await expect.poll(() => rows.count()).toBe(1);
  await press('Tab');
  await workbench.page.keyboard.type('\ntail -- ');
  await text().toContain('tail -- ');
  await workbench.page.keyboard.type('hub', { delay: 50 });
  await rows.filter({ hasText: 'hub10' }).waitFor();
  await workbench.page.keyboard.type('1\n');
  await text().toContain('relaxation strong\ntail -- hub1\n');
  await expect.poll(() => workbench.hover('strong')).toMatch(/d_S\(u\)[^]*gap is at most 2/);
  await workbench.screenshot('relaxation-hover');
});

test('rename splits a range and adds quotes, and format tidies up', async () => {
  await workbench.openFile('rename.fvsg', 'CYCLE  v1..v7\nhub--{ v1 "v4" } # spokes\n');
  await workbench.clickWord('v4');
  await press('F2');
  const box = workbench.page.locator('.rename-box input:visible');
  await box.fill('New York');
  await box.press('Enter');
  await text().toContain('v1..v3 "New York" v5..v7');
  await workbench.command('Format Document');
  await text().toContain('cycle v1..v3 "New York" v5..v7\nhub -- {v1 "New York"} # spokes');
});

test('one quick fix mends a pasted list', async () => {
  await workbench.openFile('pasted.fvsg', 'a -- b\n');
  await workbench.append('1 2\n2 3\n3 -> 1');
  await workbench.editor.locator('.squiggly-error').nth(2).waitFor();
  await press('Control+.');
  await workbench.page.locator('.action-widget').getByText('all 3 lines').waitFor();
  await workbench.screenshot('quick-fix');
  await press('Enter');
  await text().toContain('1 -- 2\n2 -- 3\n3 -- 1');
});

test('New Graph checks its input, and opens a graph that is solved', async () => {
  await workbench.command('fvsg: New Graph');
  await workbench.page.locator('.quick-input-list').getByText('Petersen graph').waitFor();
  await workbench.screenshot('new-graph');
  await workbench.pick(/^Complete graph/);
  const box = workbench.page.locator('.quick-input-widget');
  await box.getByText('Number of vertices').waitFor();
  await workbench.answer('many');
  await box.getByText('Type a whole number from 2 to 1000.').waitFor();
  await workbench.answer('4');
  await workbench.lens('4/3').waitFor();
  await text().toContain('clique v1..v4');
});

test('the walkthrough opens the butterfly beside itself, and solves it', async () => {
  const page = workbench.page.locator('.gettingStartedContainer');
  await workbench.command('Welcome: Open Walkthrough');
  await workbench.pick('Get started with fvsg');
  await workbench.webview().getByText('A graph is a few lines of text').waitFor();
  await workbench.screenshot('walkthrough-start');
  await page.getByText('Open the butterfly').click();
  await workbench.lens('1/3').waitFor();
  await page.getByText('Run an algorithm').click();
  await page.getByText('Run primal-dual').click();
  await workbench.page.locator('.statusbar-item', { hasText: 'Primal-dual: cost 1' }).waitFor();
  await workbench.screenshot('walkthrough');
});
