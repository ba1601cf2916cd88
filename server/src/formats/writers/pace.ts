import { edgeCount, type Instance } from '../../core/graph/instance';
import { isInputError } from '../input';
import { EDGE_LIST_MARK, readUnmarked } from '../unmarked';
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
const UNSAFE = /[\s\p{C}",;|]|^[#%<>{[]|^\((?!.*\)$)|^\/[/*]|(?<=-)-|:$/gu;

export function writePace(instance: Instance): Written {
  const { names, warnings } = safeNames(instance.names, FORMAT, (name) =>
    name.replace(UNSAFE, '_'),
  );
  const text = linesOf(edgeLines(instance, (u, v) => `${names[u]} ${names[v]}`));
  return {
    text: readsAsEdges(text) ? text : EDGE_LIST_MARK + text,
    warnings: [
      ...(hasCosts(instance) ? [`${FORMAT} cannot hold costs. They were left out.`] : []),
      ...lostTerminals(instance, FORMAT),
      ...lostIsolatedVertices(instance, FORMAT),
      ...parallelEdgesWarning(instance),
      ...warnings,
    ],
  };
}

/** By chance, a list can be valid METIS too, or start with what looks like counts or a header. */
function readsAsEdges(text: string): boolean {
  try {
    const { readAs, instance } = readUnmarked(text, { multigraph: true });
    const lines = text.split('\n').length - 1;
    return readAs?.startsWith('an edge list, ') === true && edgeCount(instance) === lines;
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}
