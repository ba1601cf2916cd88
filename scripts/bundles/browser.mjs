import path from 'node:path';
import { build } from 'esbuild';

const OPTIONS = {
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
  metafile: true,
};

const WORKER_MODULE = 'layout-worker-source';

/** A webview may start a worker only from a blob, so the page carries the worker's source. */
function workerSource(onInnerBuild) {
  return {
    name: WORKER_MODULE,
    setup(bundler) {
      const filter = new RegExp(`^${WORKER_MODULE}$`);
      bundler.onResolve({ filter }, () => ({ path: WORKER_MODULE, namespace: WORKER_MODULE }));
      let watchFiles = [];
      bundler.onLoad({ filter, namespace: WORKER_MODULE }, async () => {
        const entryPoints = ['client/webview/layout-worker.ts'];
        const options = { ...OPTIONS, entryPoints, write: false, logLevel: 'silent' };
        const worker = await build(options).catch((failure) => failure);
        if (!worker.outputFiles) return { errors: worker.errors, watchFiles };
        onInnerBuild?.(worker);
        watchFiles = Object.keys(worker.metafile.inputs).map((file) => path.resolve(file));
        const source = JSON.stringify(worker.outputFiles[0].text);
        return { contents: `export const LAYOUT_WORKER_SOURCE = ${source};`, watchFiles };
      });
    },
  };
}

/** esbuild's options for the graph view's page. `onInnerBuild` gets the result for its worker. */
export function browserBundle({ outdir = 'dist/webview', onInnerBuild } = {}) {
  return {
    ...OPTIONS,
    entryPoints: ['client/webview/main.ts', 'client/webview/style.css'],
    inject: [WORKER_MODULE],
    plugins: [workerSource(onInnerBuild)],
    outdir,
  };
}
