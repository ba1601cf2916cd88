// What is said about the point that a file gives.
import type { Instance } from '../core/graph/instance';
import type { PointVerdict } from '../schema/results';
import { listNames } from './phrases/names';

export function describeViolation(
  instance: Instance,
  { relaxation, violated }: PointVerdict,
): string {
  const outside = `The point is outside ${relaxation}`;
  if (!violated) return `${outside}.`;
  const { title, vertices, inequality, left, right } = violated;
  const on = vertices.length > 0 ? ` on {${listNames(instance, vertices)}}` : '';
  return (
    `${outside}. It violates ${inequality}, whose left side is ${left} and right side is ${right} ` +
    `(${title}${on}).`
  );
}

export function describeInside(relaxations: readonly string[]): string {
  return `The point is inside ${relaxations.join(', ')}.`;
}

export function describeUndecided(relaxations: readonly string[]): string {
  return `The test could not decide whether the point is inside ${relaxations.join(', ')}.`;
}
