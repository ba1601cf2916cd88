// Reads what NetworkX, pandas, NumPy, igraph and Graphviz really write.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { seededRandom } from '../../server/src/core/numbers/random';
import { folder } from '../cli/support';
import { canonical, chooser } from '../formats/shapes';
import { readAll } from '../formats/support';
import { edgesOf } from '../support/graphs';

const run = (program, args, input = '') =>
  execFileSync(program, args, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
const graphOf = ({ instance }) => canonical({ names: instance.names, edges: edgesOf(instance) });
const named = ({ names, edges }) =>
  canonical({ names, edges: edges.map((ends) => ends.map((name) => names.indexOf(name))) });

const WRITTEN = run(process.env.PYTHON ?? 'python3', [
  path.join(__dirname, 'write-graphs.py'),
  folder,
])
  .match(/.+/g)
  .map((line) => JSON.parse(line));

test.each(WRITTEN)('$file', async (written) => {
  const content = fs.readFileSync(path.join(folder, written.file));
  const names = /-ig\./.test(written.file) ? 'label' : undefined;
  const outcome = await readAll(content, written.file, { names }).catch((error) => error);
  if (Array.isArray(outcome)) return expect(outcome.map(graphOf)).toEqual([named(written)]);
  // Only these texts can mean two graphs. The right one must be on offer.
  expect(written.file, outcome.message).toMatch(/no-header|crosstab|weighted\.txt/);
  expect(outcome.alternatives.map(({ graph }) => graphOf(graph))).toContainEqual(named(written));
});

function randomDot({ below, pick, flip }) {
  const directed = flip();
  const node = () =>
    pick(['a', 'b', 'c', 'D', '"a"', '1', '-2.5', '"x y"', '<b>', 'é', 'c:p', 'b:p:n']);
  const some = (make, most, joiner) => Array.from({ length: 1 + below(most) }, make).join(joiner);
  const group = (depth) =>
    depth < 3 && below(4) === 0
      ? `${pick(['', 'subgraph ', 'subgraph s ', 'SubGraph t '])}{ ${body(depth + 1)} }`
      : some(node, pick([1, 1, 2]), ', ');
  const statement = (depth) =>
    below(6) === 0
      ? pick(['rank=same', 'node [shape=box]', 'edge [key=1]', 'graph [a=b]', '/* a -- b */ a'])
      : some(() => group(depth), 3, directed ? ' -> ' : ' -- ') +
        pick(['', '', ' [key=1]', ' [key=2, a=b][c=d]']);
  const body = (depth) => some(() => statement(depth), depth === 0 ? 5 : 2, pick(['; ', '\n']));
  return `${directed ? 'digraph' : pick(['graph', 'graph G'])} { ${body(0)} }\n`;
}

const LIST = String.raw`BEG_G { printf("G\n") } N { printf("N\t%s\n", name) } E { printf("E\t%s\t%s\n", tail.name, head.name) }`;

test('DOT agrees with Graphviz', async () => {
  const choose = chooser(seededRandom(Number(process.env.FVSG_SEED ?? 2303)));
  const texts = Array.from({ length: 1000 }, () => randomDot(choose));
  const listed = run('gvpr', [LIST], texts.join('')).split('G\n').slice(1);
  expect(listed).toHaveLength(texts.length);
  for (const [i, text] of texts.entries()) {
    const rows = (listed[i].match(/.+/g) ?? []).map((line) => line.split('\t'));
    const of = (kind) => rows.filter((row) => row[0] === kind).map((row) => row.slice(1));
    const [graph] = await readAll(text);
    expect(graphOf(graph), text).toEqual(named({ names: of('N').flat(), edges: of('E') }));
  }
});

test.each(['canon', 'dot', 'xdot', 'json', 'dot_json', 'plain'])('dot -T%s', async (format) => {
  const text =
    'graph { subgraph cluster { a -- {b c} } b -- c -- "d e" -- a; f [label=<<b>F</b>>] }';
  const [expected] = await readAll(text);
  const outcome = await readAll(run('dot', [`-T${format}`], text)).catch((error) => error);
  if (/json|plain/.test(format)) expect(outcome.message).toMatch(/Graphviz/);
  else expect(outcome.map(graphOf)).toEqual([graphOf(expected)]);
});
