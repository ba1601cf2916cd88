import { PROOF_LIMITS } from '../../schema/proof';

type Measure = 'characters' | 'lines' | 'terms' | 'derivationWork' | 'treeWork';

/** The search stops at this share of a limit. The rest is for the leaves of its open cases. */
const SHARE_FOR_SEARCH = 0.6;

/** How much of the checker's limits the lines written so far use. */
export class ProofSize {
  /** The largest share that is used of any limit. */
  private fullest = 0;
  private readonly used = new Map<Measure, number>();

  get isNearlyFull(): boolean {
    return this.fullest > SHARE_FOR_SEARCH;
  }

  get fits(): boolean {
    return this.fullest <= 1;
  }

  add(measure: Measure, amount: number): void {
    const total = (this.used.get(measure) ?? 0) + amount;
    this.used.set(measure, total);
    this.note(measure, total);
  }

  addLine(line: string): void {
    this.add('lines', 1);
    this.add('characters', line.length);
    this.note('charactersOfLine', line.length);
  }

  note(limit: keyof typeof PROOF_LIMITS, amount: number): void {
    this.fullest = Math.max(this.fullest, amount / PROOF_LIMITS[limit]);
  }
}
