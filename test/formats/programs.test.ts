// One graph, as many programs write it. It has the edges a-b, a-c, b-c, b-e, c-d, d-e, d-f and e-f.
import { describe, expect, test } from 'vitest';
import { applyCostTable } from '../../server/src/formats/readers/lists/cost-table';
import { read, readAll, refusal } from './support';

const EDGES = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 4],
  [2, 3],
  [3, 4],
  [3, 5],
  [4, 5],
];
const WORDS = ['ash', 'birch', 'cedar', 'elm', 'fir', 'gum'];
const NUMBERS = ['1', '2', '3', '4', '5', '6'];
const FROM_ZERO = ['0', '1', '2', '3', '4', '5'];
const PEOPLE = ['Ann Lee', 'Bo Chan', 'Cy Park', 'Di Ross', 'Ed Fox', 'Flo Gray'];
const TUPLES = ['(0, 0)', '(0, 1)', '(0, 2)', '(1, 0)', '(1, 1)', '(1, 2)'];

/** Each form is `top|row|bottom`. In a row, U and V are the ends, and I counts from 0 and J from 1. */
function ofEdges(names, top, row, bottom = '', joiner = '\n') {
  const rows = EDGES.map(([u, v], e) =>
    row.replace(
      /<(\w)>/g,
      (_, key) =>
        ({ U: names[u], V: names[v], I: e, J: e + 1, K: 3 * e + 2, W: 1 + ((e * 5) % 7) })[key],
    ),
  );
  return [`${top}${rows.join(joiner)}${bottom}\n`, names];
}

function ofMatrix(
  names,
  top,
  row,
  { zero = '0', one = '1', between = ',', bottom = '', joiner = '\n' } = {},
) {
  const has = (u, v) => EDGES.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  const rows = names.map((name, u) =>
    row
      .replace('<U>', name)
      .replace('<J>', u + 1)
      .replace('<R>', names.map((_, v) => (has(u, v) ? one : zero)).join(between)),
  );
  return [`${top}${rows.join(joiner)}${bottom}\n`, names];
}

function ofLists(
  names,
  top,
  row,
  between,
  { bottom = '', joiner = '\n', each = (name) => name } = {},
) {
  const rows = names.map((name, u) => {
    const neighbours = EDGES.filter((edge) => edge.includes(u)).map(([a, b]) =>
      each(names[a + b - u]),
    );
    return row.replace('<U>', name).replace('<R>', neighbours.join(between));
  });
  return [`${top}${rows.join(joiner)}${bottom}\n`, names];
}

