// An ESLint rule: in every folder, the files and subfolders import each other in one direction only.
// A cycle between files is also a cycle in the folder that holds them all, so one test finds both.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const SUFFIXES = ['', '.ts', '.d.ts', `${path.sep}index.ts`];

const isFile = (file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;

/** The project's own files that `text` imports: static, dynamic and type imports alike. */
function importsIn(file, text) {
  const own = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName[0] === '.');
  return own.flatMap(({ fileName, pos }) => {
    const base = path.resolve(path.dirname(file), fileName);
    const target = SUFFIXES.map((suffix) => base + suffix).find(isFile);
    return target && /\.m?[jt]s$/.test(target) ? { target, position: pos } : [];
  });
}

const cache = new Map();

/** An editor keeps ESLint running, so a file is read again once it has changed. */
function storedImportsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    cache.set(file, { mtimeMs, imports: importsIn(file, fs.readFileSync(file, 'utf8')) });
  }
  return cache.get(file).imports;
}

function sourcesIn(entry) {
  if (isFile(entry)) return [entry];
  const names = fs.readdirSync(entry, { recursive: true });
  return names.filter((name) => /\.m?[jt]s$/.test(name)).map((name) => path.join(entry, name));
}

/** The name of the entry of `folder` that holds `file`; `..` if the file is elsewhere. */
const entryOf = (folder, file) => path.relative(folder, file).split(path.sep)[0];

/** A chain of imports among the entries of `folder`, or undefined if there is none. */
function findChain(folder, from, to, seen = new Set(['..'])) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of sourcesIn(path.join(folder, from)).flatMap(storedImportsOf)) {
    const rest = findChain(folder, entryOf(folder, target), to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

function faultOf(file, target, levels) {
  let folder = path.dirname(file);
  while (entryOf(folder, target) === '..') folder = path.dirname(folder);
  const [from, to] = [entryOf(folder, file), entryOf(folder, target)];
  const order = levels.get(folder);
  if (order) {
    const unlisted = [from, to].find((entry) => !order.includes(entry));
    if (unlisted) return `Give ${unlisted} a level in eslint.config.mjs.`;
    if (order.indexOf(to) < order.indexOf(from)) return undefined;
    return `${from} may not import ${to}, which is on a higher level.`;
  }
  const back = findChain(folder, to, from);
  return back && `This import closes a cycle: ${[from, ...back].join(' → ')}.`;
}

/** Its option maps a folder to its entries, lowest level first. */
export const oneWayImports = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create({ cwd, filename, options, sourceCode, report }) {
    const listed = Object.entries(options[0] ?? {});
    const levels = new Map(listed.map(([folder, order]) => [path.resolve(cwd, folder), order]));
    return {
      Program() {
        for (const { target, position } of importsIn(filename, sourceCode.text)) {
          const message = faultOf(filename, target, levels);
          if (message) report({ loc: sourceCode.getLocFromIndex(position), message });
        }
      },
    };
  },
};
