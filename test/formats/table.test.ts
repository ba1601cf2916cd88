import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { descriptorOf, formatOfFileName, FORMATS } from '../../server/src/formats/table';

test.each(FORMATS)('no other format claims an extension of %s', (format) => {
  for (const extension of descriptorOf(format).extensions) {
    expect(formatOfFileName(`a.${extension}`)).toBe(format);
  }
});

// package.json cannot import the table, so it has its own list.
test.each(
  FORMATS.filter((format) => format !== 'fvsg' && descriptorOf(format).extensions.length > 0),
)('the explorer offers to import %s', (format) => {
  const conditions = manifest.contributes.menus['explorer/context'].map(({ when }) => when);
  const offered = conditions.join(' ').split(/[(|)]/);
  expect(offered).toContain(descriptorOf(format).extensions[0]);
});
