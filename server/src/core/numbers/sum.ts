/** Σ weights·values with Kahan's compensation, so its error does not grow with the length. */
export function weightedSum(weights: Float64Array, values: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    // An infinite weight counts for nothing where its value is 0.
    if (values[i] === 0) continue;
    const term = weights[i] * values[i] - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** More than the relative error of a `weightedSum` of non-negative terms, with rounded weights. */
export const SUM_ERROR = 8 * Number.EPSILON;
