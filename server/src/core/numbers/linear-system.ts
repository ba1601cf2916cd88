import { ModularElimination, PRIME, type Equation } from './modular-elimination';
import { bitLength } from './rational';

/** Fractions over one denominator. */
export interface RationalVector {
  readonly numerators: readonly bigint[];
  readonly denominator: bigint;
}

export interface IntegerEquation extends Equation {
  readonly rightSide: bigint;
}

const BIG_PRIME = BigInt(PRIME);

/** The denominator of the fraction with a numerator up to `bound` that is congruent to `residue`. */
function denominatorOf(residue: bigint, modulus: bigint, bound: bigint): bigint {
  let [a, b, x, y] = [modulus, residue, 0n, 1n];
  while (b > bound) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return y < 0n ? -y : y;
}

function reconstruct(residues: readonly bigint[], modulus: bigint): RationalVector | undefined {
  const bound = 1n << BigInt((bitLength(modulus) >> 1) - 1);
  let denominator = 1n;
  for (const residue of residues) {
    const scaled = (residue * denominator) % modulus;
    if (scaled > bound && modulus - scaled > bound)
      denominator *= denominatorOf(scaled, modulus, bound);
    if (denominator > bound) return undefined;
  }
  const numerators = residues.map((residue) => {
    const scaled = (residue * denominator) % modulus;
    return 2n * scaled > modulus ? scaled - modulus : scaled;
  });
  return { numerators, denominator };
}

function satisfies(
  equation: IntegerEquation,
  { numerators, denominator }: RationalVector,
): boolean {
  const left = equation.unknowns.reduce(
    (sum, j, i) => sum + BigInt(equation.coefficients[i]) * numerators[j],
    0n,
  );
  return left === equation.rightSide * denominator;
}

/**
 * An exact solution by Dixon's p-adic lifting, with 0 for any unknown that is left free.
 * Undefined if there is none, or if finding it needs much work or a denominator far past
 * `denominatorBits`. `unique` says that the equations allow no other solution.
 */
export function solveExactly(
  equations: readonly IntegerEquation[],
  unknownCount: number,
  denominatorBits: number,
): (RationalVector & { readonly unique: boolean }) | undefined {
  const size = equations.reduce((sum, { unknowns }) => sum + unknowns.length, 0);
  const elimination = ModularElimination.of(equations, unknownCount, 1_000_000 + 10 * size);
  if (!elimination) return undefined;
  const pivotRows = elimination.pivots.map(({ equation }) => equation);
  const remainders = equations.map(({ rightSide }) => rightSide);
  const largest = remainders.reduce((bits, value) => bits | (value < 0n ? -value : value), 0n);
  const lastStep = Math.ceil((bitLength(largest) + denominatorBits + 4) / 13);
  const residues = new Array<bigint>(unknownCount).fill(0n);
  let modulus = 1n;
  for (let step = 1; step <= lastStep; step++) {
    const rightSides = new Float64Array(equations.length);
    for (const i of pivotRows) rightSides[i] = Number(remainders[i] % BIG_PRIME);
    const digits = elimination.solve(rightSides);
    digits.forEach((digit, j) => (residues[j] += BigInt(digit) * modulus));
    modulus *= BIG_PRIME;
    const solution = reconstruct(residues, modulus);
    if (solution && pivotRows.every((i) => satisfies(equations[i], solution))) {
      const consistent = equations.every((equation) => satisfies(equation, solution));
      return consistent ? { ...solution, unique: pivotRows.length === unknownCount } : undefined;
    }
    for (const i of pivotRows) {
      const { unknowns, coefficients } = equations[i];
      const product = unknowns.reduce((sum, j, k) => sum + coefficients[k] * digits[j], 0);
      remainders[i] = (remainders[i] - BigInt(product)) / BIG_PRIME;
    }
  }
  return undefined;
}
