// Bundles everything that ships into dist/, which then needs no node_modules beside it.
import fs from 'node:fs';
import { build } from 'esbuild';
import { browserBundle } from './bundles/browser.mjs';
import { writeDeclarations } from './bundles/declarations.mjs';
import { copySolvers, nodeBundles } from './bundles/node.mjs';
import { writeNotices } from './bundles/notices.mjs';

fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist');
copySolvers('dist');
const innerBuilds = [];
const bundles = [
  ...nodeBundles(),
  browserBundle({ onInnerBuild: (each) => innerBuilds.push(each) }),
];
const builds = Promise.all(bundles.map((options) => build(options)));
await writeDeclarations();
writeNotices([...(await builds), ...innerBuilds]);
