// Writes a graph in each shape that programs give it. A graph is `{ names, edges }`, with edges as
// pairs of places in `names`. Each writer gives the text, and the graph that this text holds.
const range = (length) => Array.from({ length }, (_, i) => i);
const lines = (rows, separator = ' ') => rows.map((row) => `${row.join(separator)}\n`).join('');

const WORDS = 'ash birch cedar elm fir gum hazel ivy juniper larch maple oak pine rowan'.split(' ');
const NAMINGS = [
  (i) => String(i),
  (i) => String(i + 1),
  (i) => String(101 + 7 * i),
  (i) => `v${i}`,
  (i) => WORDS[i],
  (i) => WORDS[i].toUpperCase() + (i % 3 || ''),
  (i) => 'abcdefghijklmn'[i],
];
const HEADERS = [
  'source target',
  'from to',
  'node1 node2',
  'V1 V2',
  'gene_a gene_b',
  'Regulator Target',
];

/** `random` gives numbers from 0 up to 1. */
export function chooser(random) {
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([first], [second]) => first - second)
      .map(([, item]) => item);
  return { random, below, pick, shuffled, flip: () => random() < 0.5 };
}

export function randomGraph({ random, below, pick, shuffled, flip }, least = 3) {
  const n = least + below(WORDS.length + 1 - least);
  const pairs = range(n).flatMap((u) => range(u).map((v) => [v, u]));
  const m = Math.min(pairs.length, least - 1 + Math.floor(random() * 2 * n));
  let edges = shuffled(pairs).slice(0, m);
  if (flip()) edges.sort((first, second) => first[0] - second[0] || first[1] - second[1]);
  else edges = edges.map((edge) => (flip() ? edge : edge.toReversed()));
  return { names: range(n).map(pick(NAMINGS)), edges };
}

const namedEdges = ({ names, edges }) => edges.map(([u, v]) => [names[u], names[v]]);
const numbered = (graph, first) => ({
  ...graph,
  names: graph.names.map((_, i) => String(first + i)),
});

function withoutIsolated(graph) {
  const used = [...new Set(graph.edges.flat())];
  const edges = graph.edges.map((edge) => edge.map((end) => used.indexOf(end)));
  return { names: used.map((vertex) => graph.names[vertex]), edges };
}

/** For each vertex, the places of its neighbours. */
function neighbours({ names, edges }, bothWays) {
  const arcs = bothWays ? [...edges, ...edges.map((edge) => edge.toReversed())] : edges;
  return names.map((_, u) => arcs.filter(([tail]) => tail === u).map(([, head]) => head));
}

function weigher({ pick, below, random }) {
  return pick([
    () => 1 + below(9),
    () => 10 + below(990),
    () => (random() + 0.01).toFixed(2),
    () => '1.0',
  ]);
}

function table(graph, choose, hasHeader, hasIndex, hasWeights) {
  const { pick, flip } = choose;
  const separator = pick([' ', '\t', ',', ';']);
  const weight = weigher(choose);
  const start = pick([0, 1]);
  const quoted = flip() && hasHeader ? (text) => `"${text}"` : (text) => text;
  const rows = namedEdges(graph).map((ends, e) => [
    ...(hasIndex ? [quoted(start + e)] : []),
    ...ends.map((name) => (/^\d+$/.test(name) ? name : quoted(name))),
    ...(hasWeights ? [weight()] : []),
  ]);
  const corner = pick([[], ['id'], ...(separator === ' ' ? [] : [['']])]);
  const header = [
    ...(hasIndex ? corner : []),
    ...pick(HEADERS).split(' '),
    ...(hasWeights ? ['weight'] : []),
  ];
  return [
    lines(hasHeader ? [header.map(quoted), ...rows] : rows, separator),
    withoutIsolated(graph),
  ];
}

const TABLES = Object.fromEntries(
  range(8).map((bits) => {
    const has = [bits & 1, bits & 2, bits & 4].map(Boolean);
    const parts = ['a header', 'an index', 'weights'].filter((_, i) => has[i]);
    return [
      `a table with ${parts.join(', ') || 'only ends'}`,
      (graph, choose) => table(graph, choose, ...has),
    ];
  }),
);

