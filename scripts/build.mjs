// Bundles everything that ships into dist/, which then needs no node_modules beside it.
import fs from 'node:fs';
import { buildBrowserBundles } from './bundles/browser.mjs';
import { writeDeclarations } from './bundles/declarations.mjs';
import { buildNodeBundles } from './bundles/node.mjs';
import { writeNotices } from './bundles/notices.mjs';

fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist');
const bundles = Promise.all([buildNodeBundles(), buildBrowserBundles()]);
await writeDeclarations();
writeNotices(await bundles);
