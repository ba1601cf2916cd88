// Files as other programs write them, with the outcome that test/fixtures/files/expected.tsv gives.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { applyCostTable } from '../../server/src/formats/readers/lists/cost-table';
import { optimumOf } from '../support/brute-force';
import { readAll } from './support';

const content = (file) => fs.readFileSync(path.join(__dirname, '../fixtures/files', file));
const ROWS = String(content('expected.tsv'))
  .match(/.+/g)
  .slice(1)
  .map((line) => line.split('\t'));

test.each(ROWS)('%s %s: %s', async (file, flags, outcome, vertices, edges, optimum, mentions) => {
  const [flag, value] = flags.split(' ');
  // The outcome must follow from the content, so each file is also read with no name.
  for (const fileName of [file, undefined]) {
    const reading = readAll(content(file), fileName, flag === '--names' ? { names: value } : {});
    const error = await reading.then(
      () => undefined,
      (thrown) => thrown,
    );
    if (outcome === 'refuse' || (error && outcome === 'read or refuse')) {
      expect(error).toMatchObject({ name: 'InputError', message: expect.stringMatching(mentions) });
      continue;
    }
    const [graph] = await reading;
    if (outcome === 'warn') {
      expect(graph.notices.map(({ message }) => message).join()).toMatch(new RegExp(mentions));
      continue;
    }
    const { instance } =
      flag === '--costs' ? applyCostTable(graph.instance, String(content(value))) : graph;
    const found = [instance.n, instance.ends.length / 2, optimumOf(instance, 'fvs')];
    expect(found.map(String)).toEqual([vertices, edges, optimum]);
    if (flag === '--names') expect(instance.names).toContain('ash');
  }
});
