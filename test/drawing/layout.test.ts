import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layOut } from '../../server/src/drawing/layout';
import { reviseLayout } from '../../server/src/drawing/layout/revise';
import { drawnGraphOf } from '../../server/src/drawing/figure/overlay';
import { analyse } from '../../server/src/language/analyse';
import { multigraphs } from '../support/graphs';
import { drawn, gridEdges, randomEdges, textOf, upTo } from './support';

const distinct = (values) => new Set(values.map((value) => value.toFixed(5))).size;
const lengthsOf = ({ edges, gap }) => edges.map(([u, v]) => gap(u, v));
const PETERSEN = 'cycle 0..4\ncycle 5 7 9 6 8\n' + textOf(upTo(5).map((i) => [i, i + 5]));
const hypercube = (d) =>
  textOf(
    upTo(2 ** d).flatMap((u) => upTo(d).flatMap((b) => ((u >> b) & 1 ? [] : [[u, u + 2 ** b]]))),
  );

describe('textbook figures', () => {
  it('draws the butterfly as two equal triangles, left and right of the hub', () => {
    const figure = drawn('cycle hub a b\ncycle hub c d');
    const side = (name) => Math.sign(figure.x[figure.at(name)] - figure.x[figure.at('hub')]);
    expect(distinct(lengthsOf(figure))).toBe(1);
    expect(['a', 'b', 'c', 'd'].map(side)).toEqual([-1, -1, 1, 1]);
  });

  it.each([
    ['a grid', gridEdges(5, 4)],
    ['a ladder', gridEdges(9, 2)],
    ['a grid written backwards', gridEdges(6, 6).toReversed()],
    ['a grid with holes', gridEdges(6, 5).filter((_, i) => i !== 17 && i !== 30)],
    ['a grid of 4,900 vertices', gridEdges(70, 70)],
  ])('draws %s with unit edges along the axes', (_, edges) => {
    const figure = drawn(textOf(edges));
    const { x, y } = figure;
    const steps = figure.edges.map(([u, v]) => Math.abs(x[u] - x[v]) + Math.abs(y[u] - y[v]));
    expect(new Set(steps)).toEqual(new Set([1]));
    expect(new Set(Array.from(x, (at, u) => `${at} ${y[u]}`)).size).toBe(x.length);
  });

  it.each([3, 4, 5, 8, 30])('draws K%i and its wheel as regular polygons', (n) => {
    expect(distinct(lengthsOf(drawn(`clique 1..${n}`)))).toBe(Math.floor(n / 2));
    const wheel = drawn(`cycle 0..${n}\nhub -- {0..${n}}`);
    expect(distinct(upTo(n + 1).map((u) => wheel.between('hub', u)))).toBe(1);
    expect(wheel.crossings()).toBe(0);
  });

  it('draws the Petersen graph as a pentagram in a pentagon', () => {
    const figure = drawn(PETERSEN);
    expect([figure.crossings(), distinct(lengthsOf(figure))]).toEqual([5, 3]);
  });

  it('draws the cube without a crossing, and the 4-cube with equal edges', () => {
    expect(drawn(hypercube(3)).crossings()).toBe(0);
    expect(distinct(lengthsOf(drawn(hypercube(4))))).toBe(1);
  });

  it('draws Figure 1 as a triangle on a regular clique', () => {
    const figure = drawn('cycle u v w\nclique u a1..a6');
    // A convex K7 has one crossing for each four vertices.
    expect([figure.crossings(), distinct(lengthsOf(figure))]).toEqual([35, 3]);
  });

  it('draws small trees, and separate components, without a crossing', () => {
    for (const seed of upTo(20))
      expect(drawn(textOf(randomEdges(20, 19, seed))).crossings()).toBe(0);
    const pieces = drawn('cycle 1..9\ncycle a b c\npath p1..p4\nvertex x y z\ncycle q1..q5');
    expect(pieces.crossings()).toBe(0);
    expect(Math.min(...pieces.nearest())).toBeGreaterThan(0.99);
  });
});

describe('any graph', () => {
  it('gets the same finite layout each time, with no two vertices close', () => {
    const property = fc.property(multigraphs({ maxVertices: 14 }), (instance) => {
      const { x, y } = layOut(instance);
      expect(layOut(instance)).toEqual({ x, y });
      for (const u of upTo(instance.n)) {
        for (const v of upTo(u)) expect(Math.hypot(x[u] - x[v], y[u] - y[v])).toBeGreaterThan(0.5);
      }
    });
    fc.assert(property, { numRuns: 120 });
  });

  it('keeps vertices apart where trees hang on a tangle', () => {
    for (const seed of upTo(6)) {
      expect(
        Math.min(...drawn(textOf(randomEdges(20 + 6 * seed, 30 + 10 * seed, seed))).nearest()),
      ).toBeGreaterThan(0.75);
    }
  });

  it.each([
    ['a random graph', textOf(randomEdges(2000, 4000))],
    ['many twins', '{a b c} -- {1..1000}'],
  ])('keeps the vertices of %s apart', (_, text) => {
    const nearest = drawn(text).nearest();
    expect(nearest.filter((gap) => gap < 0.5).length).toBeLessThan(nearest.length / 100);
  });

  it('lays out a long cycle with a chord without overflowing the stack', () => {
    expect(drawn('cycle 1..10000\n1 -- 5000').x.every(Number.isFinite)).toBe(true);
  });
});

describe('after an edit', () => {
  /** The places by name after each text in turn. */
  function edited(texts, pinned = []) {
    let before;
    return texts.map((text) => {
      const graph = drawnGraphOf(analyse(text).instance, 'fvs');
      const { points } = reviseLayout(graph, before, new Set(pinned));
      before = { graph, points };
      return Object.fromEntries(graph.names.map((name, u) => [name, [points.x[u], points.y[u]]]));
    });
  }
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  it.each([
    'new -- 0',
    'new -- {0 1}',
    'vertex new',
    'new -- {0..9}',
    'cycle new n2 n3',
    '0 -- new -- n2',
  ])('"%s" moves no vertex, and finds a free place', (line) => {
    const [first, second] = edited([PETERSEN, `${line}\n${PETERSEN}`]);
    expect(second).toMatchObject(first);
    for (const spot of Object.values(first)) expect(apart(spot, second.new)).toBeGreaterThan(0.7);
  });

  it('keeps places through a new edge, a deleted line and a new name', () => {
    const text = 'cycle a b c d e\ncycle a f g';
    const [first, chord] = edited([text, `${text}\nb -- d`]);
    expect(chord).toEqual(first);
    expect(first).toMatchObject(edited([text, 'cycle a b c d e'])[1]);
    expect(edited([text, text.replace('g', 'other')])[1].other).toEqual(first.g);
  });

  it('opens a path that is closed into a cycle, unless it is pinned', () => {
    const texts = ['cycle h a b\nh -- c -- d', 'cycle h a b\nh -- c -- d -- h'];
    const [first, second] = edited(texts);
    expect([second.a, second.b, second.h]).toEqual([first.a, first.b, first.h]);
    const sides = [apart(second.h, second.c), apart(second.c, second.d), apart(second.d, second.h)];
    expect(Math.max(...sides) / Math.min(...sides)).toBeLessThan(1.5);
    expect(edited(texts, ['c', 'd'])[1]).toEqual(first);
  });

  it('starts afresh when another graph takes the same names', () => {
    const grid = textOf(gridEdges(4, 3));
    expect(edited([PETERSEN, grid])[1]).toEqual(edited([grid])[0]);
  });
});
