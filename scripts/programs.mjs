// Finding, running and installing the outside programs that the scripts need.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '..');

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  return names
    .flatMap((name) => endings.map((ending) => name + ending))
    .flatMap((file) => folders.map((folder) => path.join(folder, file)))
    .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** Gives the result of `spawnSync`, whether or not the program failed. */
export function attempt(program, args, options = {}) {
  // Windows runs a .cmd file only through its shell, which needs the quotes.
  const shell = program.endsWith('.cmd');
  const quote = (word) => (shell ? `"${word}"` : word);
  return spawnSync(quote(program), args.map(quote), {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    shell,
    ...options,
  });
}

/** Gives the program's standard output. All it printed is shown only if it fails. */
export function run(program, args, options) {
  const { status, error, stdout, stderr } = attempt(program, args, options);
  if (status === 0) return stdout.trim();
  const output = error?.message ?? `${stdout}${stderr}`.trim().split('\n').slice(-30).join('\n');
  throw new Error(`"${path.basename(program)} ${args.join(' ')}" failed:\n${output}`);
}

export function npm(args, options) {
  return run(findProgram('npm') ?? 'npm', args, options);
}

/** What the user must install, if this process cannot install these Debian packages itself. */
export function obstacleToInstalling(packages, purpose) {
  if (packages.length === 0 || (process.getuid?.() === 0 && findProgram('apt-get')))
    return undefined;
  const names = packages.join(' ');
  return (
    `${purpose} needs: ${names}. Install that and try again.\n` +
    `On Debian: sudo apt-get install ${names}`
  );
}

/** Installs Debian packages as root. Anyone else is told what to install. */
export function installPackages(packages, purpose) {
  if (packages.length === 0) return;
  const obstacle = obstacleToInstalling(packages, purpose);
  if (obstacle) throw new Error(obstacle);
  console.log(`Installing ${packages.join(' ')} with apt…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update'], { env });
  run('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], { env });
}

/** Runs a script's work, and reports a failure by its message alone. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
