import { expect, test } from 'vitest';
import { readNamedSet } from '../../server/src/cli/named-set';
import { analyse } from '../../server/src/language/analyse';
import { BUTTERFLY, fvsg, save } from './support';

const { instance } = analyse(
  `path a b v1..v3 7 "New York" "Fox, G" "#tag" "x-1" "a b" u' w' "(0, 1)" "(1, 1)" "[n]"`,
);
const read = (text) => readNamedSet(instance, text).set.map((u) => instance.names[u]);

test.each([
  ['', []],
  ['a,b', ['a', 'b']],
  ['b a 7', ['b', 'a', '7']],
  ['New York, x-1,', ['New York', 'x-1']],
  ['a "Fox, G" "a b"', ['a', 'Fox, G', 'a b']],
  ['# found by hand\r\nFox, G\r\n#tag\r\n\r\nb # why', ['Fox, G', '#tag', 'b']],
  ['delete v1..v3 a', ['v1', 'v2', 'v3', 'a']],
  ['["a", 7]', ['a', '7']],
  ['[]', []],
  ['[\n  "a b",\n  7\n]\n', ['a b', '7']],
  ["{'a', 'Fox, G', 7}", ['a', 'Fox, G', '7']],
  ['{"a", "b"}', ['a', 'b']],
  ['[7 a]', ['7', 'a']],
  ["('a',)", ['a']],
  ['set()', []],
  ['{(0, 1), (1, 1)}', ['(0, 1)', '(1, 1)']],
  ['(0, 1), (1, 1)', ['(0, 1)', '(1, 1)']],
  ["u', w'", ["u'", "w'"]],
  ['[n]', ['[n]']],
  ['vertex\na\nNew York\n', ['a', 'New York']],
  [',0\n7,a\n8,b\n', ['a', 'b']],
  ['"","x"\n"1",7\n"2","Fox, G"\n', ['7', 'Fox, G']],
  ['{"cost": 1, "set": ["a b"]}', ['a b']],
])('%j is read as a set', (text, names) => expect(read(text)).toEqual(names));

test.each([
  ['a,zz', /`zz` is not a vertex/],
  ['v1..v999999999', /`v4` is not a vertex/],
  ['a b', /one vertex or 2/],
  ["['a', 'zz']", /`zz` is not a vertex/],
  ['{"x": []}', /list of names/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('a delete line does not change which format is recognised', () => {
  const judged = fvsg('check - --json', 'clique a b c\ndelete a\n').json;
  expect(judged).toMatchObject([{ edges: 3, feasible: true }]);
  const edgeList = fvsg('check - --json', 'delete a\ndelete b\na b\n').json;
  expect(edgeList).toMatchObject([{ vertices: 3, edges: 3 }]);
});

test('check --set gives the verdict, and exits with 1 if the set is not feasible', () => {
  const file = save('butterfly.fvsg', `${BUTTERFLY}vertex hub cost 5/2\ndelete hub\n`);
  expect(fvsg(`check ${file} --set hub,a --json`)).toMatchObject({
    status: 0,
    json: [{ feasible: true, cost: 3.5, exactCost: '7/2', minimal: false, obstruction: null }],
  });
  const { status, json } = fvsg(`check ${file} --set-file - --json`, 'a\n');
  expect([status, json[0].feasible]).toEqual([1, false]);
  expect(json[0].obstruction.sort()).toEqual(['c', 'd', 'hub']);
  expect(fvsg(`check ${file} --json`).json).toMatchObject([{ feasible: true, minimal: true }]);
  expect(fvsg(`check ${file} --set-file ${save('set.txt', 'a\nzz\n')}`)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^set.txt:2.*`zz`/),
  });
  expect(fvsg(`check ${file} --set a --set c`).status).toBe(0);
  expect(fvsg(`check ${file} --set a --set-file set.txt`).status).toBe(2);
});
