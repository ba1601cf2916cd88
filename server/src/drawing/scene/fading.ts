import type { Curve } from './pen';

const FAINTEST = 1 / 32;

export interface Layer {
  readonly curves: Curve[];
  readonly opacity: number;
}

const lengthOf = ({ from, to }: Curve): number => Math.hypot(to.x - from.x, to.y - from.y);

/** The greatest length for which Σ min(length, that) is at most `ink`. */
function longestInFull(lengths: Float64Array, ink: number): number {
  let used = 0;
  for (const [i, length] of lengths.toSorted().entries()) {
    const share = (ink - used) / (lengths.length - i);
    if (length > share) return share;
    used += length;
  }
  return Infinity;
}

/**
 * Sorts curves by opacity, so that they use about `ink` pixels of length in all. Each gets the same
 * share. So short edges, which show the local structure, stay dark, and long ones cannot hide them.
 */
export function faded(curves: readonly Curve[], ink: number): Layer[] {
  const lengths = Float64Array.from(curves, lengthOf);
  const longest = longestInFull(lengths, ink);
  const layers = new Map<number, Curve[]>();
  curves.forEach((curve, i) => {
    const halvings = lengths[i] > longest ? Math.round(Math.log2(lengths[i] / longest)) : 0;
    const opacity = Math.max(FAINTEST, 2 ** -halvings);
    const layer = layers.get(opacity) ?? [];
    layer.push(curve);
    layers.set(opacity, layer);
  });
  return [...layers].map(([opacity, members]) => ({ opacity, curves: members }));
}
