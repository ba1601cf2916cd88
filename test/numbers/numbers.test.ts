import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import {
  formatBound,
  formatQuantity,
  formatRatio,
  formatValue,
  ratioAsNumber,
  ratioOf,
} from '../../server/src/core/numbers/format';
import { solveExactly } from '../../server/src/core/numbers/linear-system';
import {
  approximately,
  exactly,
  fromNumber,
  parseRational,
  simplestNear,
  toNumber,
} from '../../server/src/core/numbers/rational';

const exact = (text) => exactly(parseRational(text));
const positive = fc.double({ min: 1e-100, max: 1e100, noNaN: true });

test('a fraction is shown only if it was confirmed', () => {
  expect([exact('1/3'), approximately(1 / 3), approximately(1)].map(formatQuantity)).toEqual([
    '1/3',
    '≈ 0.333333',
    '≈ 1',
  ]);
  expect(['93/2', '1/3', '7'].map(exact).map(formatValue)).toEqual([
    '93/2 = 46.5',
    '1/3 ≈ 0.333333',
    '7',
  ]);
});

test('a printed bound is not above the bound, and a printed ratio not below the ratio', () => {
  fc.assert(
    fc.property(positive, (value) => {
      expect(Number(formatBound(approximately(value)))).toBeLessThanOrEqual(value);
      expect(Number(formatBound(approximately(value)))).toBeGreaterThan(value * 0.9999);
      expect(Number(formatRatio(approximately(value)))).toBeGreaterThanOrEqual(value);
    }),
  );
});

test('digits are cut from the fraction, which a double may not tell from a round number', () => {
  const hair = fc.integer({ min: 17, max: 60 }).map((power) => parseRational(`1e-${power}`));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9999 }), hair, (hundredths, offset) => {
      const round = parseRational(`${hundredths}/100`);
      const [below, above] = [round.sub(offset), round.add(offset)];
      expect(parseRational(formatBound(exactly(below))).lte(below)).toBe(true);
      expect(parseRational(formatRatio(exactly(above))).gte(above)).toBe(true);
      expect(parseRational(String(ratioAsNumber(exactly(above)))).gte(above)).toBe(true);
    }),
  );
  expect(ratioAsNumber(exact('6/5'))).toBe(1.2);
});

test('ratios', () => {
  expect(ratioOf(exact('2'), exact('4/3')).exact).toBe('3/2');
  expect(ratioOf(exact('0'), exact('0')).exact).toBe('1');
  expect(ratioOf(exact('1'), exact('0'))).toBeNull();
});

test('doubles convert without loss, and decimals round as JavaScript rounds them', () => {
  fc.assert(
    fc.property(
      positive,
      fc.bigInt({ min: 1n, max: 10n ** 40n }),
      fc.integer({ min: -60, max: 60 }),
      (value, digits, exponent) => {
        expect(toNumber(fromNumber(value))).toBe(value);
        expect(toNumber(parseRational(`${digits}e${exponent}`))).toBe(
          Number(`${digits}e${exponent}`),
        );
      },
    ),
  );
  expect(simplestNear(3 / 7 + 1e-9, 1e-7).toFraction()).toBe('3/7');
});

test('a consistent integer system is solved exactly, and an inconsistent one is refused', () => {
  const vector = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(vector, { minLength: 1, maxLength: 7 }), vector, (matrix, hidden) => {
      const dot = (row, values) =>
        row.reduce((sum, a, j) => sum.add(new Fraction(a).mul(values[j])), new Fraction(0));
      const equations = matrix.map((row) => {
        const unknowns = [0, 1, 2, 3, 4].filter((j) => row[j] !== 0);
        return {
          unknowns,
          coefficients: unknowns.map((j) => 7 * row[j]),
          rightSide: BigInt(dot(row, hidden).valueOf()),
        };
      });
      const { numerators, denominator } = solveExactly(equations, 5, 60);
      const solution = numerators.map((top) => new Fraction(7n * top, denominator));
      for (const row of matrix) expect(dot(row, solution).equals(dot(row, hidden))).toBe(true);
      expect(
        solveExactly(
          [...equations, { ...equations[0], rightSide: equations[0].rightSide + 1n }],
          5,
          60,
        ),
      ).toBeUndefined();
    }),
  );
});
