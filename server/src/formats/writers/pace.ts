import type { Instance } from '../../core/graph/instance';
import { isMetis } from '../readers/numbered/metis';
import {
  edgeLines,
  hasCosts,
  linesOf,
  lostIsolatedVertices,
  lostTerminals,
  parallelEdgesWarning,
  safeNames,
  type Written,
} from './losses';

const FORMAT = 'A PACE edge list';

/** Spaces, separators, and a start that would open a comment or look like another format. */
const UNSAFE = /[\s\p{C}",;|]|^[#%<>{[]|^\/[/*]|(?<=-)-|:$/gu;

export function writePace(instance: Instance): Written {
  const { names, warnings } = safeNames(instance.names, FORMAT, (name) =>
    name.replace(UNSAFE, '_'),
  );
  const text = linesOf(edgeLines(instance, (u, v) => `${names[u]} ${names[v]}`));
  return {
    // A list of numbers can by chance be valid METIS too. A # comment rules that out.
    text: isMetis(text) ? `# one edge a line\n${text}` : text,
    warnings: [
      ...(hasCosts(instance) ? [`${FORMAT} cannot hold costs. They were left out.`] : []),
      ...lostTerminals(instance, FORMAT),
      ...lostIsolatedVertices(instance, FORMAT),
      ...parallelEdgesWarning(instance),
      ...warnings,
    ],
  };
}
