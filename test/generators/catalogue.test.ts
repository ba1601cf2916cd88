import { expect, test } from 'vitest';
import { degrees } from '../../server/src/core/graph/instance';
import { CATALOGUE } from '../../server/src/generators/catalogue';
import { checkValue, generate, maxOf } from '../../server/src/generators/family';
import { analyse } from '../../server/src/language/analyse';
import { edgesOf } from '../support/graphs';
import { referenceInstance } from '../support/reference';

const FAMILIES = CATALOGUE.flatMap(({ families }) => families);
const familyOf = (id) => FAMILIES.find((family) => family.id === id);
const textOf = (id, values) => generate(familyOf(id), values);
const sortedDegrees = (instance) => [...degrees(instance)].sort();

test.each(FAMILIES)('$id is free of issues at its first and its smallest values', (family) => {
  for (const key of ['initial', 'min']) {
    const values = family.parameters.map((parameter) => parameter[key]);
    expect(analyse(generate(family, values)).issues).toEqual([]);
  }
});

test.each([
  ['complete', [7], 7, 21, 6],
  ['complete-bipartite', [3, 5], 8, 15, 5],
  ['grid', [3, 11], 33, 52, 4],
  ['wheel', [9], 10, 18, 9],
  ['hypercube', [5], 32, 80, 5],
  ['petersen', [], 10, 15, 3],
  ['random', [6, 15, 1, 3], 6, 15, 5],
  ['karate-club', [], 34, 78, 17],
  ['florentine-families', [], 15, 20, 6],
])('%s %j has %i vertices, %i edges and largest degree %i', (id, values, ...expected) => {
  const { instance } = analyse(textOf(id, values));
  expect([instance.n, edgesOf(instance).length, Math.max(...degrees(instance))]).toEqual(expected);
});

test.each([
  ['butterfly', [], 'butterfly'],
  ['figure-1', [6], 'figure-1-with-k6'],
  ['figure-3', [], 'k4'],
  ['k5-point', [], 'k5'],
])('%s has the degrees and costs of the reference graph', (id, values, name) => {
  const { instance } = analyse(textOf(id, values));
  expect(sortedDegrees(instance)).toEqual(sortedDegrees(referenceInstance(name)));
  expect(instance.exactCost.toSorted()).toEqual(referenceInstance(name).exactCost.toSorted());
});

test('a random graph depends on its seed alone', () => {
  const graph = (seed) => analyse(textOf('random', [50, 200, 9, seed]));
  expect(graph(1).text).toBe(graph(1).text);
  expect(graph(1).instance.ends).not.toEqual(graph(2).instance.ends);
  expect(graph(1)).toMatchObject({ issues: [], instance: { n: 50, ends: { length: 400 } } });
  expect(graph(1).instance.cost.every((cost) => cost >= 1 && cost <= 9)).toBe(true);
});

test('values are checked, also against earlier ones', () => {
  const edges = familyOf('random').parameters[1];
  expect(maxOf(edges, [5])).toBe(10);
  expect(checkValue(edges, [5], ' 10 ')).toBeUndefined();
  for (const typed of ['11', '', '-1', '2.5', '1e1', 'ten']) {
    expect(checkValue(edges, [5], typed)).toBe('Type a whole number from 0 to 10.');
  }
  expect(() => textOf('grid', [3])).toThrow('Number of columns');
});
