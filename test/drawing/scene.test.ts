import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { drawInstance } from '../../server/src/drawing';
import { pointOn } from '../../server/src/drawing/scene/edges';
import { boxOfText } from '../../server/src/drawing/scene/labels';
import { layOut } from '../../server/src/drawing/layout';
import { drawnGraphOf, figureOf } from '../../server/src/drawing/figure/overlay';
import { buildScene, fitCamera } from '../../server/src/drawing/scene/scene';
import { toTex } from '../../server/src/drawing/export/tex';
import { shortQuantity } from '../../server/src/drawing/figure/text';
import { analyse } from '../../server/src/language/analyse';
import { multigraphs } from '../support/graphs';
import { AWKWARD_CYCLE, randomEdges, textOf } from './support';

const WINDOW = { left: 0, top: 0, right: 490, bottom: 460 };
const instanceOf = (text) => analyse(text).instance;

function sceneOf(instance, overlay = {}, remainsOnly = false) {
  const values = instance.names.map(() => ({ value: 1 / 3, exact: '1/3' }));
  const marks = { valueKind: 'x', values, chosen: [], caption: [], ...overlay };
  const figure = figureOf(drawnGraphOf(instance, 'sfvs'), marks, remainsOnly);
  const points = layOut(instance);
  return buildScene(figure, points, fitCamera(figure, points, WINDOW.right, WINDOW.bottom), WINDOW);
}

function expectClearLabels({ labels, marks, radius }) {
  const outer = labels.texts.filter(({ rim }) => rim).map(boxOfText);
  const meet = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const covers = (box, { x, y }) =>
    Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom)) <
    0.85 * radius;
  expect(outer.filter((box, i) => outer.slice(0, i).some((other) => meet(box, other)))).toEqual([]);
  expect(outer.filter((box) => marks.some(({ at }) => covers(box, at)))).toEqual([]);
}

describe('labels', () => {
  it('give the name, x and cost of each vertex of a small graph', () => {
    const { labels } = sceneOf(
      instanceOf('vertex hub cost 5/2\nvertex d cost inf\ncycle hub a b\ncycle hub c d'),
    );
    const of = (name) => {
      const { owner } = labels.texts.find(({ text }) => text === name);
      return labels.texts.filter((text) => text.owner === owner).map(({ text }) => text);
    };
    expect(of('hub')).toEqual(['hub', 'x = 1/3', 'cost 5/2']);
    expect(of('d')).toEqual(['d', 'cost ∞']);
  });

  it('cover no other label and no vertex, and fit in the window', () => {
    const names = fc.array(fc.string({ maxLength: 14 }), { minLength: 16, maxLength: 16 });
    const property = fc.property(multigraphs({ maxVertices: 16 }), names, (instance, suffixes) => {
      const scene = sceneOf({
        ...instance,
        names: instance.names.map((name, u) => name + suffixes[u]),
      });
      expectClearLabels(scene);
      const { left, top, right, bottom } = scene.box;
      expect(Math.min(left, top, WINDOW.right - right, WINDOW.bottom - bottom)).toBeGreaterThan(0);
    });
    fc.assert(property, { numRuns: 60 });
    expectClearLabels(sceneOf(instanceOf(textOf(randomEdges(50, 100)))));
  });

  it('are dropped from a crowd', () => {
    expect(sceneOf(instanceOf(textOf(randomEdges(1000, 1500)))).labels).toMatchObject({
      texts: [],
      incomplete: true,
    });
  });

  it('name only the vertices of a small set in a crowd', () => {
    const instance = instanceOf(textOf(randomEdges(150, 200)));
    const chosen = [3, 40, 77];
    const scene = sceneOf(instance, { chosen });
    const names = scene.labels.texts.map(({ text }) => text).filter((text) => text !== '1/3');
    expect(names.sort()).toEqual(chosen.map((u) => instance.names[u]).sort());
    expectClearLabels(scene);
  });

  it('write a fraction only if it was confirmed', () => {
    expect(shortQuantity({ value: 0.5, exact: null })).toBe('≈ 0.5');
    expect(shortQuantity({ value: 0.5, exact: '1/2' })).toBe('1/2');
    expect(shortQuantity({ value: 63273 / 92780, exact: '63273/92780' })).toBe('≈ 0.682');
  });
});

