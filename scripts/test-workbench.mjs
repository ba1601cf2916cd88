// Runs the workbench tests, or says why this machine cannot. Other arguments go to vitest.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './programs.mjs';
import { obstacleToSandbox } from './workbench/sandbox.mjs';

const args = process.argv.slice(2);
if (args.includes('--newest')) process.env.FVSG_WORKBENCH = 'newest';

const obstacle = process.env.FVSG_REQUIRE_WORKBENCH ? undefined : obstacleToSandbox();
if (obstacle) {
  console.log(`SKIPPED: the workbench tests did not run. ${obstacle}
"npm run test:desktop" tests the extension in desktop VS Code.`);
} else {
  const vitest = path.join(ROOT, 'node_modules/vitest/vitest.mjs');
  const config = ['--config', 'test/workbench/vitest.config.mts'];
  const own = args.filter((arg) => arg !== '--newest');
  const options = { cwd: ROOT, stdio: 'inherit' };
  const { status } = spawnSync(process.execPath, [vitest, 'run', ...config, ...own], options);
  process.exitCode = status ?? 1;
}
