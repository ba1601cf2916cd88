import { expect, test } from 'vitest';
import { GraphView, scatteredGraph, THEMES } from './graph-view.mjs';
import { useWorkbench } from './harness';

const workbench = useWorkbench();
const BUTTERFLY = 'vertex hub cost 3/2\ncycle hub aa bb\ncycle hub cc dd\n';

const columnOf = (view, column) =>
  view.frame.locator(`#table [role=gridcell]:nth-child(${column})`).allInnerTexts();
const near = ({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
const cursorLine = () => workbench.editor.locator('.active-line-number').innerText();

test('the view fills vertices by x, marks the solution, and follows edits and themes', async () => {
  const view = await GraphView.open(workbench, 'filled.fvsg', 'clique aa bb cc dd\n');
  await view.says('lp', 'LP = 4/3');
  await expect.poll(() => view.pixelsOf('fill')).toBeGreaterThan(400);
  expect(await view.pixelsOf('chosen')).toBe(0);

  await view.run();
  await view.says('run', '2 vertices, cost 2');
  await view.says('legend', 'in the solution');
  expect(
    Number(await view.frame.getByRole('meter').getAttribute('aria-valuenow')),
  ).toBeGreaterThanOrEqual(50);
  for (const theme of Object.keys(THEMES)) {
    await view.setTheme(theme);
    await expect.poll(() => view.pixelsOf('chosen')).toBeGreaterThan(200);
  }
  await view.press('What remains');
  await view.drawn(2);
  await view.press('What remains');

  const before = await view.find('cc');
  await workbench.append('aa -- aa\n');
  await view.says('lp', 'LP = 2');
  await view.says('run', 'outdated');
  await workbench.append('vertex aa cost -1\n');
  await view.says('notice', 'errors');
  const after = await view.find('cc');
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(40);
});

test('the drawing, the table, the rows and the text point at each other', async () => {
  const view = await GraphView.open(workbench, 'linked.fvsg', BUTTERFLY);
  await view.says('lp', 'LP = 3/2');
  const { x, y } = await view.find('dd');
  await workbench.page.mouse.move(x, y);
  await view.says('tooltip', 'cost 1, degree 2');
  await workbench.page.mouse.click(x, y);
  await expect.poll(cursorLine).toBe('3');
  await workbench.clickWord('bb');
  await expect.poll(() => view.selected()).toEqual(['bb']);

  await view.press('Vertices');
  await view.frame.getByRole('button', { name: 'Vertex', exact: true }).press('Enter');
  expect(await columnOf(view, 1)).toEqual(['aa', 'bb', 'cc', 'dd', 'hub']);
  expect(await columnOf(view, 4)).toEqual(['0', '0', '0', '0', '1']);
  for (const key of ['End', 'Home', 'ArrowDown', 'Enter'])
    await view.frame.getByRole('grid').press(key);
  await expect.poll(cursorLine).toBe('2');
  await view.press('x');
  expect((await columnOf(view, 1))[0]).toBe('hub');

  await view.press('Tight rows');
  expect(await view.pixelsOf('lit')).toBe(0);
  await view.frame
    .getByRole('option', { name: /^cycle/ })
    .first()
    .click();
  await expect.poll(() => view.pixelsOf('lit')).toBeGreaterThan(500);
});

test('zoom and a pinned vertex survive an edit and a reload, and Fit goes back', async () => {
  const view = await GraphView.open(workbench, 'pinned.fvsg', BUTTERFLY);
  const { mouse } = workbench.page;
  const drag = async (from, dx, dy) => {
    const [x, y] = [Math.round(from.x), Math.round(from.y)];
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + dx, y + dy, { steps: 3 });
    await mouse.up();
  };
  const places = async () => [await view.find('aa'), await view.find('hub'), await view.find('dd')];
  const width = ([left, , right]) => right.x - left.x;
  await view.says('lp', 'LP =');
  const fitted = await places();
  await view.press('Zoom out');
  const [aa, hub, dd] = await places();
  expect(width([aa, hub, dd])).toBeCloseTo(width(fitted) / 1.4, -1);
  await drag(aa, -20, 30);
  await drag({ x: hub.x, y: hub.y + 150 }, 10, 0);
  const arranged = [
    { x: Math.round(aa.x) - 10, y: Math.round(aa.y) + 30 },
    ...[hub, dd].map(({ x, y }) => ({ x: x + 10, y })),
  ];
  expect(await places()).toEqual(arranged.map(near));

  await workbench.append('cc -- new\n');
  await view.drawn(6);
  await expect.poll(() => view.frame.locator('#lp').innerText()).not.toContain('outdated');
  expect(await places()).toEqual(arranged.map(near));
  await workbench.clickWord('hub');
  await workbench.page.keyboard.press('Control+S');
  await workbench.page.locator('.tab.dirty').waitFor({ state: 'detached' });
  await Promise.all([
    workbench.page.waitForEvent('load'),
    workbench.command('Developer: Reload Window'),
  ]);
  await view.says('lp', 'LP =');
  expect(await places()).toEqual(arranged.map(near));
  expect(await view.frame.locator('.mark.pinned').getAttribute('data-vertex')).toBe('aa');
  await view.press('Fit');
  expect(width(await places())).toBeGreaterThan(width(arranged));
});

test('a run is stepped through, forwards and back', async () => {
  const view = await GraphView.open(workbench, 'steps.fvsg', `${BUTTERFLY}dd -- tail\n`);
  await view.run();
  await view.press('Steps');
  await view.says('sentence', 'At the start every dual is 0');
  await view.press('Next step');
  await view.says('sentence', 'Prune tail');
  await view.press('Next step');
  await view.says('sentence', /Raise the dual of the cycle .* by 1: .* becomes tight/);
  await view.says('legend', 'share of cost paid');
  await view.press('Last step');
  await view.press('Previous step');
  await view.says('sentence', /Reverse-delete: .* goes back/);

  await workbench.command('fvsg: Run Iterative Rounding');
  await view.says('sentence', 'At the start nothing is taken');
  await workbench.command('Clear All Notifications');
  await view.press('Next step');
  await view.says('sentence', 'value 3/2; take each vertex with x ≥ 1/2: hub.');
});

test('names stay plain text in the view and in every export', async () => {
  const names = ['<img src=x onerror=alert(1)>', '[a](command:x)', 'a_%&\\'];
  const text = `cycle ${names.map((name) => JSON.stringify(name)).join(' ')}\n`;
  const view = await GraphView.open(workbench, 'names.fvsg', text);
  const markup = view.frame.locator('img, a');
  await view.press('Vertices');
  expect([await columnOf(view, 1), await markup.count()]).toEqual([names, 0]);
  await view.press('Tight rows');
  await view.says('rows', names[0]);
  await view.run();
  await view.press('Steps');
  await view.says('sentence', 'At the start');
  await view.press('Next step');
  await view.says('sentence', names[1]);
  expect(await markup.count()).toBe(0);

  const svg = String(await view.exported('SVG', 'step.svg'));
  expect(svg).toContain('>&#60;img src=x onerror=alert(1)&#62;</text>');
  expect(svg).toContain('Raise the dual');
  expect(svg).not.toMatch(/<img|<a\b/);
  expect(String(await view.exported('TikZ', 'step.tex'))).toContain(
    'a{\\_}{\\%}{\\&}{\\textbackslash}',
  );
  const png = await view.exported('PNG', 'step.png');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeCloseTo(4 * Number(/width="([\d.]+)"/.exec(svg)[1]), -1);

  // A panel behind another tab has no page, until the command brings it back.
  await view.stage.click({ position: { x: 5, y: 5 } });
  await workbench.openFile('cover.txt', 'In front of the view');
  await workbench.page.keyboard.press('Control+1');
  const again = await view.exported('SVG', 'again.svg', () =>
    workbench.command('fvsg: Export Drawing'),
  );
  expect(String(again)).toContain('[a](command:x)');
});

test('5,000 vertices are drawn whole, and a larger graph as a neighbourhood', async () => {
  const view = await GraphView.open(workbench, 'large.fvsg', scatteredGraph(5000, 6000));
  await view.drawn(5000);
  await view.press('Vertices');
  await view.frame.getByRole('grid').press('End');
  expect(await view.selected()).toEqual(['v4999']);
  expect(await columnOf(view, 1)).toContain('v4999');
  expect((await columnOf(view, 1)).length).toBeLessThan(40);

  await workbench.page.keyboard.press('Control+1');
  await workbench.openFile('larger.fvsg', 'path 1..100000\n');
  await view.says('neighbourhood', 'limit of 10,000 vertices');
  await view.frame.getByRole('searchbox').fill('777');
  await view.says('neighbourhood', 'Neighbourhood of 777.');
  await view.frame.getByRole('combobox').selectOption('3');
  await view.drawn(7);
});
