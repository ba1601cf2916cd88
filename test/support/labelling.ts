import Fraction from 'fraction.js';
import { expect } from 'vitest';
import { edgesOf } from './graphs';

/** Checks z against Figure 5: exactly, or within 1e-8 if the result has no fractions. */
export function expectLabelling(instance, { problem, x, exactX, z }) {
  const numbers = [...(exactX ?? []), ...z.map(({ amount }) => amount.exact ?? 1)];
  const one = numbers.reduce((common, value) => common.lcm(new Fraction(value).d), new Fraction(1));
  const scaled = (value, exact) => (exactX ? one.mul(exact).valueOf() : value);
  const [unit, slack] = exactX ? [one.valueOf(), 0] : [1, 1e-8];
  const xs = Array.from(x, (value, u) => scaled(value, exactX?.[u]));
  const labels = xs.map(() => new Map());
  for (const { vertex, label, amount } of z)
    labels[vertex].set(label, scaled(amount.value, amount.exact));
  const at = (u, label) => labels[u].get(label) ?? 0;
  const violations = labels.map((own, u) =>
    Math.abs([...own.values()].reduce((sum, amount) => sum + amount, xs[u]) - unit),
  );
  edgesOf(instance).forEach(([u, v], e) => {
    if (problem === 'fvs' || instance.terminal[u] || instance.terminal[v]) {
      // Each pivot may hold from z to z + x of the label, and together they hold 1.
      const held = at(u, e) + at(v, e);
      violations.push(held - unit, unit - held - xs[u] - xs[v]);
      return;
    }
    for (const label of [...labels[u].keys(), ...labels[v].keys()])
      violations.push(at(v, label) - at(u, label) - xs[u], at(u, label) - at(v, label) - xs[v]);
  });
  expect(violations.reduce((a, b) => Math.max(a, b), 0)).toBeLessThanOrEqual(slack);
}
