import { expect, test } from 'vitest';
import { edgeList, fvsg, randomEdges, save } from './support';

test('--prove writes a result that passes verify --strict', () => {
  const file = save('k7.txt', edgeList(randomEdges(7, 21)));
  const { stdout, json } = fvsg(`solve ${file} --algorithm exact --prove`);
  expect(json[0]).toMatchObject({ status: 'optimal', cost: 5, certificate: { version: 2 } });
  const verified = fvsg(`verify ${file} - --strict`, stdout);
  expect(verified.status).toBe(0);
  expect(verified.stdout).toContain('The set is optimal.');
});

test('--prove needs the exact solver', () => {
  const { status, stderr } = fvsg(`solve ${save('k3.txt', 'a b\nb c\nc a\n')} --prove`);
  expect(status).toBe(2);
  expect(stderr).toContain('--prove needs --algorithm exact');
});

test('a proof that runs out of time says so, and proves the bound that it states', () => {
  const file = save('hard.txt', edgeList(randomEdges(300, 1500)));
  const { stdout, stderr, json } = fvsg(`solve ${file} --algorithm exact --prove --time-limit 1`);
  expect(json[0]).toMatchObject({ status: 'feasible', stopReason: 'interrupted' });
  expect(stderr).toContain('The proof was stopped by the time limit. The certificate proves');
  expect(fvsg(`verify ${file} - --strict`, stdout).status).toBe(0);
});
