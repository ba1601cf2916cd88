// Installs code-server, which holds VS Code's workbench and extension host, from npm alone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findProgram, installPackages, npm, run } from '../programs.mjs';

/** code-server 4.N is VS Code 1.N. `oldest` matches `engines.vscode` in package.json. */
const BUILDS = {
  oldest: { version: '4.100.3', node: '20.20.2' },
  newest: { version: '4.139.1', node: '24.21.0' },
};

/** The native addons that it cannot do without: log files, and ending an orphaned host. */
const ADDONS = ['@vscode/spdlog', 'native-watchdog', '@vscode/native-watchdog'];

export const CACHE =
  process.env.FVSG_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'fvsg');

const majorOf = (version) => version.split('.')[0];

function unpack(specifier, folder) {
  fs.mkdirSync(folder, { recursive: true });
  const archive = npm(['pack', '--silent', specifier], { cwd: folder });
  run('tar', ['xzf', archive, '--strip-components=1'], { cwd: folder });
  fs.rmSync(path.join(folder, archive));
}

function nodePackage(version) {
  const appleSilicon = process.platform === 'darwin' && process.arch === 'arm64';
  return `node-${appleSilicon ? 'bin-' : ''}${process.platform}-${process.arch}@${version}`;
}

function findNodeGyp() {
  const besideNpm = () =>
    path.join(npm(['root', '-g']), 'npm/node_modules/node-gyp/bin/node-gyp.js');
  return process.env.npm_config_node_gyp ?? besideNpm();
}

function compileAddons(folder, node) {
  const gyp = findNodeGyp();
  const env = { ...process.env, npm_config_node_gyp: gyp, JOBS: 'max' };
  const nodeFolder = path.resolve(fs.realpathSync(node), '../..');
  if (fs.existsSync(path.join(nodeFolder, 'include/node'))) env.npm_config_nodedir = nodeFolder;
  for (const addon of ADDONS) {
    const cwd = path.join(folder, 'lib/vscode/node_modules', addon);
    if (fs.existsSync(cwd)) run(process.execPath, [gyp, 'rebuild'], { cwd, env });
  }
  // It checks passwords. Older versions come with no binary.
  const argon2 = path.join(folder, 'node_modules/argon2');
  if (!fs.existsSync(path.join(argon2, 'prebuilds'))) {
    run(process.execPath, ['../.bin/node-pre-gyp', 'rebuild'], { cwd: argon2, env });
  }
}

/** Older builds would download ripgrep. They get the machine's, or go without search. */
function linkRipgrep(folder) {
  const ripgrep = findProgram('rg');
  const home = path.join(folder, 'lib/vscode/node_modules/@vscode/ripgrep');
  const link = path.join(home, 'bin/rg');
  if (!ripgrep || !fs.existsSync(home) || fs.existsSync(link)) return;
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.rmSync(link, { force: true });
  fs.symlinkSync(ripgrep, link);
}

function installInto(folder, build, nodeIn) {
  unpack(`code-server@${build.version}`, folder);
  if (!fs.existsSync(nodeIn(folder))) unpack(nodePackage(build.node), path.join(folder, 'runtime'));
  for (const part of ['.', 'lib/vscode', 'lib/vscode/extensions']) {
    // The packages' own install scripts would fetch binaries from outside the registry.
    const flags = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
    npm(['install', ...flags], { cwd: path.join(folder, part) });
  }
  compileAddons(folder, nodeIn(folder));
}

function locate(name = 'oldest') {
  const build = BUILDS[name];
  if (!build) throw new Error(`No workbench is called "${name}". Use oldest or newest.`);
  const ownNode = majorOf(build.node) !== majorOf(process.versions.node);
  const nodeIn = (folder) => (ownNode ? path.join(folder, 'runtime/bin/node') : process.execPath);
  const folder = path.join(CACHE, `code-server-${build.version}${ownNode ? '-with-node' : ''}`);
  return { build, folder, nodeIn };
}

/** The programs that installing a build needs and this machine lacks. */
export function missingCompilers(name) {
  if (fs.existsSync(locate(name).folder)) return [];
  return ['python3', 'make', 'g++'].filter((tool) => !findProgram(tool));
}

/** Gives the Node and the script that start a build, which it installs on first use. */
export function installCodeServer(name) {
  if (process.platform === 'win32') {
    throw new Error('code-server does not run on Windows. Use desktop VS Code, or WSL.');
  }
  const { build, folder, nodeIn } = locate(name);
  if (!fs.existsSync(folder)) {
    installPackages(missingCompilers(name), 'Building code-server');
    console.log(`Installing code-server ${build.version} in ${folder}. This happens once…`);
    fs.mkdirSync(CACHE, { recursive: true });
    // The folder appears whole or not at all, even if this run is cut short or races another.
    const draft = fs.mkdtempSync(`${folder}.partial-`);
    try {
      installInto(draft, build, nodeIn);
      if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }
  linkRipgrep(folder);
  return { node: nodeIn(folder), folder, entry: path.join(folder, 'out/node/entry.js') };
}
