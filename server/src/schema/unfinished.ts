// Results for work that has not begun.
import { relaxationsOf } from '../catalogue/relaxations';
import type { PointResult, PointVerdict } from './results';
import type { PointTask } from './task';

export function untestedPoint({ problem }: PointTask): PointResult {
  const verdicts = relaxationsOf(problem).map(({ name }): PointVerdict => ({
    relaxation: name,
    verdict: 'unknown',
  }));
  return { kind: 'point', verdicts };
}
