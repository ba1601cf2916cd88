/** Σ coefficients[i]·x(vertices[i]) ≥ least, in positive integers. It holds for every feasible set. */
export interface Cut {
  readonly vertices: readonly number[];
  readonly coefficients: readonly number[];
  readonly least: number;
}

/** Told that `cut` is the sum of `rows`, rounded by `divisor` about the 0/1 point nearest to x. */
export type RoundingListener = (cut: Cut, rows: readonly Cut[], divisor: number) => void;

/** Below this, a difference in x is taken for the solver's noise. */
export const TOLERANCE = 1e-6;

export function unitCut(vertices: readonly number[], least: number): Cut {
  return { vertices, coefficients: vertices.map(() => 1), least };
}

/** Leaves out zeros, and lowers coefficients that would more than meet the row on their own. */
export function makeCut(
  vertices: readonly number[],
  coefficientOf: (v: number) => number,
  least: number,
): Cut {
  const used = vertices.filter((v) => coefficientOf(v) > 0);
  return {
    vertices: used,
    coefficients: used.map((v) => Math.min(least, coefficientOf(v))),
    least,
  };
}

export function violationOf({ vertices, coefficients, least }: Cut, x: Float64Array): number {
  let missing = least;
  for (let i = 0; i < vertices.length; i++) missing -= coefficients[i] * x[vertices[i]];
  return missing;
}

/** The distance from x to the cut's half-space, or a negative number if x is inside. */
export function depthOf(cut: Cut, x: Float64Array): number {
  let squares = 0;
  for (const coefficient of cut.coefficients) squares += coefficient * coefficient;
  return violationOf(cut, x) / Math.sqrt(Math.max(1, squares));
}

/** The deepest of a cut and its mixed-integer roundings, taken about the 0/1 point nearest to x. */
export function strengthened(cut: Cut, x: Float64Array, onRounding?: RoundingListener): Cut {
  const { vertices, coefficients } = cut;
  const divisors = new Set<number>();
  let rest = cut.least;
  vertices.forEach((v, i) => {
    if (x[v] > 0.5) rest -= coefficients[i];
    if (coefficients[i] > 1 && x[v] > TOLERANCE && x[v] < 1 - TOLERANCE && divisors.size < 6) {
      divisors.add(coefficients[i]);
    }
  });
  let best = cut;
  let bestDepth = depthOf(cut, x);
  for (const divisor of divisors) {
    const remainder = rest - divisor * Math.floor(rest / divisor);
    if (remainder === 0) continue;
    const round = (a: number): number => {
      const whole = Math.floor(a / divisor);
      return remainder * whole + Math.min(remainder, a - divisor * whole);
    };
    let least = round(rest);
    const rounded = vertices.map((v, i) => {
      if (x[v] <= 0.5) return round(coefficients[i]);
      least -= round(-coefficients[i]);
      return -round(-coefficients[i]);
    });
    const candidate = {
      vertices: vertices.filter((_, i) => rounded[i] > 0),
      coefficients: rounded.filter((a) => a > 0),
      least,
    };
    const depth = depthOf(candidate, x);
    if (depth > bestDepth) {
      best = candidate;
      bestDepth = depth;
      onRounding?.(candidate, [cut], divisor);
    }
  }
  return best;
}
