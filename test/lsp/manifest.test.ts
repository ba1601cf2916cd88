import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { ALGORITHM_DEFINITIONS, ALGORITHMS } from '../../server/src/catalogue/algorithms';

test.each(ALGORITHMS)('package.json lists the command of %s', (algorithm) => {
  const listed = manifest.contributes.commands.map(({ command }) => command);
  expect(listed).toContain(ALGORITHM_DEFINITIONS[algorithm].command);
});
