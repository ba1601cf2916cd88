// Files that have the look of one shape and the meaning of another.
import { expect, test } from 'vitest';
import { read, refusal } from './support';

const K4 = 'a-b a-c a-d b-c b-d c-d';
const K4_NUMBERS = '1-2 1-3 1-4 2-3 2-4 3-4';
const PAW = 'A-B A-C B-C C-D';

test.each([
  ["graph = {'a': ['b', 'c', 'd'], 'b': ['c', 'd'], 'c': ['d']}", K4],
  ['1,2,3,4\n2,3,4,\n3,4,,\n4,,,\n', K4_NUMBERS],
  ['1,2,3,4,5\n2,3,,,\n3,4,,,\n4,5,,,\n', '1-2 1-3 1-4 1-5 2-3 3-4 4-5'],
  [',a,b,c\na,,,\nb,2,,\nc,3,4,\n', 'a-b a-c b-c'],
  ['1: 2 3 4\n2: 1 3 4\n3: 1 2 4\n4: 1 2 3\n', K4_NUMBERS],
  ['a: x, y, z\nb: x, y, z\n', 'a-x a-y a-z b-x b-y b-z'],
  ['u v\nA B\nA C\nB C\nC D\n', PAW],
  ['weight,A,B\n5,A,B\n3,A,C\n5,B,C\n1,C,D\n', PAW],
  ['lender borrower\na b\nb c\n', 'a-b b-c'],
  ['employer employee\na b\nb c\n', 'a-b b-c'],
  ['foo,bar\nAb,C1\nAb,Ef Gh\nC1,Ef Gh\nC1,IJ\n', 'Ab-C1 Ab-Ef Gh C1-Ef Gh C1-IJ'],
  ['OBJECTID,p,q\n731,1,2\n208,1,3\n954,2,3\n417,3,4\n', '1-2 1-3 2-3 3-4'],
  ['4 4\n10 20\n10 30\n20 30\n30 40\n', '10-20 10-30 20-30 30-40'],
  ['5 7 0\n2 3 4\n3 4 5\n4\n\n\n', '1-2 1-3 1-4 2-3 2-4 2-5 3-4'],
  ['5 6 0\n3 4 5\n3 4 5\n\n\n\n', '1-3 1-4 1-5 2-3 2-4 2-5'],
  ['{"nodes": [0, 1, 2], "adjacency": [[0, 0, 1], [0, 0, 1], [1, 1, 0]]}', '0-2 1-2'],
  ['{"nodes": ["a", "b", "c"], "matrix": [[0, 2, 0], [2, 0, 5], [0, 5, 0]]}', 'a-b b-c'],
  ['{"nodes": [{"name": "1"}, {"name": "2"}], "links": [{"source": 0, "target": 1}]}', '1-2'],
  ['name,group1,group2,group3\na,0,0,2\nb,0,1,3\nc,1,0,0\n', 'a-group3 b-group2 b-group3 c-group1'],
  ['id,name,manager_id\n1,Ann,\n2,Bo,1\n3,Cy,1\n4,Di,2\n', '1-2 1-3 2-4'],
  ['id1,id2,name1,name2\n1,2,a,b\n2,3,b,c\n', '1-2 2-3'],
  ['# bipartite\n1 1\n2 1\n', 'c1-r1 c1-r2'],
  ['# bipartite\n1 3\n2 3\n', '1-3 2-3'],
  ['nodes 3\nedges 2\n1 2\n2 3\n', '1-2 2-3'],
  ['>>> G.edges\nEdgeView([(1, 2), (2, 3)])\n', '1-2 2-3'],
  ['sage: G = Graph({1: [2, 3]})\n', '1-2 1-3'],
  ['Out[3]= {1 <-> 2, 2 <-> 3}\n', '1-2 2-3'],
  ['sage: thyme mint\nthyme: mint\nmint:\n', 'mint-sage mint-thyme sage-thyme'],
  ['a b\na c\nb c\na d\n', 'a-b a-c a-d b-c'],
  [',x,y\na,1,0\nb,1,1\nc,0,1\nd,1,0\n', 'a-x b-x b-y c-y d-x'],
  [',bee,fly,moth\na,9,0,3\nb,4,7,0\nc,1,0,0\nd,4,0,0\n', 'a-bee a-moth b-bee b-fly bee-c bee-d'],
  [',0,1,2\n0,1,1,0\n1,0,1,1\n', 'c0-r0 c1-r0 c1-r1 c2-r1'],
  ['{"nodes": ["a", "b"], "links": [], "ties": [{"from": "a", "to": "b"}]}', 'a-b'],
  ['{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [[0, 1], [1, 2]]}', '1-2 2-3'],
  ['1 binds 2\n1 blocks 3\n2 blocks 3\n3 blocks 4\n', '1-2 1-3 2-3 3-4'],
  ['1 2 1 1088506939\n1 3 1 1548066905\n', '1-2 1-3'],
  ['source sink 0.5\na b 0.2\n', 'a-b sink-source'],
  ["a b {'weight': 1}\na c {'weight': 1}\nb c {'weight': 1}\n", 'a-b a-c b-c'],
  ['A: I,x\nB: I,x\nC: II,x\n', 'A: I-x B: I-x C: II-x'],
  ['team,rival,home,away\na,b,1,0\nb,c,0,1\nc,a,1,0\n', 'a-b a-c b-c'],
  ['user,friend,creator,created\na,b,x,2020\nb,c,x,2021\n', 'a-b b-c'],
  ['1 3 1\n2 3 1\n', '1-3 2-3'],
  ['1 5 4\n2 4 3\n', '1-5 2-4'],
  ['1,4,1\n2,4,1\n3,4,-1\n', '1-4 2-4 3-4'],
  ['0 1 1\n1 4 1\n2 4 1\n3 4 1\n4 5 1\n', '0-1 1-4 2-4 3-4 4-5'],
])('%j has the edges %s', async (text, expected) => {
  const { edges } = await read(text);
  const sorted = edges.map((edge) => edge.split('-').sort().join('-')).sort();
  expect(sorted.join(' ')).toBe(expected);
});

