import { seededRandom } from '../../server/src/core/numbers/random';
import { layOut } from '../../server/src/drawing/layout';
import { analyse } from '../../server/src/language/analyse';
import { edgesOf } from '../support/graphs';

export const AWKWARD_NAMES = [
  '<img src=x onerror=alert(1)>',
  '[a](command:x)',
  'a_b',
  '50%',
  'R&D',
  'back\\slash',
  '\\input{x}',
  '}{$#^~"',
  '</text>]]>',
  'two\nlines\u0000\ud800',
  'Erdős',
  'α₁',
  '中',
  '😀',
];

export const AWKWARD_CYCLE = `cycle ${AWKWARD_NAMES.map((name) => JSON.stringify(name)).join(' ')}`;

export const upTo = (n) => Array.from({ length: n }, (_, i) => i);
export const textOf = (edges) => edges.map(([u, v]) => `${u} -- ${v}`).join('\n');

export const gridEdges = (width, height) =>
  upTo(width * height).flatMap((u) => [
    ...(u % width < width - 1 ? [[u, u + 1]] : []),
    ...(u + width < width * height ? [[u, u + width]] : []),
  ]);

/** A connected graph on 0 to n − 1: a random tree, and more random edges. */
export function randomEdges(n, m, seed = 1) {
  const random = seededRandom(seed);
  const edges = new Map();
  for (let i = 1; edges.size < m; i++) {
    const v = i < n ? i : 1 + Math.floor(random() * (n - 1));
    const u = Math.floor(random() * v);
    edges.set(u * n + v, [u, v]);
  }
  return [...edges.values()];
}

/** A text's layout, with plain geometry that shares nothing with the product. */
export function drawn(text) {
  const { instance } = analyse(text);
  const { x, y } = layOut(instance);
  const at = (name) => instance.names.indexOf(String(name));
  const gap = (u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]);
  const edges = edgesOf(instance);
  const turn = (u, v, w) =>
    Math.sign(Math.round(1e9 * ((x[v] - x[u]) * (y[w] - y[u]) - (y[v] - y[u]) * (x[w] - x[u]))));
  const cross = ([a, b], [c, d]) =>
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  return {
    x,
    y,
    edges,
    at,
    gap,
    between: (a, b) => gap(at(a), at(b)),
    crossings: () => edges.flatMap((e, i) => edges.slice(0, i).filter((f) => cross(e, f))).length,
    nearest: () =>
      upTo(instance.n).map((u) => x.reduce((d, _, v) => (v === u ? d : Math.min(d, gap(u, v))), 9)),
  };
}
