// For a large graph of small diameter, where distances say little and stress draws one blob.
// Noack's LinLog model: an edge pulls equally hard at any length, and all vertices push each
// other away. So tight groups come apart. A few random vertices stand in for all that push.
import { seededRandom } from '../../core/numbers/random';
import { centred, type Points } from '../geometry/points';
import type { Shape } from './shape';
import { normalised } from './spacing';

/** About this many forces are computed in all. */
const WORK = 8e6;
const ROUNDS = { least: 40, most: 200 };
const SAMPLES = 12;
const PUSH = 0.3;
/** Keeps loosely attached parts near the rest. */
const GRAVITY = 0.5;

export function clustered({ n, start, neighbour }: Shape, first: Points): Points {
  const { x, y } = centred(normalised(first));
  const random = seededRandom(7);
  const side = Math.sqrt(n);
  const affordable = WORK / (neighbour.length + SAMPLES * n);
  const rounds = Math.max(ROUNDS.least, Math.min(ROUNDS.most, affordable));
  for (let round = 0; round < rounds; round++) {
    const stride = 0.05 + (side / 10) * (1 - round / rounds) ** 2;
    for (let u = 0; u < n; u++) {
      let forceX = (-GRAVITY * x[u]) / side;
      let forceY = (-GRAVITY * y[u]) / side;
      for (let arc = start[u]; arc < start[u + 1]; arc++) {
        const dx = x[neighbour[arc]] - x[u];
        const dy = y[neighbour[arc]] - y[u];
        const pull = 1 / (Math.sqrt(1 + dx * dx + dy * dy) * (start[u + 1] - start[u]));
        forceX += pull * dx;
        forceY += pull * dy;
      }
      for (let sample = 0; sample < SAMPLES; sample++) {
        const v = Math.floor(n * random());
        const dx = x[u] - x[v];
        const dy = y[u] - y[v];
        const push = (PUSH * side) / (SAMPLES * (4 + dx * dx + dy * dy));
        forceX += push * dx;
        forceY += push * dy;
      }
      x[u] += stride * forceX;
      y[u] += stride * forceY;
    }
  }
  return { x, y };
}