const FORMS = {
  'R write.csv': ofEdges(WORDS, '"","from","to"\n', '"<J>","<U>","<V>"'),
  'R write.csv, weights': ofEdges(NUMBERS, '"","V1","V2","V3"\n', '"<J>",<U>,<V>,<W>'),
  'R write.csv, filtered rows': ofEdges(NUMBERS, '"","a","b"\n', '"<K>",<U>,<V>'),
  'R write.csv2': ofEdges(NUMBERS, '"";"X1";"X2";"w"\n', '"<J>";<U>;<V>;0,5'),
  'R write.table': ofEdges(WORDS, '"V1" "V2"\n', '"<J>" "<U>" "<V>"'),
  'R write.table, unknown names': ofEdges(NUMBERS, '"foo" "bar" "baz"\n', '"<K>" <U> <V> <W>'),
  'R write.table, no quotes': ofEdges(NUMBERS, 'V1\tV2\n', '<J>\t<U>\t<V>'),
  'R write.table, no header': ofEdges(NUMBERS, '', '"<J>" <U> <V>'),
  'R write.table with commas': ofEdges(WORDS, '"from","to"\n', '"<J>","<U>","<V>"'),
  'R readr': ofEdges(NUMBERS, '...1,p,q\n', '<J>,<U>,<V>'),
  'R, read and written again': ofEdges(NUMBERS, '"","X","V1","V2"\n', '"<J>",<J>,<U>,<V>'),
  'R, read and written again, unknown names': ofEdges(
    NUMBERS,
    '"","X","foo","bar"\n',
    '"<J>",<J>,<U>,<V>',
  ),
  'R printed frame': ofEdges(WORDS, '   from    to\n', '<J>   <U> <V>'),
  'R printed edge matrix': ofEdges(NUMBERS, '     [,1] [,2]\n', '[<J>,]    <U>    <V>'),
  'R matrix': ofMatrix(NUMBERS, '"","V1","V2","V3","V4","V5","V6"\n', '"<U>",<R>'),
  'R matrix, write.table': ofMatrix(WORDS, `"${WORDS.join('" "')}"\n`, '"<U>" <R>', {
    between: ' ',
  }),
  'R logical matrix': ofMatrix(WORDS, `,${WORDS}\n`, '<U>,<R>', { zero: 'FALSE', one: 'TRUE' }),
  'R printed matrix': ofMatrix(NUMBERS, '     [,1] [,2] [,3] [,4] [,5] [,6]\n', '[<U>,] <R>', {
    between: '    ',
  }),
  'R frame of a matrix': ofMatrix(WORDS, `"",${WORDS}\n`, '"<J>",<R>'),
  'pandas, default names': ofEdges(NUMBERS, ',0,1\n', '<I>,<U>,<V>'),
  'pandas, default names and weights': ofEdges(NUMBERS, ',0,1,2\n', '<I>,<U>,<V>,<W>'),
  'pandas, default names and no index': ofEdges(WORDS, '0,1\n', '<U>,<V>'),
  'pandas, no header': ofEdges(WORDS, '', '<I>,<U>,<V>'),
  'pandas, no header, numbers': ofEdges(FROM_ZERO, '', '<I>,<U>,<V>'),
  'pandas, index as a column': ofEdges(NUMBERS, 'index,0,1\n', '<I>,<U>,<V>'),
  'a column for each year': ofEdges(WORDS, 'from,to,2019,2020\n', '<U>,<V>,<W>,<K>'),
  'pandas, saved twice': ofEdges(NUMBERS, ',Unnamed: 0,p,q\n', '<I>,<I>,<U>,<V>'),
  'pandas, tabs': ofEdges(NUMBERS, '\tfoo\tbar\n', '<I>\t<U>\t<V>'),
  'pandas, weight first': ofEdges(NUMBERS, 'weight,foo,bar\n', '<W>,<U>,<V>'),
  'pandas, Markdown': ofEdges(
    PEOPLE,
    '|    | source | target |\n|---:|:---|:---|\n',
    '| <I> | <U> | <V> |',
  ),
  'pandas, JSON lines': ofEdges(WORDS, '', '{"src":"<U>","dst":"<V>","w":<W>}'),
  'pandas, records with unknown names': ofEdges(
    WORDS,
    '[',
    '{"id":<I>,"foo":"<U>","bar":"<V>"}',
    ']',
    ',',
  ),
  'pandas, orient index': ofEdges(WORDS, '{', '"<I>":{"source":"<U>","target":"<V>"}', '}', ','),
  'a database': ofEdges(NUMBERS, 'line_id,name,from_bus,to_bus,r\n', '<K>,L<J>,<U>,<V>,0.1'),
  'a database, unknown names': ofEdges(NUMBERS, 'id,employee,boss\n', '<K>,<U>,<V>'),
  'a database, ids first': ofEdges(WORDS, '', 'e<J>,<U>,<V>'),
  'a database, dates first': ofEdges(PEOPLE, 'when,who,whom\n', '2020-01-0<J>,<U>,<V>'),
  'a database, start and end are times': ofEdges(WORDS, 'who,whom,start,end\n', '<U>,<V>,<I>,<J>'),
  'a kind in the middle': ofEdges(WORDS, 'foo,relation,bar\n', '<U>,likes,<V>'),
  Neo4j: ofEdges(NUMBERS, ':START_ID,role,:END_ID,:TYPE\n', '<U>,r<I>,<V>,KNOWS'),
  STRING: ofEdges(
    WORDS,
    '#node1\tnode2\tnode1_string_id\tnode2_string_id\tscore\n',
    '<U>\t<V>\t9606.<U>\t9606.<V>\t0.9',
  ),
  'STRING links': ofEdges(WORDS, 'protein1 protein2 combined_score\n', '<U> <V> 90<I>'),
  BioGRID: ofEdges(
    WORDS,
    '#BioGRID Interaction ID\tSymbol Interactor A\tSymbol Interactor B\n',
    '10<K>\t<U>\t<V>',
  ),
  'unknown header': ofEdges(WORDS, 'Foo Bar\n', '<U> <V>'),
  'header of letters': ofEdges(WORDS, 'u,v\n', '<U>,<V>'),
  'header with A and B': ofEdges(WORDS, 'proteinA\tproteinB\n', '<U>\t<V>'),
  'header in a comment': ofEdges(NUMBERS, '# time,source,target\n', '<W>,<U>,<V>'),
  Gephi: ofEdges(
    NUMBERS,
    'Source,Target,Type,Id,Label,timeset,Weight\n',
    '<U>,<V>,Undirected,<I>,,,1',
  ),
  'Gephi matrix': ofMatrix(PEOPLE, `;${PEOPLE.join(';')}\n`, '<U>;<R>', {
    between: ';',
    one: '1.0',
  }),
  'Gephi adjacency lists': ofLists(PEOPLE, '', '<U>;<R>', ';'),
  'Cytoscape SIF': ofEdges(PEOPLE, '', '<U>\tinteracts with\t<V>'),
  'Cytoscape SIF, many targets': ofLists(WORDS, '', '<U> pp <R>', ' '),
  'Cytoscape edge table': ofEdges(
    WORDS,
    '"SUID","interaction","name","selected","shared name"\n',
    '"<K>","pp","<U> (pp) <V>","false","<U> (pp) <V>"',
  ),
  'Cytoscape elements': ofEdges(
    WORDS,
    `[${WORDS.map((id) => `{"data":{"id":"${id}"}},`).join('')}`,
    '{"data":{"id":"e<I>","source":"<U>","target":"<V>"}}',
    ']',
    ',',
  ),
  KONECT: ofEdges(NUMBERS, '% sym positive\n% 8 6 6\n', '<U> <V> <W> 100<K>'),
  'Network Repository': ofEdges(
    NUMBERS,
    '%MatrixMarket matrix coordinate pattern symmetric\n6 6 8\n',
    '<V> <U>',
  ),
  'counts from 0': ofEdges(FROM_ZERO, '6 8\n', '<U> <V> <W>'),
  'counts on two lines': ofEdges(FROM_ZERO, '6\n8\n', '<U> <V>'),
  'count of edges': ofEdges(NUMBERS, '8\n', '<U> <V>'),
  'counts above words': ofEdges(WORDS, '6 8\n', '<U> <V>'),
  'counts in CSV': ofEdges(NUMBERS, '6,8\n', '<U>,<V>'),
  'Excel, empty columns': ofEdges(PEOPLE, ',,,\n,From,To,\n', ',<U>,<V>,'),
  'Excel, empty first column': ofEdges(PEOPLE, '', ',<U>,<V>'),
  'Excel, numbered rows': ofEdges(PEOPLE, 'My friends;;\n;;\n#;Person;Knows\n', '<J>;<U>;<V>'),
  'Excel matrix with blanks': ofMatrix(WORDS, `\t${WORDS.join('\t')}\n`, '<U>\t<R>', {
    zero: '',
    between: '\t',
  }),
  'Excel matrix with crosses': ofMatrix(WORDS, `,${WORDS}\n`, '<U>,<R>', { zero: '', one: 'x' }),
  'Excel matrix with a title': ofMatrix(WORDS, `Trees,,,,,,\nName,${WORDS}\n`, '<U>,<R>'),
  'Excel matrix with totals': ofMatrix(WORDS, `,${WORDS},Total\n`, '<U>,<R>,3', {
    bottom: '\nTotal,2,3,3,3,3,2,16',
  }),
  'Excel table with a total': ofEdges(WORDS, 'From,To,Length\n', '<U>,<V>,<W>', '\nTotal,,30'),
  'matrix with a separator after each row': ofMatrix(NUMBERS, '', '<R>,'),
  'whole numbers with a decimal comma': ofEdges(NUMBERS, 'from;to\n', '<U>;<V>,0'),
  'a Markdown fence': ofEdges(WORDS, '```text\n', '<U> <V>', '\n```'),
  'colours from a terminal': ofEdges(WORDS, '', '\x1b[32m<U>\x1b[0m <V>'),
  'Excel adjacency lists': [
    'ash,birch,cedar\nbirch,cedar,fir\ncedar,elm,\nelm,fir,gum\nfir,gum,\n',
    WORDS,
  ],
  'lists in one cell': ofLists(WORDS, 'node,neighbors\n', '<U>,"<R>"', ','),
  'lists in one cell, from pandas': ofLists(NUMBERS, 'node,neighbors\n', '<U>,"[<R>]"', ', '),
  'lists after a tab': ofLists(NUMBERS, '', '<U>\t<R>', ','),
  'lists with arrows': ofLists(WORDS, '', '<U> -> <R>', ', '),
  'lists under a count': ofLists(FROM_ZERO, '6\n', '<U> <R>', ' '),
  'lists with no heads': ofLists(NUMBERS, '', '<R>', ' '),
  'lists in brackets': ofLists(NUMBERS, '', '<U>: [<R>]', ', '),
  'nauty lists': ofLists(FROM_ZERO, '', '  <U> : <R>;', ' '),
  'NetworkX tuples with commas': ofEdges(TUPLES, '', "<U>,<V>,{'a': 1, 'b': 2}"),
  'NetworkX tuples in lists': ofLists(TUPLES, '', '<U> <R>', ' '),
  'NetworkX edges': ofEdges(WORDS, 'EdgeView([', "('<U>', '<V>')", '])', ', '),
  'NetworkX edges of tuples': ofEdges(TUPLES, '[', '(<U>, <V>)', ']', ', '),
  'NetworkX edges with weights': ofEdges(
    NUMBERS,
    'edges = [\n',
    "  (<U>, <V>, {'weight': -0.5}),  # note",
    '\n]',
  ),
  'NetworkX call': ofEdges(NUMBERS, 'G.add_edges_from([', '(<U>,<V>)', '])', ','),
  'NetworkX calls': ofEdges(WORDS, '', 'G.add_edge("<U>", "<V>", weight=<W>)'),
  'Python sets': ofLists(WORDS, '{', "'<U>': {<R>}", ', ', {
    bottom: '}',
    joiner: ', ',
    each: (name) => `'${name}'`,
  }),
  'Python lists of lists': ofLists(FROM_ZERO, '[', '[<R>]', ', ', { bottom: ']', joiner: ', ' }),
  'Python weighted lists': ofLists(NUMBERS, '{', '<U>: [<R>]', ', ', {
    bottom: '}',
    joiner: ', ',
    each: (name) => `(${name}, 7)`,
  }),
  'Python weights by edge': ofEdges(NUMBERS, '{', '(<U>, <V>): <W>', '}', ', '),
  'NumPy 2 integers': ofEdges(NUMBERS, '[', '(np.int64(<U>), np.int64(<V>))', ']', ', '),
  'NumPy printed edges': ofEdges(NUMBERS, '[', '[<U> <V>]', ']', '\n '),
  'NumPy savetxt': ofMatrix(NUMBERS, '', '<R>', {
    zero: '0.000000000000000000e+00',
    one: '1.000000000000000000e+00',
    between: ' ',
  }),
  'NumPy printed matrix': ofMatrix(NUMBERS, '[', '[<R>]', {
    zero: '0.',
    one: '1.',
    between: ' ',
    bottom: ']',
  }),
  'NumPy array': ofMatrix(NUMBERS, 'array([', '[<R>]', {
    bottom: '], dtype=int64)',
    joiner: ',\n',
  }),
  'PyTorch edge index': ['[[1, 1, 2, 2, 3, 4, 4, 5], [2, 3, 3, 5, 4, 5, 6, 6]]', NUMBERS],
  'Sage edges': ofEdges(FROM_ZERO, '[', '(<U>, <V>, None)', ']', ', '),
  'Sage graph': ofLists(FROM_ZERO, 'G = Graph({', '<U>: [<R>]', ', ', {
    bottom: '})',
    joiner: ', ',
  }),
  'Sage matrix': ofMatrix(NUMBERS, '', '[<R>]', { between: ' ' }),
  'Mathematica graph': ofEdges(
    NUMBERS,
    'Graph[{1, 2, 3, 4, 5, 6}, {',
    'UndirectedEdge[<U>, <V>]',
    '}, {VertexLabels -> {"Name"}}]',
    ', ',
  ),
  'Mathematica options': ofEdges(
    WORDS,
    'g = Graph[{',
    '"<U>" \\[UndirectedEdge] "<V>"',
    '}, VertexLabels -> "Name"];',
    ', ',
  ),
  'Mathematica rules': ofEdges(WORDS, '{', '<U> -> <V>', '}', ', '),
  'Mathematica lines': ofEdges(NUMBERS, '', 'UndirectedEdge[<U>, <V>]'),
  'Mathematica matrix': ofMatrix(NUMBERS, '{', '{<R>}', { bottom: '}', joiner: ', ' }),
  'MATLAB matrix': ofMatrix(NUMBERS, 'A = [', '<R>', { between: ' ', bottom: '];', joiner: '; ' }),
  'MATLAB matrix on lines': ofMatrix(NUMBERS, 'A = [', '<R>', { between: ' ', bottom: '];' }),
  'matrix under its size': ofMatrix(NUMBERS, '6\n', '<R>', { between: ' ' }),
  'matrix with no spaces': ofMatrix(NUMBERS, '', '<R>', { between: '' }),
  'pairs along a line': ofEdges(WORDS, '', '<U> <V>', '', ', '),
  'pairs with commas along a line': ofEdges(NUMBERS, '', '<U>,<V>', '', ' '),
  'pairs between semicolons': ofEdges(NUMBERS, '', '<U>,<V>', '', ';'),
  'hyphens with spaces': ofEdges(WORDS, '', '<U> - <V>'),
  'double hyphens on one line': ofEdges(WORDS, '', '<U>--<V>', '', ' '),
  'arrows between names with hyphens': ofEdges(
    WORDS.map((word) => `${word}-1`),
    '',
    '<U> -> <V>',
  ),
  'lists of names with hyphens': ofLists(
    WORDS.map((word) => `${word}-1`),
    '',
    '<U> <R>',
    ' ',
  ),
  arrows: ofEdges(NUMBERS, '', '<U> -> <V>'),
  'a set of sets': ofEdges(WORDS, 'E = {', '{<U>, <V>}', '}', ', '),
  'JSON graph format': ofEdges(
    WORDS,
    `{"graph":{"nodes":{${WORDS.map((id) => `"${id}":{}`)}},"edges":[`,
    '{"source":"<U>","target":"<V>"}',
    ']}}',
    ',',
  ),
};

