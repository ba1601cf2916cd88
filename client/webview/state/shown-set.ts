import type { ViewModel } from '../../../server/src/shared';

/** The drawing marks one set: that of the last run or of the `delete` line, whichever changed last. */
export class ShownSet {
  private last?: ViewModel;
  private prefersRun = false;

  notice(model: ViewModel): void {
    const last = this.last?.uri === model.uri ? this.last : undefined;
    if (!last || model.deletion?.text !== last.deletion?.text) this.prefersRun = false;
    else if (model.run && model.run.id !== last.run?.id) this.prefersRun = true;
    else if (model.run?.outdated) this.prefersRun = false;
    this.last = model;
  }

  /** The `delete` line's set, if that is the one to mark. */
  deletionIn({ deletion, run }: ViewModel): ViewModel['deletion'] {
    return this.prefersRun && run ? undefined : deletion;
  }

  toggle(): void {
    this.prefersRun = !this.prefersRun;
  }
}
