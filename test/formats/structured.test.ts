import Graph from 'graphology';
import gexf from 'graphology-gexf';
import { describe, expect, test } from 'vitest';
import { graphml, read, readAll, refusal } from './support';

const like = (pattern) => expect.stringMatching(pattern);
const NODES = '<node id="a"/><node id="b"/>';
const EDGES = '<edge source="a" target="b"/><edge source="b" target="a"/>';
const GML =
  'node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 ] edge [ source 1 target 0 ]';
const json = (options) =>
  JSON.stringify({
    options,
    nodes: [{ key: 'a' }, { key: 'b' }],
    edges: [
      { source: 'a', target: 'b' },
      { source: 'b', target: 'a' },
    ],
  });

test.each([
  ['graph { a -- b; b -- a }', false],
  ['digraph { a -> b; b -> a }', true],
  [graphml(NODES + EDGES), false],
  [graphml(EDGES + NODES, '', 'directed'), true],
  [`<gexf><graph>${NODES}${EDGES}</graph></gexf>`, false],
  [`<gexf><graph defaultedgetype="directed">${NODES}${EDGES}</graph></gexf>`, true],
  [`graph [ ${GML} ]`, false],
  [`graph [ directed 1 ${GML} ]`, true],
  [json({ type: 'undirected', multi: true }), false],
  [json({ type: 'mixed', multi: true }), true],
])('parallel edges are kept, with a notice: %s', async (text, directed) => {
  expect(await read(text)).toMatchObject({
    edges: ['a-b', 'b-a'],
    notices: [...(directed ? [like(/directed/)] : []), like(/Kept 1 parallel edge/)],
  });
});

test.each([
  'strict graph { a -- b; b -- a }',
  'strict digraph { a -> b -> a }',
  json({ type: 'directed' }),
])('a simple graph has no parallel edges: %s', async (text) =>
  expect((await read(text)).edges).toEqual(['a-b']),
);

describe('DOT', () => {
  test.each([
    ['a -- {b c} -- d', ['a-b', 'a-c', 'b-d', 'c-d']],
    ['a -- subgraph s { b; c }', ['a-b', 'a-c']],
    ['subgraph s {a b} x -- subgraph s {c}', ['x-a', 'x-b', 'x-c']],
    ['{ subgraph s {a} } x -- subgraph s {c}', ['x-c']],
    ['a -- b [key=1]; b -- a [key=1]', ['a-b']],
    ['subgraph s {a b} -- c', ['a-c', 'b-c']],
    ['x -- {rank=same; a b}', ['x-a', 'x-b']],
    ['a -- {b -- c}', ['b-c', 'a-b', 'a-c']],
    ['a, b -- c', ['a-c', 'b-c']],
    ['a -- 😀', ['a-😀']],
    ['subgraph cluster { a -- b } b:port:n -- c', ['a-b', 'b-c']],
    ['01 -- 1 -- 1.0 -- "01" -- __proto__', ['01-1', '1-1.0', '1.0-01', '01-__proto__']],
    ['a -- /* "x */ "b" + "c" // {\n# }\n', ['a-bc']],
    ['"x#1" -- "a\\"b" -- "c\\\nd" -- "e\\n"', ['x#1-a"b', 'a"b-cd', 'cd-e\\n']],
    ['a [label=<<b x="//">{</b>>] [color="r\ned"]; a -- b', ['a-b']],
  ])('%j', async (body, edges) => {
    expect(await read(`graph { ${body} }`)).toMatchObject({ edges, notices: [] });
  });

  test('defaults apply to later vertices, within their subgraph', async () => {
    const text =
      'graph { a; node [cost=2]; a -- b; { node [cost="1/3"]; c } d; b [cost=inf, terminal=true] }';
    expect(await read(text)).toMatchObject({ costs: ['1', 'inf', '1/3', '2'], terminals: ['b'] });
  });

  test('a weight on an edge is not a cost', async () => {
    expect(await read('graph { a -- b [weight=7] }')).toMatchObject({
      costs: ['1', '1'],
      notices: [like(/Edge weights/)],
    });
  });
});

