// Opens the built extension on the examples: in desktop VS Code if there is one, else in a browser.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { pack, packageExtension } from './package.mjs';
import { attempt, findProgram, main, ROOT, run } from './programs.mjs';
import { CACHE, installCodeServer } from './workbench/install.mjs';
import { serveWorkbench } from './workbench/serve.mjs';

const EXAMPLES = path.join(ROOT, 'examples');
const STARTER = path.join(ROOT, 'scripts/starter');
/** The starter extension writes here whether fvsg has loaded. */
const REPORT = path.join(ROOT, 'out/start-report.txt');
const LOAD_FLAGS = [ROOT, STARTER].map((folder) => `--extensionDevelopmentPath=${folder}`);

const OTHER_WAYS = `To use fvsg in your own VS Code window, open this folder there and press F5, or run:
  npm run package
  code --install-extension fvsg.vsix`;

function askForReport() {
  fs.mkdirSync(path.dirname(REPORT), { recursive: true });
  fs.writeFileSync(REPORT, '');
  process.on('exit', () => fs.rmSync(REPORT, { force: true }));
}

/** Whether a window reported in time that fvsg has loaded. It throws if the window saw it fail. */
async function hasLoaded(seconds) {
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await sleep(200)) {
    const report = fs.existsSync(REPORT) ? fs.readFileSync(REPORT, 'utf8') : '';
    if (report === 'loaded') return true;
    if (report !== '') throw new Error(`fvsg failed to load. ${report}`);
  }
  return false;
}

/** In the terminal of a remote, container or Codespaces window, `code` only warns of the flag. */
function loadsFromFolder(code) {
  const { stdout, stderr } = attempt(code, [...LOAD_FLAGS, '--version']);
  return !/Ignoring option.*extensionDevelopmentPath/.test(`${stdout}${stderr}`);
}

async function openOnDesktop(code, seconds) {
  askForReport();
  run(code, ['--new-window', ...LOAD_FLAGS, EXAMPLES]);
  console.log('Waiting for VS Code to load fvsg…');
  if (!(await hasLoaded(seconds))) {
    throw new Error(`No VS Code window has loaded fvsg after ${seconds} seconds. It needs VS Code 1.100 or later.
On a slow machine, it may still appear. "npm start -- --browser" opens it in a browser.
${OTHER_WAYS}`);
  }
  console.log('fvsg is open in a new VS Code window.');
}

async function openInBrowser(port) {
  const build = process.env.FVSG_WORKBENCH ?? 'oldest';
  installCodeServer(build);
  // Leaving through `exit` ends the server too.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
  askForReport();
  const { origin, password, exited } = await serveWorkbench({
    build,
    port,
    profile: path.join(CACHE, `profile-${build}`),
    extensions: [
      packageExtension(),
      pack(STARTER, path.join(ROOT, 'out/starter.vsix'), ['--skip-license']),
    ],
    env: { ...process.env, FVSG_CHECKOUT: ROOT },
    flags: ['--disable-workspace-trust', '--ignore-last-opened', EXAMPLES],
  });
  console.log(`
Open this address in a browser. From another machine, forward its port first.

  ${origin}

Password: ${password}

Press Ctrl-C to stop.`);
  const ended = exited.then(() => Promise.reject(new Error('code-server has ended.')));
  await Promise.race([hasLoaded(Infinity), ended]);
  console.log('fvsg has loaded in the browser.');
  await ended;
}

await main(async () => {
  const { values } = parseArgs({
    options: {
      browser: { type: 'boolean' },
      port: { type: 'string', default: '0' },
      wait: { type: 'string', default: '45' },
    },
  });
  if (!(Number(values.wait) > 0)) throw new Error('--wait needs a number of seconds.');
  const code = values.browser ? undefined : findProgram('code');
  if (code && loadsFromFolder(code)) return openOnDesktop(code, Number(values.wait));
  if (code) {
    console.log(`This "code" belongs to a remote window, and cannot load an extension from a folder.
${OTHER_WAYS}
Starting code-server instead…`);
  }
  await openInBrowser(values.port);
});
