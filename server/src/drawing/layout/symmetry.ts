// An automorphism whose cycles all have length k can be drawn as a rotation: each cycle is a
// regular k-gon about one centre. This gives the usual Petersen graph, prisms and hypercubes.
import { breadthFirst, hopsFrom } from '../../core/graph/breadth-first';
import { seededRandom } from '../../core/numbers/random';
import { distance, newPoints, putOnCircle, type Points } from '../geometry/points';
import { neighboursOf, verticesOf, type Shape } from './shape';

const SAMPLES = 80;
const MAX_RINGS = 4;
const MAX_ROTATIONS_OF_ONE_ORDER = 6;

type Rings = readonly (readonly number[])[];

export interface SymmetricLayout {
  readonly points: Points;
  /** The figure looks the same after 1/order of a turn. */
  readonly order: number;
}

/** Returns a sampler that maps each vertex in turn to one with the right distances, if it can. */
function automorphismSampler(shape: Shape): () => number[] | undefined {
  const vertices = verticesOf(shape);
  const hops = vertices.map((u) => hopsFrom(shape, u));
  const profile = hops.map((row) => row.toSorted().join());
  const alike = vertices.map((u) => vertices.filter((v) => profile[v] === profile[u]));
  const order = breadthFirst(shape, [0], new Int32Array(shape.n).fill(-1));
  const random = seededRandom(6);
  return () => {
    const image: number[] = [];
    for (const [done, u] of order.entries()) {
      const fits = alike[u].filter((v) =>
        order.every((w, i) => i >= done || hops[u][w] === hops[v][image[w]]),
      );
      if (fits.length === 0) return undefined;
      image[u] = fits[Math.floor(random() * fits.length)];
    }
    return image;
  };
}

/** The cycles of a permutation, if all have the same length. One fixed point is allowed. */
function ringsOf(image: readonly number[]): Rings | undefined {
  const seen = new Set<number>();
  const rings: number[][] = [];
  for (const first of image.keys()) {
    const ring: number[] = [];
    for (let u = first; !seen.has(u); u = image[u]) {
      seen.add(u);
      ring.push(u);
    }
    if (ring.length > 1) rings.push(ring);
  }
  const k = rings[0]?.length ?? 0;
  const regular = rings.every((ring) => ring.length === k) && rings.length * k >= image.length - 1;
  return k >= 3 && regular && rings.length <= MAX_RINGS ? rings : undefined;
}

function orderings(rings: Rings): Rings[] {
  if (rings.length === 1) return [rings];
  return rings.flatMap((ring, i) =>
    orderings(rings.toSpliced(i, 1)).map((rest) => [ring, ...rest]),
  );
}

/** Draws the rings from the outside in, each turned to keep its edges short. */
function concentric(shape: Shape, rings: Rings, innermost: number): Points {
  const k = rings[0].length;
  const points = newPoints(shape.n);
  const placed = new Set<number>();
  rings.forEach((ring, depth) => {
    const radius = 1 - ((1 - innermost) * depth) / Math.max(1, rings.length - 1);
    const turnTo = (halfSteps: number): number => {
      ring.forEach((u, i) => putOnCircle(points, u, radius, (i + halfSteps / 2) / k));
      return neighboursOf(shape, ring[0])
        .filter((v) => placed.has(v))
        .reduce((sum, v) => sum + distance(points, ring[0], v) ** 2, 0);
    };
    const lengths = Array.from({ length: 2 * k }, (_, halfSteps) => turnTo(halfSteps));
    turnTo(depth === 0 ? (k % 2) - 1 : lengths.indexOf(Math.min(...lengths)));
    for (const u of ring) placed.add(u);
  });
  return points;
}

/** Rotationally symmetric figures of a small connected graph, at no particular scale. */
export function symmetricLayouts(shape: Shape): SymmetricLayout[] {
  const sample = automorphismSampler(shape);
  const rotations = new Map<string, Rings>();
  for (let i = 0; i < SAMPLES; i++) {
    const generator = sample();
    if (!generator) continue;
    for (let power = 0, image = generator; power < shape.n / 2; power++) {
      const rings = ringsOf(image);
      if (rings) rotations.set(signatureOf(shape, rings), rings);
      image = image.map((u) => generator[u]);
    }
  }
  const counts = new Map<number, number>();
  return [...rotations.values()].flatMap((rings) => {
    const order = rings[0].length;
    counts.set(order, (counts.get(order) ?? 0) + 1);
    if ((counts.get(order) ?? 0) > MAX_ROTATIONS_OF_ONE_ORDER) return [];
    const radii = rings.length === 2 ? [0.5, Math.SQRT2 - 1] : [0.9 / rings.length];
    return orderings(rings).flatMap((ordered) =>
      radii.map((innermost) => ({ points: concentric(shape, ordered, innermost), order })),
    );
  });
}

/** Rotations that join the same corners within their rings mostly give the same figures. */
function signatureOf(shape: Shape, rings: Rings): string {
  const chords = rings.map((ring) => {
    const neighbours = neighboursOf(shape, ring[0]);
    return ring.map((u) => Number(neighbours.includes(u))).join('');
  });
  return chords.sort().join();
}