test('GraphML: defaults, keys for edges, nested graphs and prefixes', async () => {
  const keys =
    '<key id="n" for="node" attr.name="weight"><default>0.1</default></key>' +
    '<key id="e" for="edge" attr.name="weight"><default>9</default></key>';
  const body =
    '<node id="a&amp;"><graph><node id="__proto__"><data key="n"> 2 </data></node></graph></node>' +
    '<node id="c"><data key="y"><y:node id="no"/></data></node>' +
    '<edge source="c" target="__proto__"><data key="e">5</data></edge>';
  expect(await read(graphml(body, keys))).toMatchObject({
    names: ['a&', '__proto__', 'c'],
    costs: ['1/10', '2', '1/10'],
    edges: ['c-__proto__'],
    notices: [like(/^4: Edge weights/)],
  });
});

test('GML: labels name the vertices only if they are distinct', async () => {
  const text = (label) =>
    `graph [ node [ id 7 label "${label}" graphics [ weight 9 ] ] node [ id 8 label "b" ] ]`;
  expect(await read(text('&#233; &quot;]'))).toMatchObject({
    names: ['é "]', 'b'],
    costs: ['1', '1'],
  });
  expect((await read(text('b'))).names).toEqual(['7', '8']);
});

test('cost comes before weight', async () => {
  expect(await read('graph { a [cost=2, weight=3]; b [weight=4] }')).toMatchObject({
    costs: ['2', '1'],
    notices: [like(/"weight" was ignored/), like(/Cost 1 was given to 1 vertex/)],
  });
});

test('reads what graphology writes', async () => {
  const graph = new Graph({ type: 'undirected' });
  graph.addNode('Fox, G', { cost: 1e-9 });
  graph.addNode('01', { cost: 1e12 });
  graph.addEdge('Fox, G', '01');
  for (const text of [JSON.stringify(graph), gexf.write(graph)]) {
    expect(await read(text)).toMatchObject({
      edges: ['Fox, G-01'],
      costs: ['1/1000000000', '1000000000000'],
      notices: [],
    });
  }
});

test.each([
  'graph { a } graph { b }',
  'graph [ ] graph [ ]',
  '<graphml><graph/><graph/></graphml>',
])('a file may hold several graphs: %s', async (text) =>
  expect(await readAll(text)).toHaveLength(2),
);

const group = (prefix) => `{${Array.from({ length: 4000 }, (_, i) => prefix + i).join(' ')}}`;
const laughs = Array.from({ length: 9 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);

test.each([
  [
    'entities',
    `<!DOCTYPE graphml [\n<!ENTITY e0 "ha">${laughs.join('')}]><graphml>&e9;</graphml>`,
    /^2: .*entities/,
  ],
  ['deep XML', `<graphml>${'<a>'.repeat(100_000)}`, /nested deeper/],
  ['deep GML', 'graph [ '.repeat(100_000), /nested deeper/],
  ['deep DOT', `graph ${'{'.repeat(100_000)}`, /nested deeper/],
  ['deep JSON', `{"nodes": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`, /no id/],
  ['a huge DOT product', `graph { ${group('a')} -- ${group('b')} }`, /limit of 5,000,000 edges/],
  ['cut-off XML', graphml(NODES).slice(0, -12), /not well-formed/],
  ['cut-off DOT', 'graph {\n a -- b\n', /ends too soon/],
  ['cut-off GML', 'graph [\n node [ id 1 ]', /^1: .*never closed/],
  ['cut-off JSON', '{"nodes": [\n{"key": 1}\n{', /^3: .*not valid JSON/],
  ['a bare #', 'graph {\n x#1 -- y\n}', /^2: .*double quotes/],
  ['a wrong arrow', 'graph {\n/*\n*/ a -> b }', /^3: .*"--"/],
  ['an unknown end', graphml(`<node id="a"/>\n${EDGES}`), /^5: .*"b", but no node/],
  ['a repeated id', graphml(NODES + NODES), /^4: Two nodes/],
  ['a hyperedge', graphml('<hyperedge/>'), /^4: Hyperedges/],
  ['a negative cost', 'graph {\n a [cost=-1] }', /^2: .*"a".*negative/],
  ['a null cost', '{"nodes": [{"key": "a", "attributes": {"cost": null}}]}', /"a".*null/],
  ['other JSON', '{"a": 1}', /graphology JSON/],
])('refuses %s', async (_, text, message) => {
  expect(await refusal(text)).toMatch(message);
});
