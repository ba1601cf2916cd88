import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { drawInstance } from '../../server/src/drawing';
import { figureOf } from '../../server/src/drawing/figure/overlay';
import { layOut } from '../../server/src/drawing/layout';
import { buildScene, fitCamera } from '../../server/src/drawing/scene/scene';
import { MARKDOWN, PLAIN_TEXT } from '../../server/src/features/markup';
import { hoverAt } from '../../server/src/features/results/hover';
import { viewOf } from '../../server/src/features/view/model';
import { analyse } from '../../server/src/language/analyse';
import { lp } from '../support/tasks';

// Figure 2b. The hub has x = 1/3 and room for 2/3, so each outer vertex must carry a whole 1.
const BUTTERFLY = 'hub -- a -- b -- hub\nhub -- {c d}\nc--d';

async function solved(text, relaxation = 'orient', outdated = false) {
  const analysis = analyse(text);
  const { instance } = analysis;
  const result = await lp(instance, 'pfds', relaxation, { explain: true });
  const document = TextDocument.create('untitled:graph', 'fvsg', 1, text);
  return { document, analysis, problem: 'pfds', relaxation, lp: { result, instance, outdated } };
}

const hover = (state, line, character, markup = PLAIN_TEXT) =>
  hoverAt(state, { line, character }, markup)?.contents.value;

function sceneOf(state, query = {}) {
  const { graph, lp: view } = viewOf(state, query);
  const overlay = { valueKind: 'x', values: view.x, arrows: view.arrows, chosen: [], caption: [] };
  const figure = figureOf(graph, overlay);
  const points = layOut({ n: graph.n, ends: Int32Array.from(graph.ends) });
  return buildScene(figure, points, fitCamera(figure, points, 600, 600));
}

/** For each name, the sum of the arrows whose tip is nearest to that vertex. */
function loadsOf({ marks, arrows }) {
  const loads = Object.fromEntries(marks.map(({ vertex }) => [vertex.name, 0]));
  for (const { shaft, share } of arrows) {
    const gap = ({ at }, spot = shaft.to) => Math.hypot(at.x - spot.x, at.y - spot.y);
    const [head] = marks.toSorted((a, b) => gap(a) - gap(b));
    expect(gap(head)).toBeLessThan(gap(head, shaft.from));
    loads[head.vertex.name] += share;
  }
  return loads;
}

test('arrows point at the vertices that carry them, in the view and in files', async () => {
  const state = await solved(BUTTERFLY);
  const [full, hub] = [expect.closeTo(1), expect.closeTo(2 / 3)];
  expect(loadsOf(sceneOf(state))).toEqual({ hub, a: full, b: full, c: full, d: full });
  const { instance, result } = state.lp;
  for (const format of ['svg', 'tikz'])
    expect(drawInstance(instance, format, { problem: 'pfds', lp: result })).toMatch(
      /2\/3[^]* towards a vertex/,
    );
});

test('loops and parallel edges get arrows too', async () => {
  const state = await solved('multigraph\na -- a\nb -- c -- b');
  expect(loadsOf(sceneOf(state))).toEqual({ a: 1, b: 1, c: 1 });
});

test('a neighbourhood gets the arrows of its own edges', async () => {
  const state = await solved('a -- b -- c -- a\nc -- d -- e -- f');
  const scene = sceneOf(state, { local: true, centres: ['f'], radius: 2 });
  expect(loadsOf(scene)).toEqual({ d: 0, e: 1, f: 1 });
});

test('other relaxations draw y on request, and an outdated y is never drawn', async () => {
  const state = await solved('clique 1..5', 'orient-2pt');
  expect(viewOf(state, {}).lp).toMatchObject({ hasArrows: true, arrows: undefined });
  expect(viewOf(state, { arrows: true }).lp.arrows.length).toBeGreaterThan(0);
  const old = await solved(BUTTERFLY, 'orient', true);
  expect(viewOf(old, { arrows: true }).lp).toMatchObject({ hasArrows: false, arrows: undefined });
  expect(hover(old, 0, 5)).toBeUndefined();
});

test('the hover on -- gives y for just the edges that it stands for', async () => {
  const state = await solved(BUTTERFLY);
  const edgesIn = (text) => text.match(/^\w+ -- \w+$/gm);
  expect(edgesIn(hover(state, 0, 10))).toEqual(['a -- b']);
  expect(edgesIn(hover(state, 1, 5))).toEqual(['hub -- c', 'hub -- d']);
  expect(edgesIn(hover(state, 2, 2))).toEqual(['c -- d']);
  expect(hover(state, 0, 5)).toMatch(/y = \S+ towards hub, which has x = 1\/3/);

  const tail = await solved('a -- a -- "*b*"');
  expect(hover(tail, 0, 8, MARKDOWN)).toContain('**y = 1** towards `"*b*"`');
  expect(hover(tail, 0, 12)).toContain('y towards it: 1 from a');
  expect(hover(await solved(BUTTERFLY, 'weak'), 0, 5)).toContain('weak has no orientation y.');
});
