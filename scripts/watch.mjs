// Bundles with source maps, and again after every change. .vscode/tasks.json reads what it prints.
import fs from 'node:fs';
import { context } from 'esbuild';
import { browserBundle } from './bundles/browser.mjs';
import { copySolvers, nodeBundles } from './bundles/node.mjs';

const bundles = [...nodeBundles(), browserBundle()];
/** Each bundle's last errors. It has no entry while it is being built. */
const errorsOf = new Map();

function describe({ location, text }) {
  if (!location) return `error: ${text}`;
  return `${location.file}:${location.line}:${location.column + 1}: error: ${text}`;
}

function reporter(bundle) {
  return {
    name: 'reporter',
    setup(bundler) {
      bundler.onStart(() => {
        if (errorsOf.size === bundles.length) console.log('Building');
        errorsOf.delete(bundle);
      });
      bundler.onEnd(({ errors }) => {
        errorsOf.set(bundle, errors.map(describe));
        if (errorsOf.size < bundles.length) return;
        const lines = new Set([...errorsOf.values()].flat());
        for (const line of lines) console.log(line);
        console.log(`${lines.size > 0 ? 'Failed' : 'Built'}. Watching for changes.`);
      });
    },
  };
}

console.log('Building');
fs.mkdirSync('dist', { recursive: true });
copySolvers('dist');
for (const bundle of bundles) {
  const plugins = [...bundle.plugins, reporter(bundle)];
  const options = { ...bundle, plugins, minify: false, sourcemap: true, logLevel: 'silent' };
  await (await context(options)).watch();
}