describe('edges', () => {
  it('that are loops or parallel are each visible', () => {
    const { edges, marks, radius } = sceneOf(
      instanceOf('multigraph\na -- a -- a -- b -- a -- b -- b'),
    );
    const spots = [
      ...edges.plain.map((curve) => pointOn(curve, 0.5)),
      ...marks.map(({ at }) => at),
    ];
    expect(edges.plain).toHaveLength(6);
    spots.forEach((a, i) =>
      spots
        .slice(0, i)
        .forEach((b) => expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(1.2 * radius)),
    );
  });

  it('bend round a vertex in their way', () => {
    const graph = drawnGraphOf(instanceOf('cycle a b c'), 'fvs');
    const figure = figureOf(graph, { valueKind: 'x', values: [], chosen: [], caption: [] });
    const line = { x: Float64Array.of(0, 1, 2), y: new Float64Array(3) };
    const { edges, radius } = buildScene(figure, line, { scale: 100, x: 0, y: 0 });
    expect(edges.plain.filter((curve) => Math.abs(pointOn(curve, 0.5).y) > radius)).toHaveLength(1);
  });

  it('light up along a cycle without its chords, and throughout a set', () => {
    const lit = (shape) =>
      sceneOf(instanceOf('clique 1..5'), {
        highlight: { title: '', shape, vertices: [0, 1, 2, 3] },
      }).edges.lit;
    expect([lit('cycle').length, lit('set').length]).toEqual([4, 6]);
  });

  it('leave with the solution, and the rest stays where it was', () => {
    const [all, rest] = [false, true].map((only) =>
      sceneOf(instanceOf('clique 1..5'), { chosen: [0, 1, 2] }, only),
    );
    expect([all.edges.deleted.length, rest.edges.deleted.length, rest.edges.plain.length]).toEqual([
      9, 0, 1,
    ]);
    expect(rest.marks.map(({ at }) => at)).toEqual(all.marks.slice(3).map(({ at }) => at));
  });
});

describe('files', () => {
  function parsed(svg) {
    const [tags, texts] = [new Set(), []];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name }) => tags.add(name));
    parser.on('text', (text) => texts.push(text));
    parser.write(svg).close();
    return { tags, texts };
  }

  it('SVG is well formed and holds names as text', () => {
    const { tags, texts } = parsed(
      drawInstance(instanceOf(AWKWARD_CYCLE), 'svg', { problem: 'fvs' }),
    );
    expect([...tags].sort()).toEqual(['circle', 'clipPath', 'g', 'path', 'rect', 'svg', 'text']);
    expect(texts).toEqual(
      expect.arrayContaining([
        '<img src=x onerror=alert(1)>',
        '</text>]]>',
        'two\\u000Alines\\u0000\\uD800',
        '😀',
      ]),
    );
  });

  it('an empty graph and a single vertex give files with no NaN', () => {
    for (const text of ['', 'vertex a', 'a -- a']) {
      for (const format of ['svg', 'tikz']) {
        expect(drawInstance(instanceOf(text), format, { problem: 'fvs' })).not.toMatch(
          /NaN|Infinity|undefined/,
        );
      }
    }
  });

  it('TeX gets plain ASCII with every special character escaped', () => {
    expect(toTex('a_b%&\\')).toBe('a{\\_}b{\\%}{\\&}{\\textbackslash}');
    expect(toTex('ő中')).toBe('\\H{o}{[}U+4E2D{]}');
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        expect(toTex(text)).toMatch(/^[ -~]*$/);
        expect(toTex(text)).not.toMatch(/(?<!\\)[%#&]/);
      }),
    );
  });

  it('a graph over the limit is refused with both sizes', () => {
    expect(() => drawInstance(instanceOf('path 0..10000'), 'svg', { problem: 'fvs' })).toThrow(
      /10,001 vertices and 10,000 edges.*at most 10,000 vertices/,
    );
  });
});
