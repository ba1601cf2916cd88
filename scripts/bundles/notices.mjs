// Writes the licences of the packages that esbuild really put into the bundles.
import fs from 'node:fs';
import path from 'node:path';

/** These packages carry a compiled solver, which has authors of its own. */
const COMPILED_IN = {
  highs:
    'highs.wasm is the HiGHS solver (https://highs.dev), by the HiGHS team, under the MIT ' +
    'License, compiled with Emscripten.',
  'glpk.js':
    'glpk.wasm is the GNU Linear Programming Kit, by Andrew Makhorin, copyright the Free ' +
    'Software Foundation, under the GNU General Public License, version 3 or later, compiled ' +
    'with Emscripten. Its source is at https://www.gnu.org/software/glpk/, and the scripts that ' +
    'build it are in the glpk.js package.',
};

function bundledFolders(builds) {
  const folders = new Set(Object.keys(COMPILED_IN).map((name) => `node_modules/${name}`));
  const outputs = builds.flatMap(({ metafile }) => Object.values(metafile.outputs));
  for (const [input, { bytesInOutput }] of outputs.flatMap(({ inputs }) =>
    Object.entries(inputs),
  )) {
    const folder = /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder && bytesInOutput > 0) folders.add(folder);
  }
  return [...folders];
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(
    fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
  );
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice|third-?party)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replace(/\r/g, '').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled but states no licence.`);
  if (texts.length === 0) {
    const by = author ? `By ${author.name ?? author}. ` : '';
    texts.push(`${by}The package has no licence file: see https://spdx.org/licenses/${license}.`);
  }
  const title = `${name} ${version}${license ? ` (${license})` : ''}`;
  return [`${title}\n${'='.repeat(title.length)}`, COMPILED_IN[name], ...texts]
    .filter(Boolean)
    .join('\n\n');
}

/** `builds` are esbuild results with metafiles. */
export function writeNotices(builds) {
  const notices = [...new Set(bundledFolders(builds).map(noticeOf))].sort();
  const introduction = 'fvsg is under the GPL-3.0. Its bundles contain the following software.';
  fs.writeFileSync(
    'dist/THIRD-PARTY-NOTICES.txt',
    `${[introduction, ...notices].join('\n\n\n')}\n`,
  );
}
