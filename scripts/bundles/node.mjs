import fs from 'node:fs';
import path from 'node:path';

const ENTRIES = {
  extension: 'client/src/extension.ts',
  server: 'server/src/lsp/main.ts',
  worker: 'server/src/workers/worker.ts',
  'search-thread': 'server/src/solver/exact/scheduler/search-thread-main.ts',
  cli: 'server/src/cli/main.ts',
  library: 'server/src/library/index.ts',
  formats: 'server/src/formats/with-libraries.ts',
  drawing: 'server/src/drawing/index.ts',
  verify: 'server/src/solver/certificates/verify.ts',
};

/** How any Node entry is bundled. glpk.js finds its WebAssembly through `import.meta.url`. */
export const NODE_OPTIONS = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  define: { 'import.meta.url': 'importMetaUrl' },
  banner: { js: `const importMetaUrl = require('node:url').pathToFileURL(__filename).href;` },
  metafile: true,
  logLevel: 'warning',
};

/** Both solvers look for their WebAssembly beside the bundle that holds them. */
export function copySolvers(folder) {
  fs.copyFileSync('node_modules/highs/build/highs.wasm', `${folder}/highs.wasm`);
  fs.copyFileSync('node_modules/glpk.js/dist/glpk.wasm', `${folder}/glpk.wasm`);
}

/** An `import()` of an entry loads that entry's bundle, which keeps cli.js small and quick to start. */
const lazyEntries = {
  name: 'lazy-entries',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: specifier, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const targets = ['.ts', '/index.ts'].map((end) => path.resolve(resolveDir, specifier + end));
      const name = Object.keys(ENTRIES).find((entry) =>
        targets.includes(path.resolve(ENTRIES[entry])),
      );
      return name && { path: `./${name}.js`, external: true };
    });
  },
};

/** esbuild's options for each build of the Node entries. */
export function nodeBundles() {
  const options = {
    ...NODE_OPTIONS,
    outdir: 'dist',
    plugins: [lazyEntries],
    // As `require`, an `import()` does not start Node's loader for ES modules.
    supported: { 'dynamic-import': false },
  };
  const { cli, library, ...others } = ENTRIES;
  return [
    { ...options, entryPoints: others },
    // The library's graphs must be of the same class as those of its caller.
    { ...options, entryPoints: { library }, external: ['graphology'] },
    // On a small graph, compiling this file is the largest part of a command's time.
    { ...options, entryPoints: { cli }, minify: true },
  ];
}
