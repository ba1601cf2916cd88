import type { JobRunner } from '../../workers/job';
import { createJobRunner } from '../../workers/runner';

/** Three separate pools, so that no kind of work ever waits in line behind another. */
export interface Runners {
  /** The LP that follows the text. */
  readonly live: JobRunner;
  /** What the user started. */
  readonly commands: JobRunner;
  /** The optimum, ranges and points. It leaves the second core to the live LP. */
  readonly background: JobRunner;
}

export function createRunners(distFolder: string): Runners {
  return {
    live: createJobRunner(distFolder, { maxWorkers: 4, lowPriority: true }),
    commands: createJobRunner(distFolder, { maxWorkers: 3, keptWorkers: 1, lowPriority: true }),
    background: createJobRunner(distFolder, {
      maxWorkers: 2,
      keptWorkers: 1,
      lowPriority: true,
      withoutSearchThread: true,
    }),
  };
}