function matrixRows(graph, choose) {
  const weight = choose.flip() ? () => 1 : weigher(choose);
  const rows = graph.names.map(() => graph.names.map(() => 0));
  for (const [u, v] of graph.edges) rows[u][v] = rows[v][u] = weight();
  return rows;
}

const python = (name) => (/^\d+$/.test(name) ? name : `'${name}'`);
const json = (name) => (/^\d+$/.test(name) ? Number(name) : name);

export const SHAPES = {
  ...TABLES,
  'a line of counts': (given, choose) => {
    const graph = numbered(given, 1);
    const [n, m] = [graph.names.length, graph.edges.length];
    const weight = choose.flip() ? weigher(choose) : undefined;
    const rows = namedEdges(graph).map((ends) => (weight ? [...ends, weight()] : ends));
    return [lines([...choose.pick([[[n, m]], [[n, n, m]], [[n], [m]]]), ...rows]), graph];
  },
  'adjacency lists': (graph, { pick, flip }) => {
    const rows = neighbours(graph, flip()).map((list, u) =>
      [u, ...list].map((v) => graph.names[v]),
    );
    return [lines(rows, pick([' ', '\t', ',', ';'])), graph];
  },
  'adjacency lists with colons': (graph, { pick, flip }) => {
    const separator = pick([' ', ', ', ',']);
    const rows = neighbours(graph, flip()).map((list, u) => [
      `${graph.names[u]}:`,
      list.map((v) => graph.names[v]).join(separator),
    ]);
    return [lines(rows), graph];
  },
  'multiline adjacency lists': (graph, { pick }) => {
    const data = pick([['{}'], [], ["{'weight': 2}"]]);
    const rows = neighbours(graph, false).flatMap((list, u) => [
      [graph.names[u], list.length],
      ...list.map((v) => [graph.names[v], ...data]),
    ]);
    return [lines(rows), graph];
  },
  LGL: (graph, choose) => {
    const weight = choose.flip() ? weigher(choose) : undefined;
    const rows = neighbours(graph, false).flatMap((list, u) => [
      ['#', graph.names[u]],
      ...list.map((v) => [graph.names[v], ...(weight ? [weight()] : [])]),
    ]);
    return [lines(rows), graph];
  },
  METIS: (given) => {
    const graph = numbered(given, 1);
    const rows = neighbours(graph, true).map((list) => list.map((v) => v + 1));
    return [lines([[graph.names.length, graph.edges.length], ...rows]), graph];
  },
  'a matrix': (graph, choose) => [
    lines(matrixRows(graph, choose), choose.pick([' ', '\t', ','])),
    numbered(graph, 1),
  ],
  'a matrix with names': (graph, choose) => {
    const separator = choose.pick([' ', '\t', ',', ';']);
    const rows = matrixRows(graph, choose);
    if (choose.flip() && !/^\d/.test(graph.names[0]))
      return [lines([graph.names, ...rows], separator), graph];
    const corner = choose.pick([[], ['name'], ...(separator === ' ' ? [] : [['']])]);
    const named = rows.map((row, u) => [graph.names[u], ...row]);
    return [lines([[...corner, ...graph.names], ...named], separator), graph];
  },
  'a two-mode matrix': (graph, { pick }) => {
    const n = graph.names.length;
    const columns = range(n).map((i) => `event${i}`);
    const lists = neighbours(graph, false);
    const rows = lists.map((list, u) => [
      graph.names[u],
      ...range(n - 1).map((v) => Number(list.includes(v))),
    ]);
    const edges = graph.edges.filter(([, v]) => v < n - 1).map(([u, v]) => [u, n + v]);
    return [
      lines([['', ...columns.slice(0, -1)], ...rows], pick([',', '\t'])),
      { names: [...graph.names, ...columns.slice(0, -1)], edges },
    ];
  },
  'pairs from a program': (graph, { pick }) => {
    const pairs = namedEdges(graph);
    const each = (write) => pairs.map((ends) => write(...ends.map(python), ...ends));
    const text = pick([
      `[${each((u, v) => `(${u}, ${v})`).join(', ')}]`,
      `[${each((u, v) => `(${u}, ${v}, None)`).join(',\n ')}]`,
      `EdgeDataView([${each((u, v) => `(${u}, ${v}, {'weight': 2})`).join(', ')}])`,
      `{${each((_, __, u, v) => `${u} <-> ${v}`).join(', ')}}`,
      `{${each((_, __, u, v) => `{${u}, ${v}}`).join(', ')}}`,
      each((u, v) => `(${u}, ${v})`).join('\n'),
      each((_, __, u, v) => `${u}-${v}`).join(pick([', ', '\n'])),
    ]);
    return [text, withoutIsolated(graph)];
  },
  'a dictionary from a program': (graph, { flip }) => {
    const lists = neighbours(graph, flip()).map((list) => list.map((v) => python(graph.names[v])));
    const write = flip()
      ? (list) => `[${list.join(', ')}]`
      : (list) => `{${list.map((name) => `${name}: {}`).join(', ')}}`;
    return [
      `{${lists.map((list, u) => `${python(graph.names[u])}: ${write(list)}`).join(', ')}}`,
      graph,
    ];
  },
  'JSON with nodes': (graph, { pick }) => {
    const ids = graph.names.map(json);
    const nodes = ids.map((id) => ({ id }));
    const links = (from, to) => graph.edges.map(([u, v]) => ({ [from]: ids[u], [to]: ids[v] }));
    const lists = neighbours(graph, true).map((list) => list.map((v) => ids[v]));
    const data = pick([
      { nodes, links: links('source', 'target') },
      { nodes, edges: links('from', 'to') },
      { vertices: ids, edges: graph.edges.map((edge) => edge.map((end) => ids[end])) },
      { nodes, adjacency: lists.map((list) => list.map((id) => ({ id }))) },
      {
        elements: {
          nodes: nodes.map((data) => ({ data })),
          edges: links('source', 'target').map((data) => ({ data })),
        },
      },
      Object.fromEntries(ids.map((id, u) => [id, lists[u]])),
    ]);
    return [JSON.stringify(data), graph];
  },
  'JSON with only edges': (graph, { pick }) => {
    const pairs = namedEdges(graph).map((ends) => ends.map(json));
    const column = (side) => pairs.map((ends) => ends[side]);
    const data = pick([
      pairs,
      { edges: pairs },
      pairs.map(([source, target]) => ({ source, target })),
      { source: column(0), target: column(1) },
      { from: { ...column(0) }, to: { ...column(1) } },
      { columns: ['u', 'v'], index: range(pairs.length), data: pairs },
    ]);
    return [JSON.stringify(data), withoutIsolated(graph)];
  },
  Pajek: (graph, { flip }) => {
    const vertices = graph.names.map((name, u) => [u + 1, `"${name}"`]);
    const edges = flip()
      ? [['*Edges'], ...graph.edges.map(([u, v]) => [u + 1, v + 1, 1])]
      : [
          ['*Edgeslist'],
          ...neighbours(graph, false).map((list, u) => [u, ...list].map((v) => v + 1)),
        ];
    return [lines([['*Vertices', graph.names.length], ...vertices, ...edges]), graph];
  },
  SIF: (graph, { pick }) => {
    const kinds = pick([['pp'], ['pp', 'pd'], ['binds']]);
    const rows = namedEdges(graph).map(([u, v]) => [u, pick(kinds), v]);
    return [lines(rows, pick([' ', '\t'])), withoutIsolated(graph)];
  },
  TGF: (graph) => {
    const vertices = graph.names.map((name, u) => [u + 1, name]);
    return [lines([...vertices, ['#'], ...graph.edges.map(([u, v]) => [u + 1, v + 1])]), graph];
  },
};

/** A form that is equal for equal graphs. */
export function canonical(graph) {
  const edges = namedEdges(graph).map((ends) => ends.sort().join(' '));
  return { names: graph.names.toSorted(), edges: edges.sort() };
}
