// Starts code-server on loopback, behind a password, with a profile of its own.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { run } from '../programs.mjs';
import { installCodeServer } from './install.mjs';

/** Turns off the workbench's network use, its welcome messages, and what takes room from the text. */
export const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.settings.enableNaturalLanguageSearch': false,
  'json.schemaDownload.enable': false,
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'git.enabled': false,
  'editor.minimap.enabled': false,
};

export const settingsFileOf = (profile) => path.join(profile, 'data/User/settings.json');

function addressOf(server, logFile) {
  return new Promise((resolve, reject) => {
    let printed = '';
    const read = (chunk) => {
      fs.appendFileSync(logFile, chunk);
      printed = (printed + chunk).slice(-4000);
      const match = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(printed);
      if (match) resolve(match[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('error', reject);
    server.on('exit', () => reject(new Error(`code-server did not start:\n${printed}`)));
  });
}

/** `profile` is a folder for its settings and log, and `extensions` are .vsix files. Port 0 picks one. */
export async function serveWorkbench({ build, profile, extensions, port = 0, env, flags = [] }) {
  const { node, folder, entry } = installCodeServer(build);
  const settingsFile = settingsFileOf(profile);
  fs.mkdirSync(path.dirname(settingsFile), { recursive: true });
  if (!fs.existsSync(settingsFile)) fs.writeFileSync(settingsFile, JSON.stringify(QUIET_SETTINGS));
  const password = randomBytes(12).toString('hex');
  const config = path.join(profile, 'config.yaml');
  fs.writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });

  // Inherited, these would override the password and port, or hand over to a running VS Code.
  const inherited = Object.entries(env ?? process.env).filter(
    ([name]) => !/^(PASSWORD|HASHED_PASSWORD|PORT|CODE_SERVER_.*|VSCODE_.*)$/.test(name),
  );
  const options = { env: { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}' } };
  const args = [entry, '--config', config, '--user-data-dir', path.join(profile, 'data')];
  args.push('--extensions-dir', path.join(profile, 'extensions'));
  const installs = extensions.flatMap((vsix) => ['--install-extension', vsix]);
  if (installs.length > 0) run(node, [...args, ...installs, '--force'], options);

  const takesVsCodeOptions = fs
    .readFileSync(path.join(folder, 'out/node/cli.js'), 'utf8')
    .includes('vscode-option');
  args.push(...flags.filter((flag) => takesVsCodeOptions || !flag.startsWith('--vscode-option')));
  args.push('--bind-addr', `127.0.0.1:${port}`, '--disable-telemetry', '--disable-update-check');
  args.push('--disable-getting-started-override', '--disable-proxy');
  // Its own process group, so that ending it also ends the extension hosts.
  const server = spawn(node, args, { ...options, detached: true });
  const exited = once(server, 'exit');
  const kill = () => {
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.on('exit', kill);
  const origin = await addressOf(server, path.join(profile, 'server.log'));
  return {
    origin,
    password,
    exited,
    async stop() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}

/** The address of a workbench that has `folder` open. `payload` holds VS Code's own options. */
export function addressFor(origin, folder, payload) {
  const query = { folder, ...(payload && { payload: JSON.stringify(payload) }) };
  return `${origin}/?${new URLSearchParams(query)}`;
}

export const remoteUri = (origin, file) => `vscode-remote://${new URL(origin).host}${file}`;