test.each([
  ['Id,Label,modularity_class\n0,0,0\n1,1,1\n2,2,0\n3,3,1\n4,4,0\n', /table of vertices/],
  ['name,degree,group\na,2,0\nb,0,1\nc,1,0\nd,3,2\n', /table of vertices/],
  ['name,born,kids,pets\na,1990,0,0\nb,1985,2,0\nc,1990,0,1\nd,1999,0,0\n', /--format biadjacency/],
  ['2 inhibits 3\n0 activates 4\n2 inhibits 4\n0 activates 5\n', /--format sif/],
  ['a b c d\nb c d\nc d\n', /--format adjlist/],
  ['Id,Label,Eccentricity\n1,Ann,3.0\n2,Bo,1.0\n3,Cy,2.0\n', /table of vertices/],
  ['osmid,y,x,street_count\n101,52.1,13.2,3\n102,52.2,13.3,3\n', /table of vertices/],
  ['name,x,y,z\na,0,1,0\nb,1,0,0\nc,2,0,1\nd,0,0,3\n', /table of vertices/],
  ['from_zone,to_zone,from_bus,to_bus\n1,1,1,2\n1,2,2,3\n2,1,3,1\n2,2,3,4\n', /--columns 3,4/],
  ['goals1,goals2,team1,team2\n1,2,a,b\n2,0,b,c\n0,1,d,a\n', /--columns 3,4/],
  ['round,p,q\n1,1,2\n1,3,4\n2,1,3\n2,2,4\n3,1,4\n3,2,3\n', /--columns 2,3/],
  ['edges = [(1, 2), (2, 3), (3, 1)]\nnodes = [1, 2, 3, 4]\n', /list in brackets/],
  ['edges:\n  - [a, b]\n  - [b, c]\n', /list in brackets/],
  ['node,faction\n1,1\n2,1\n3,2\n4,2\n5,1\n', /table of vertices/],
  ['gene,chromosome,start,end\nTP53,17,100,200\nMYC,8,300,400\n', /table of vertices/],
  ['1 -| 2\n1 -> 3\n2 -| 3\n', /Remove "-\|"/],
])('%j is refused', async (text, message) => {
  expect(await refusal(text)).toMatch(message);
});

test('a comment that may be an edge gets a warning, unless both its names are vertices', async () => {
  expect((await read('a b\n#c a\n')).notices).toEqual([expect.stringMatching(/^2: .*"#c"/)]);
  expect((await read('a b\nb c\n#c a\n')).notices).toEqual([]);
});
