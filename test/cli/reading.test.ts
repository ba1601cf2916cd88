import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fvsg, save } from './support';

const LABELLED = 'graph { n0 [label="Ann Lee"]; n1 [label=Bo]; n0 -- n0; n0 -- n1 }';

test('says on standard error how the graph and its costs were read', () => {
  save('edges.csv.gz', gzipSync('"","a","b"\n"1",1,2\n"2",2,3\n"3",3,1\n'));
  save('costs.csv', '"","bus","cost"\n"1",3,1\n"2",1,5\n"3",2,5\n');
  const { json, stderr } = fvsg('solve edges.csv.gz --costs costs.csv --json');
  expect(json[0].set).toEqual(['3']);
  expect(stderr).toBe(
    'edges.csv.gz: read as CSV, columns "a" and "b": 3 vertices and 3 edges\n' +
      'costs.csv: read as costs, columns "bus" and "cost": 3 vertices\n',
  );
  expect(fvsg('solve edges.csv.gz --quiet').stderr).toBe('');
});

test('a refusal gives the flags that choose', () => {
  const text = 'a,b,c\nb,c,d\nc,d,a\na,c,d\n';
  expect(fvsg('solve -', text)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--columns 1,2'),
  });
  expect(fvsg('convert - --to pace --columns 3,1 --header no', text).stdout).toBe(
    'c a\nd b\nd a\n',
  );
  expect(fvsg('convert - --to pace --columns to,by', 'from,to,by\nx,y,z\n').stdout).toBe('y z\n');
  expect(fvsg('solve - --columns from,nowhere', 'from,to\nx,y\n').stderr).toMatch(
    /no column "nowhere".*"from", "to"/,
  );
  expect(fvsg('solve - --columns 1', text).status).toBe(2);
});

test('text shows labels beside ids, and JSON keeps the ids unless asked', () => {
  expect(fvsg('solve -', LABELLED).stdout).toMatch(/Set +n0 \(Ann Lee\)\n/);
  expect(fvsg('solve - --json', LABELLED).json[0].set).toEqual(['n0']);
  expect(fvsg('solve - --json --names label', LABELLED).json[0].set).toEqual(['Ann Lee']);
  expect(fvsg('solve - --names label', LABELLED.replace('Bo', '"Ann Lee"'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"n0" and "n1" would both be named "Ann Lee"'),
  });
});

test('--encoding names an encoding that cannot be detected', () => {
  save('gbk.csv', Buffer.from('c4a3bfe92ccfb5cdb30a', 'hex'));
  expect(fvsg('convert gbk.csv --to pace --encoding gbk').stdout).toBe('模块 系统\n');
  expect(fvsg('convert gbk.csv --to pace --encoding utf-8').stderr).toMatch(/not in the encoding/);
  expect(fvsg('convert gbk.csv --to pace --encoding none').stderr).toMatch(/no encoding "none"/);
});

test.each(['empty.fvsg', 'empty.g6', 'empty.csv'])('%s warns', (name) => {
  expect(fvsg(`solve ${save(name, '')}`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('is empty'),
  });
});