test.each(Object.entries(FORMS))('%s', async (_, [text, names]) => {
  const [{ instance }] = await readAll(text);
  const sorted = (edges) => edges.map((ends) => ends.sort().join(' -- ')).sort();
  const found = Array.from({ length: instance.ends.length / 2 }, (_, e) =>
    [0, 1].map((side) => instance.names[instance.ends[2 * e + side]]),
  );
  expect(sorted(found)).toEqual(sorted(EDGES.map((edge) => edge.map((end) => names[end]))));
  expect(instance.n).toBe(6);
});

test.each([
  ['Id,Label,degree\n0,ash,2\n1,birch,3\n2,cedar,1\n', /table of vertices/],
  ['name,x,y\nash,1,2\nbirch,2,3\ncedar,3,1\n', /table of vertices/],
  ['id,cost\n1,2\n2,3\n3,1\n', /table of vertices/],
  ['"","gene","score"\n"1","ash",0.5\n"2","elm",0.7\n', /table of vertices/],
  [
    'Id,Label,timeset,indegree,outdegree,Degree\n1,ash,,1,1,2\n2,elm,,1,2,3\n3,fir,,2,1,3\n',
    /table of vertices/,
  ],
  [
    '"SUID","name","selected","shared name"\n"61","ash","false","ash"\n"62","elm","false","elm"\n',
    /table of vertices/,
  ],
  ['ash 1.5\nelm 2.5\nfir 0.5\n', /table of vertices/],
  ['userId,movieId\n1,1\n1,2\n2,1\n3,2\n', /--columns 1,2 .* --format bipartite/],
  ['6 9\n1 2\n1 3\n2 3\n2 5\n3 4\n4 5\n4 6\n5 6\n', /--format counted/],
  ['a,b,c\nb,c,d\nc,d,a\na,c,d\n', /names vertices too/],
  ['New York Boston\nBoston Chicago\nChicago New York\nDenver New York\n', /double quotes/],
  ['1 1 0\n1 0 1\n0 1 0\n0 0 1\n', /--format biadjacency .* --format incidence/],
  ['source,target\nsource,a\na,target\n', /--header yes .* --header no/],
  ['{"nodes": [{"id": 1}, {"id": 2}], "a": [1], "b": [2]}', /no "edges"/],
  ['{"nodes": [{"id": 1, "friends": [2]}, {"id": 2}]}', /"friends"/],
  ['[(1, 2), (2, 3), (3, 1)', /never closed/],
  [',a,b,c,d\na,0,1,?,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\n', /like a matrix/],
  ['station,zone,lat,lon\na,1,5.1,0.1\nb,1,5.2,0.3\n', /table of vertices/],
  ['{"nodes": [{"id": 1}, {"id": 2}], "net": {"1": [2]}}', /"net"/],
  ['[1,2,3]', /flat list/],
  ['dl n=3\nformat=edgelist1\ndata:\n1 2\n', /UCINET/],
  ['nodedef>name VARCHAR\na\nedgedef>node1 VARCHAR,node2 VARCHAR\na,a\n', /GDF/],
  ['flowchart TD\n  a --> b\n', /Mermaid/],
  ['a, b & !c\nb, a | c\nc, a\n', /Boolean/],
])('%j is refused', async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});

