import { expect, test } from 'vitest';
import { useWorkbench } from './harness';

const workbench = useWorkbench();

test("the installed extension's page shows its picture, with no network", async () => {
  await workbench.command('View: Show Extensions');
  await workbench.page.locator('.extension-list-item', { hasText: 'fvsg' }).first().click();
  await workbench.webview().getByText('First steps').waitFor();
  const picture = workbench.webview().locator('img');
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(1000);
  await workbench.screenshot('extension-page');
  await workbench.command('View: Show Explorer');
});
