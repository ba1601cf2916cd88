import path from 'node:path';
import { expect, test } from 'vitest';
import { useWorkbench } from './harness';

const workbench = useWorkbench();

async function chooseFile(name) {
  const dialog = workbench.page.locator('.quick-input-widget');
  await dialog.getByRole('button', { name: 'Import' }).waitFor();
  await dialog.locator('.monaco-list-row', { hasText: '..' }).first().waitFor();
  await workbench.answer(path.join(workbench.folder, name));
}

test('the palette imports a table into a new document, and adds costs', async () => {
  workbench.writeFile(
    'people.csv',
    'Source;Target\r\nFox, G;Penn\r\nPenn;Keith\r\nKeith;Fox, G\r\nKeith;Penn\r\n',
  );
  workbench.writeFile('prices.csv', 'id,cost\n"Fox, G",7\nPenn,2.5\nKeith,9\n');
  // The palette lists the extension's commands only once the window has found the extension.
  await workbench.openFile('before-import.fvsg', 'a -- b\n');
  await workbench.command('fvsg: Import Graph');
  await chooseFile('people.csv');
  await workbench.lens('LP = 1').waitFor();
  await workbench.page.locator('.tab.active[aria-label*="Untitled"]').waitFor();
  expect(await workbench.text()).toContain('"Fox, G" -- Penn\nPenn -- Keith\nKeith -- "Fox, G"');

  const notice = workbench.notification('people.csv, line 5: Merged 1 repeated edge');
  await notice.waitFor();
  await workbench.screenshot('import');
  await notice.getByRole('button', { name: 'Add Costs' }).click();
  await chooseFile('prices.csv');
  await workbench.lens('LP = 5/2').waitFor();
});

test("the explorer's menu imports one of several graphs, and explains a bad file", async () => {
  workbench.writeFile('a-few.g6', 'Bw\nC~\n');
  workbench.writeFile('a-bad.col', 'p edge 2 1\ne 0 1\n');
  const importFromMenu = async (name) => {
    await workbench.command('Refresh Explorer');
    await workbench.page.getByRole('treeitem', { name }).click({ button: 'right' });
    // A menu ignores a click that comes as it opens.
    await workbench.page.getByRole('menuitem', { name: 'Import Graph' }).click({ delay: 250 });
  };
  await importFromMenu('a-few.g6');
  await workbench.page.getByText('This file holds 2 graphs').first().waitFor();
  await workbench.answer('2');
  await workbench.lens('LP = 4/3').waitFor();
  await importFromMenu('a-bad.col');
  await expect
    .poll(() => workbench.notification('a-bad.col').textContent())
    .toContain('line 2: There is no vertex 0');
});

test('Import says how it read a table, and takes other columns', async () => {
  workbench.writeFile('trips.csv', ',from,to,via\n0,a,b,c\n1,b,c,a\n2,c,a,d\n3,c,d,b\n');
  await workbench.openFile('before-columns.fvsg', 'a -- b\n');
  await workbench.command('fvsg: Import Graph');
  await chooseFile('trips.csv');
  const notice = workbench.notification('columns "from" and "to": 4 vertices and 4 edges');
  await expect.poll(() => notice.textContent()).toContain('a -- b, b -- c, c -- a, …');
  await workbench.screenshot('import-reading');
  await notice.getByRole('button', { name: 'Change Format or Columns' }).click();
  await workbench.pick('Columns…');
  await workbench.row('via').waitFor();
  await workbench.screenshot('import-columns');
  await workbench.pick('via');
  await workbench.page.getByPlaceholder('the other end').waitFor();
  await workbench.pick('from');
  await expect.poll(() => workbench.text()).toContain('c -- a\na -- b\nd -- c\nb -- c');
  expect(await workbench.page.locator('.tab[aria-label*="Untitled"]').count()).toBe(1);
});

test('Import asks which of two readings is meant, and names vertices by their labels', async () => {
  workbench.writeFile('either.txt', '4 3\n1 2\n2 3\n2 4\n');
  workbench.writeFile('named.dot', 'graph { n0 [label=Ann]; n1 [label=Bo]; n0 -- n1 }');
  await workbench.openFile('before-choice.fvsg', 'a -- b\n');
  await workbench.command('fvsg: Import Graph');
  await chooseFile('either.txt');
  await workbench.row('line of counts').waitFor();
  await workbench.screenshot('import-choice');
  await workbench.pick('line of counts');
  await expect.poll(() => workbench.text()).toMatch(/3 edges\.\n\n?1 -- 2/);
  await workbench.command('fvsg: Import Graph');
  await chooseFile('named.dot');
  await expect.poll(() => workbench.text()).toContain('Ann -- Bo');
});

test('one quick fix converts pasted adjacency lists', async () => {
  await workbench.openFile('pasted-lists.fvsg', 'a -- b\n');
  await workbench.append('1: 2 3\n2: 1 3\n3: 1 2');
  await workbench.editor.locator('.squiggly-error').nth(2).waitFor();
  await workbench.page.keyboard.press('Control+.');
  await workbench.page.locator('.action-widget').getByText('Convert from adjacency').waitFor();
  await workbench.screenshot('paste');
  await workbench.page.keyboard.press('Enter');
  await expect.poll(() => workbench.text()).toContain('a -- b\n1 -- 2\n1 -- 3\n2 -- 3');
});
