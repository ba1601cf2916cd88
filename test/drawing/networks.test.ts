import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { seededRandom } from '../../server/src/core/numbers/random';
import { distance } from '../../server/src/drawing/geometry/points';
import { layOut } from '../../server/src/drawing/layout';
import { faded } from '../../server/src/drawing/scene/fading';
import { viewOf } from '../../server/src/features/view/model';
import { analyse } from '../../server/src/language/analyse';

test('the vertex nearest to one of a network is nearly always in its own cluster', () => {
  const [clusters, size] = [20, 30];
  const n = clusters * size;
  const random = seededRandom(1);
  const below = (limit) => Math.floor(limit * random());
  const ends = [];
  for (let u = 0; u < n; u++) {
    for (let i = 0; i < 4; i++) ends.push(u, u - (u % size) + below(size));
    if (u % 2 === 0) ends.push(u, below(n));
  }
  const points = layOut({ n, ends: Int32Array.from(ends) });
  const vertices = [...Array(n).keys()];
  const nearest = (u) =>
    vertices
      .filter((v) => v !== u)
      .reduce((a, b) => (distance(points, u, b) < distance(points, u, a) ? b : a));
  const clusterOf = (u) => Math.floor(u / size);
  const strays = vertices.filter((u) => clusterOf(nearest(u)) !== clusterOf(u));
  expect(strays.length).toBeLessThan(n / 20);
});

test('long edges fade, and short ones stay dark', () => {
  const curves = [10, 10, 80].map((x) => ({ from: { x: 0, y: 0 }, to: { x, y: 0 } }));
  expect(faded(curves, 100)).toEqual([{ opacity: 1, curves }]);
  expect(faded(curves, 40)).toEqual([
    { opacity: 1, curves: curves.slice(0, 2) },
    { opacity: 1 / 4, curves: curves.slice(2) },
  ]);
});

test('the 2-core is drawn alone, even where the whole graph is too large', () => {
  const text = 'cycle a b c\nc -- d -- e -- e\na -- 1\npath 1..20000';
  const document = TextDocument.create('untitled:core', 'fvsg', 1, text);
  const state = { document, analysis: analyse(text), problem: 'fvs' };
  expect(viewOf(state, {}).neighbourhood.forced).toBe(true);
  const { graph, core, neighbourhood } = viewOf(state, { core: true });
  expect([graph.names.join(''), graph.ends.length / 2, neighbourhood]).toEqual([
    'abcde',
    6,
    undefined,
  ]);
  expect(core).toContain('5 of 20,005 vertices');
});
