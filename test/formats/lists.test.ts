import { describe, expect, test } from 'vitest';
import { applyCostTable } from '../../server/src/formats/readers/lists/cost-table';
import { read, readAll, refusal, summary } from './support';

const like = (pattern) => expect.stringMatching(pattern);

describe('edge lists', () => {
  test('both directions are one edge, with one notice, unless multigraph', async () => {
    const text = 'a b\nb c\nb a\nc b\n';
    expect(await read(text)).toMatchObject({
      edges: ['a-b', 'b-c'],
      notices: [like(/^3: Merged 2/)],
    });
    expect(await read(text, undefined, { multigraph: true })).toMatchObject({
      edges: ['a-b', 'b-c', 'b-a', 'c-b'],
      notices: [],
    });
  });

  test.each([
    'a b 3\nb c 0.5\n',
    'a b 1,5\nb c 2,5\n',
    "a b {'weight': 3}\nb c {'w': 1}\n",
    'a\tb\t3\nb\tc\n',
  ])('a third column is a weight: %j', async (text) => {
    expect(await read(text)).toMatchObject({
      edges: ['a-b', 'b-c'],
      costs: ['1', '1', '1'],
      notices: [like(/^1: Edge weights/)],
    });
  });

  test('odd names are ordinary and distinct', async () => {
    const names = ['x#1', '01', '1', '1.0', '__proto__', 'Fox, G', 'constructor', 'x#2'];
    const lines = (separator) =>
      names
        .slice(1)
        .map((name, i) => `${names[i]}${separator}${name}\n`.replace('Fox, G', '"Fox, G"'))
        .join('');
    for (const separator of [' ', '\t', ',', ';']) {
      expect(await read(lines(separator))).toMatchObject({ names, notices: [] });
    }
  });

  test.each([
    ['# one\n% two\na b # three\nb c;\n', ['a-b', 'b-c']],
    ['(0,0) (0,1)\n(0,1) (1,1)\n', ['(0,0)-(0,1)', '(0,1)-(1,1)']],
    ['George Fox\tWilliam Penn\n', ['George Fox-William Penn']],
    ['Fox, G\tPenn, W\n', ['Fox, G-Penn, W']],
    ['a, b\nb, c\n', ['a-b', 'b-c']],
    ['source target\na b\n', ['a-b']],
    ['source target\ntarget a\n', ['source-target', 'target-a']],
    ['node1 node2\nnode3 node4\n', ['node1-node2', 'node3-node4']],
    ['u v\nv w\n', ['u-v', 'v-w']],
    ['p q\nc d\ne f\n', ['p-q', 'c-d', 'e-f']],
    ['c d\n', ['c-d']],
    ['graph a\npath b\na b\n', ['graph-a', 'path-b', 'a-b']],
    ['a a\n', ['a-a']],
  ])('%j reads with no notice', async (text, edges) => {
    expect(await read(text)).toMatchObject({ edges, notices: [] });
  });

  test.each([
    'u v\n1 2\n2 3\n',
    'Roads\n1 2\n2 3\n',
    'Roads from Leeds to York\n\n1 2\n2 3\n',
    'My roads\nfrom to\n1 2\n2 3\n',
    'Roads, 2024\n\nSource,Target\n1,2\n2,3\n',
    'Roads;\n;\nSource;Target\n1;2\n;\n2;3\n',
    'town,neighbour\n1,2\n2,3\n',
  ])('a title or an unknown header is skipped, with a notice: %j', async (text) => {
    expect(await read(text)).toMatchObject({
      edges: ['1-2', '2-3'],
      notices: [like(/^1: .*skipped/)],
    });
  });

  test('a first row that names a vertex far below is an edge', async () => {
    const numbers = Array.from({ length: 300 }, (_, i) => `${i} ${i + 1}\n`).join('');
    expect((await read(`u v\n${numbers}u 0\n`)).edges).toHaveLength(302);
  });

  test('rows that share a name are edges, whatever follows them', async () => {
    expect((await read('a b\nb c\nfrom to\nx y\n')).edges).toHaveLength(4);
  });

  test('a title of two words is an edge, with a notice', async () => {
    expect((await read('My graph\na b\nb c\n')).notices).toEqual([like(/^1: .*or a title/)]);
  });

  test('a line that may count the graph, or be an edge, is refused with both readings', async () => {
    const text = '5 4\n1 2\n2 3\n3 1\n3 4\n';
    expect(await refusal(text)).toMatch(
      /--format edgelist .* 5 edges.* --format counted .* 4 edges/,
    );
    expect((await read(text, undefined, { format: 'edgelist' })).edges).toHaveLength(5);
    expect(await read(text, undefined, { format: 'counted' })).toMatchObject({
      names: ['1', '2', '3', '4', '5'],
      edges: ['1-2', '2-3', '3-1', '3-4'],
    });
  });

  test.each([
    ['a b\nc\n', /^2: .*two names/],
    ['a b\nGeorge Fox b\n', /^2: .*double quotes/],
    ['a b c\nb c\nc a\n', /^1: .*"c"/],
    ['1 -> 2 5\n2 -> 3 7\n', /^1: .*Remove "->"/],
    ['a b\nb c\nc, a\n', /^3: .*separator/],
    ['a: b\nb c\n', /^1: .*separator/],
    ['a b\nb "c\n', /^2: .*never closed/],
    ['a 1\nb 1 2 3\n', /^2: .*4 columns/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe('CSV', () => {
  test.each([
    ',Target,Source\n0,b,a\n1,c,b\n',
    'sep=;\nsource;target\na;b\nb;c\n',
    '"From","To"\n"a", "b"\n\n,\n b , c ,\n',
    'source,target\na,b\nsource,target\nb,c\n',
    '# made by hand, today\nnode1,node2\na,b\nb,c\n',
    'a b\nb c\n',
  ])('%j', async (text) => {
    expect(await read(text, 'a.csv')).toMatchObject({ edges: ['a-b', 'b-c'], notices: [] });
  });

  test('says what it ignored or guessed', async () => {
    expect((await read('1,2\n2,#N/A\n')).notices).toEqual([like(/missing value/)]);
    expect(
      await read('Source;Target;Type;Weight\na;b;Directed;1,5\nc;;;\n', 'a.csv'),
    ).toMatchObject({
      names: ['a', 'b', 'c'],
      notices: [like(/^2: .*directed/), like(/^2: Edge weights/), like(/^3: .*one name/)],
    });
    expect((await read('Kim,Lee\nAnn,Bo\n', 'a.csv')).notices).toEqual([
      like(/^1: .*If it is a header/),
    ]);
  });

  test.each([
    ['source,target\nFox, G,Penn\n', /^2: .*3 columns/],
    ['a,b\n"c,d\ne,f\n', /^2: .*never closed/],
    ['a,b\nb;c\nc,a\n', /^2: .*two names/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(text, 'a.csv')).toMatch(message);
  });
});

describe('a table of costs', () => {
  async function priced(table) {
    const [{ instance }] = await readAll('a 01\n01 "Fox, G"\n');
    return summary(applyCostTable(instance, table));
  }

  test.each([
    'a 2.5\n01 inf\n"Fox, G" 1/3\n',
    'vertex,cost\na,2.5\n01,Infinity\n"Fox, G",1/3\n',
    'name;weight\na;2,5\n01;∞\nFox, G;1/3\n',
    'Id,Label,Cost,Weight\n7,a,25e-1,9\n8,01,inf,9\n9,"Fox, G",2/6,9\n',
    'cost\tnode\n5/2\ta\ninf\t01\n1/3\tFox, G\n',
  ])('%j', async (table) => {
    expect(await priced(table)).toMatchObject({ costs: ['5/2', 'inf', '1/3'], notices: [] });
  });

  test('a vertex may be called cost', async () => {
    const [{ instance }] = await readAll('cost 2\n');
    expect(applyCostTable(instance, 'cost,2\n2,3\n').instance.exactCost).toEqual(['2', '3']);
  });

  test('names the rows and the vertices that it could not match', async () => {
    expect(await priced('a,4\n1,5\n')).toMatchObject({
      costs: ['4', '1', '1'],
      notices: [like(/^2: "1" is not a vertex/), like(/2 vertices, such as "01"/)],
    });
  });

  test.each([
    ['a 1,500\n', /ambiguous/, 1],
    ['01;2\na;1,500\n', /ambiguous/, 2],
    ['01;2\na;1.500\n', /ambiguous/, 2],
    ['id,cost\na,"1,500"\n', /ambiguous/, 2],
    ['id,cost\na,1,500\n', /without commas/, 2],
    ['a,1\n01,-2\n', /negative/, 2],
    ['a,1\na,2\n', /two costs/, 2],
    ['a,1\n01,\n', /its cost/, 2],
    ['x,1\ny,2\n', /No name in this table is/, 1],
  ])('%j is refused', async (table, message, line) => {
    await expect(priced(table)).rejects.toMatchObject({ message: like(message), line });
  });
});