test.each([
  '# Directed graph (each unordered pair of nodes is saved once)\n1\t2\n',
  '% asym unweighted\n1 2\n',
  '*Vertices 2\n*Arcs\n1 2\n',
  '{1 -> 2}',
  'DiGraph({1: [2]})',
  '0 1 1\n1 0 0\n0 1 0\n',
  '{"directed": true, "edges": [[1, 2]]}',
  'a: b c\nb: a c\nc:\n',
])('%j warns that it is directed', async (text) => {
  expect((await read(text)).notices.join()).toMatch(/directions were dropped.*different problem/);
});

test('JSON keeps long ids apart, and may hold Infinity', async () => {
  const nodes =
    '[{"id": 9007199254740992, "cost": Infinity}, {"id": 9007199254740993, "cost": 2, "x": NaN}]';
  expect(await read(`{"nodes": ${nodes}, "links": []}`)).toMatchObject({
    names: ['9007199254740992', '9007199254740993'],
    costs: ['inf', '2'],
  });
});

test('a missing value is no vertex, but a name that looks like one is', async () => {
  expect((await read('"a","b"\n1,2\n9,NA\n')).names).toEqual(['1', '2', '9']);
  expect((await read('"from","to"\n"ZA","BW"\n"LS",NA\n')).names).toEqual(['ZA', 'BW', 'LS']);
  expect((await read('from,to\nZA,BW\nZA,NA\n')).names).toEqual(['ZA', 'BW', 'NA']);
});

