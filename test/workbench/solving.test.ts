import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { randomGraph } from '../lsp/client';
import { useWorkbench } from './harness';

const workbench = useWorkbench();
const K4 = '# The complete graph\n\nclique aa bb cc dd\n';
const BUTTERFLY = 'problem pfds\nrelaxation orient\ncycle hub aa bb\ncycle hub cc dd\n';

/** The outlined words in the text. */
const markCount = () =>
  workbench.editor.locator('.view-overlays [class*="TextEditorDecorationType"]').count();

test('a hover shows x and its reasons, and follows an edit', async () => {
  await workbench.openFile('hover.fvsg', K4);
  await workbench.lens(/LP = 4\/3.*optimum 2 · gap 3\/2/).waitFor();
  await expect.poll(() => workbench.hover('bb')).toContain('x = 1/3 in every optimal solution');
  expect(await workbench.hover('bb')).toMatch(/cost 1 · degree 3[^]*cycle bb .* dual weight 1\/3/);
  await workbench.editor.getByText('x=1/3').first().waitFor();
  await workbench.append('bb -- bb\n');
  await expect.poll(() => workbench.hover('bb')).toContain('x = 1 · cost 1 · degree 5');
});

test('a setting takes effect at once', async () => {
  await workbench.openFile('settings.fvsg', K4);
  const hint = workbench.editor.getByText('x=1/3').first();
  await hint.waitFor();
  workbench.setSettings({ 'fvsg.inlayHints': false });
  await hint.waitFor({ state: 'hidden' });
});

test('an untrusted workspace is solved, and closing a file clears its problems', async () => {
  await workbench.openFile('forest.fvsg', 'aa -- bb\naa -- bb\n');
  await workbench.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  await workbench.clickLens(/^Primal-dual$/);
  await workbench.notification('delete nothing').waitFor();
  const problems = () => workbench.page.locator('[id="status.problems"]').innerText();
  await expect.poll(problems).toMatch(/1/);
  await workbench.command('View: Close Editor');
  await expect.poll(problems).not.toMatch(/1/);
});

test('both lenses run their algorithm and mark the set', async () => {
  await workbench.openFile('lenses.fvsg', BUTTERFLY);
  await workbench.lens('optimum 1 · gap 3').waitFor();
  await workbench.clickLens(/^Primal-dual$/);
  await workbench.notification('Primal-dual: delete {hub}; cost 1, lower bound 1').waitFor();
  await expect.poll(markCount).toBe(2);
  await workbench.clickLens(/^Iterative rounding$/);
  await workbench.notification(/rounding on orient: .*lower bound 1\/3.*, ratio 3/).waitFor();
  await workbench.append('vertex hub cost 9\n');
  await expect.poll(markCount).toBe(0);
});

test('the palette chooses the relaxation and the problem', async () => {
  await workbench.openFile('palette.fvsg', K4);
  await workbench.command('fvsg: Choose Relaxation');
  await workbench.pick('strong');
  await workbench.lens('fvs: strong LP = 3/2').waitFor();
  await workbench.command('fvsg: Choose Problem');
  await workbench.pick('pfds');
  await workbench.lens('pfds: orient-2pt LP = 1').waitFor();
  await workbench.command('fvsg: Run Primal-Dual');
  await workbench.notification('cost 1, lower bound').waitFor();
  await workbench.page.locator('[id="status.languageStatus"]').click();
  await workbench.page
    .locator('.hover-language-status', { hasText: 'orient-2pt LP = 1' })
    .waitFor();
});

test('a row of the comparison switches the hovers', async () => {
  await workbench.openFile('compare.fvsg', K4);
  await workbench.lens('optimum 2').waitFor();
  await workbench.clickLens('Compare');
  const table = workbench.webview();
  await table.getByText('Choose a row').waitFor();
  expect(await table.locator('tr[data-row]').count()).toBe(9);
  expect(await table.locator('figure svg.bound').count()).toBe(9);
  await table.getByRole('button', { name: 'Markdown' }).click();
  await table.getByText('Copied as Markdown').waitFor();
  const copied = await workbench.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain('| strong | 3/2 | optimal |');
  await table
    .getByRole('row', { name: /^strong/ })
    .getByText('3/2 = 1.5')
    .click();
  await table.getByRole('button', { name: 'strong', pressed: true }).waitFor();
  await expect.poll(() => workbench.hover('bb')).toContain('strong LP = 3/2');
  await workbench.append('aa -- aa\n');
  await table.getByText('Outdated').waitFor();
});

test('exact shows its best set while it runs, and Stop keeps it', async () => {
  await workbench.openFile('hard.fvsg', randomGraph(400, 2000));
  await workbench.command('fvsg: Run Exact Solver');
  await workbench.notification(/Exact: cost \d+, lower bound/).waitFor();
  await workbench.clickLens('Stop exact');
  await workbench.notification('Exact stopped early. Best so far').waitFor();
});

test('an export asks before it replaces a file', async () => {
  await workbench.openFile('export.fvsg', BUTTERFLY);
  const target = path.join(workbench.folder, 'export-lp.json');
  fs.writeFileSync(target, 'precious');
  await workbench.command('fvsg: Export Result');
  await workbench.pick('LP solution');
  const dialog = workbench.page.locator('.quick-input-widget');
  await expect.poll(() => dialog.locator('input[type=text]').inputValue()).toBe(target);
  await workbench.page.keyboard.press('Enter');
  await dialog.getByText('already exists').waitFor();
  expect(fs.readFileSync(target, 'utf8')).toBe('precious');
  await dialog.getByRole('button', { name: 'OK' }).click();
  await workbench.notification('Wrote export-lp.json').waitFor();
  expect(JSON.parse(fs.readFileSync(target, 'utf8')).certificate.bound).toBe('1/3');
});

test('the export of the exact result has a proof', async () => {
  await workbench.openFile('proved.fvsg', 'clique a b c d e f g\n');
  const target = path.join(workbench.folder, 'proved-exact.json');
  await workbench.command('fvsg: Export Result');
  await workbench.pick('Exact');
  const input = workbench.page.locator('.quick-input-widget input[type=text]');
  await expect.poll(() => input.inputValue()).toBe(target);
  await workbench.page.keyboard.press('Enter');
  await workbench.notification('Wrote proved-exact.json').waitFor();
  expect(JSON.parse(fs.readFileSync(target, 'utf8')).certificate.proof.bound).toBe('5');
});

test('names that look like markup stay text in hovers, messages and the comparison', async () => {
  const names = ['"[a](command:x)"', '"<img src=x onerror=alert(1)>"'];
  const loops = names.map((name) => `${name} -- ${name}\n`).join('');
  await workbench.openFile('names.fvsg', `# Names\n\n${loops}`);
  await workbench.lens('optimum 2').waitFor();
  for (const [i, word] of ['command', 'onerror'].entries()) {
    expect(await workbench.hover(word)).toContain(`${names[i]} · x = 1`);
    expect(await workbench.page.locator('.monaco-hover:visible :is(a, img)').count()).toBe(0);
  }
  await workbench.clickLens(/^Primal-dual$/);
  const message = workbench.notification(names[1]).locator('.notification-list-item-message');
  expect((await message.innerText()).replace('\u200b', '')).toContain(names[0]);
  expect(await message.locator('a, img').count()).toBe(0);
  await workbench.clickLens('Compare');
  await workbench.webview().getByText(names.join(', ')).waitFor();
});
