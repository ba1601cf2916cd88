import type { Instance } from '../../core/graph/instance';
import { shortName, shortQuantity } from '../../drawing/figure/text';
import type { Notation } from '../../wording/steps';

export function notationOf({ names }: Instance): Notation {
  return { vertex: (u) => shortName(names[u]), quantity: shortQuantity };
}