describe('costs', () => {
  const costsOf = async (table, columns?) => {
    const [{ instance }] = await readAll('1 2\n2 3\n');
    return applyCostTable(instance, table, columns).instance.exactCost;
  };

  test.each([
    '"","bus","cost"\n"1",3,9\n"2",1,7\n"3",2,8\n',
    '"bus" "cost"\n"1" 3 9\n"2" 1 7\n"3" 2 8\n',
    'bus\tcost\n1\t3\t9\n2\t1\t7\n3\t2\t8\n',
    ',bus,price\n0,3,9\n1,1,7\n2,2,8\n',
    ',0,1\n0,3,9\n1,1,7\n2,2,8\n',
    '"","x"\n"3",9\n"1",7\n"2",8\n',
    '"x"\n"3" 9\n"1" 7\n"2" 8\n',
    ',0\n3,9\n1,7\n2,8\n',
    ',degree,cost\n1,1,7\n2,2,8\n3,1,9\n',
    'node,cost\n3.0,9.0\n1.0,7.0\n2.0,8.0\n',
    'town,bus,cost\nx,3,9\ny,1,7\nz,2,8\n',
    '0,3,9\n1,1,7\n2,2,8\n',
  ])('%j', async (table) => {
    expect(await costsOf(table)).toEqual(['7', '8', '9']);
  });

  test.each([
    ['id,bus,cost\n1,3,9\n2,1,7\n3,2,8\n', ['bus', 'cost']],
    ['1,3,9\n2,1,7\n3,2,8\n', ['2', '3']],
    ['bus,load,rent\n3,5,9\n1,5,7\n2,6,8\n', ['bus', 'rent']],
  ])('%j needs its columns named', async (table, columns) => {
    await expect(costsOf(table)).rejects.toThrow(/--cost-columns/);
    expect(await costsOf(table, columns)).toEqual(['7', '8', '9']);
  });

  test('row numbers never stand in for names that do not match', async () => {
    await expect(costsOf('"","bus","cost"\n"1","x",9\n"2","y",7\n')).rejects.toThrow(
      /"x" is not a vertex/,
    );
  });
});
