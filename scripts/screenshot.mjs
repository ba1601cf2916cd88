// Takes the pictures of the README and the docs, from the packed extension in the real workbench.
import fs from 'node:fs';
import path from 'node:path';
import { main, ROOT } from './programs.mjs';
import { Workbench } from './workbench/driver.mjs';

const LOOK = {
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.hover.above': false,
};

const example = (name) => fs.readFileSync(path.join(ROOT, 'examples', name));

/** Opens a file with its drawing, and gives the drawing's page. */
async function draw(workbench, name, text = example(name)) {
  await workbench.openFile(name, text);
  await workbench.lens('optimum').waitFor();
  await workbench.clickLens('Show graph');
  await workbench.webview().getByText('LP =').first().waitFor();
  return workbench.webview();
}

const press = (view, name) => view.getByRole('button', { name, exact: true }).click();

const PICTURES = {
  async editor(workbench) {
    workbench.setSettings({ ...LOOK, 'workbench.colorTheme': 'Default Dark Modern' });
    const view = await draw(workbench, 'weighted-grid.fvsg');
    await workbench.clickLens(/^Primal-dual$/);
    await view.getByText('lower bound').first().waitFor();
    const lines = (await workbench.text()).split('\n');
    const line = lines.findLastIndex((each) => each.includes('c4')) + 1;
    while ((await workbench.hover('c4', line)).includes('hover again'));
  },
  async 'view-step'(workbench) {
    const text = 'vertex hub cost 3/2\ncycle hub a b\ncycle hub c d\nd -- e\n';
    const view = await draw(workbench, 'butterfly.fvsg', text);
    await press(view, 'Primal-dual');
    await view.getByText('lower bound').first().waitFor();
    for (const name of ['Steps', 'Next step', 'Next step']) await press(view, name);
  },
  async 'view-rows'(workbench) {
    const view = await draw(workbench, 'islands.fvsg');
    await press(view, 'Tight rows');
    await view.getByRole('option').first().click();
  },
  async 'view-polytope'(workbench) {
    await workbench.openFile('k5.fvsg', 'problem pfds\nrelaxation orient\nclique v1..v5\n');
    await workbench.clickLens('Polytope');
    const optionsOf = (name) =>
      workbench.webview().getByRole('listbox', { name }).getByRole('option');
    await optionsOf('Extreme points').filter({ hasText: 'v1 = 1/2' }).first().click();
    await optionsOf('Facets').filter({ hasText: 'weak density' }).last().click();
  },
};

await main(async () => {
  const viewport = { width: 1366, height: 768 };
  const workbench = await Workbench.start({ viewport, deviceScaleFactor: 1.5 });
  try {
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    for (const [name, arrange] of Object.entries(PICTURES)) {
      await workbench.reset();
      workbench.setSettings(LOOK);
      await arrange(workbench);
      // A hover fades in, and the drawing settles.
      await workbench.page.waitForTimeout(1000);
      const file = path.join(ROOT, 'docs/images', `${name}.png`);
      await workbench.page.screenshot({ path: file });
      console.log(file);
    }
  } finally {
    await workbench.stop();
  }
});
