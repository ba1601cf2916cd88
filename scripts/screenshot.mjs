// Takes the README's picture from the packed extension in the real workbench.
import fs from 'node:fs';
import path from 'node:path';
import { main, ROOT } from './programs.mjs';
import { Workbench } from './workbench/driver.mjs';

const EXAMPLE = 'weighted-grid.fvsg';
const VERTEX = 'c4';
const PICTURE = path.join(ROOT, 'docs/images/editor.png');

async function arrange(workbench) {
  workbench.setSettings({
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.activityBar.location': 'hidden',
    'breadcrumbs.enabled': false,
    'editor.hover.above': false,
  });
  await workbench.openFile(EXAMPLE, fs.readFileSync(path.join(ROOT, 'examples', EXAMPLE)));
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await workbench.lens('optimum').waitFor();
  await workbench.clickLens('Show graph');
  await workbench.webview().getByText('LP =').first().waitFor();
  for (let i = 0; i < 3; i++) await workbench.command('Increase Editor Width');
  await workbench.clickLens(/^Primal-dual$/);
  await workbench.notification('cost').waitFor();
  await workbench.command('Clear All Notifications');
  await workbench.webview().getByText('lower bound').first().waitFor();
  const line =
    (await workbench.text()).split('\n').findLastIndex((each) => each.includes(VERTEX)) + 1;
  while ((await workbench.hover(VERTEX, line)).includes('hover again'));
  // The hover fades in, and the drawing settles.
  await workbench.page.waitForTimeout(1000);
}

await main(async () => {
  const viewport = { width: 1480, height: 800 };
  const workbench = await Workbench.start({ viewport, deviceScaleFactor: 1.5 });
  try {
    await arrange(workbench);
    await workbench.page.screenshot({ path: PICTURE });
    console.log(PICTURE);
  } finally {
    await workbench.stop();
  }
});
