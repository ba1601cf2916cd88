// The tree of cases of one part, as the lines of a proof.
import { DIGITS_OF_WORD } from '../../schema/proof';
import type { ExactDual } from './duals';
import { RowList } from './rows';
import type { ProofSize } from './size';

export interface Case {
  /** Its `fix` lines, and then its `branch` or `leaf`. */
  readonly lines: string[];
  /** After a `branch`: the case that takes the vertex, and the one that keeps it. */
  children?: readonly [Case, Case];
  /** Until the case is settled, the `leaf` that ends a proof here, and the bound that it gives. */
  standIn?: { readonly line: string; readonly bound: bigint };
}

export class Tree {
  readonly root: Case = { lines: [] };
  readonly rows: RowList;

  constructor(private readonly size: ProofSize) {
    this.rows = new RowList(size);
  }

  branch(parent: Case, v: number, depth: number): readonly [Case, Case] {
    const line = `branch ${v}`;
    this.size.addLine(line);
    this.size.note('depth', depth + 1);
    parent.lines.push(line);
    parent.standIn = undefined;
    parent.children = [{ lines: [] }, { lines: [] }];
    return parent.children;
  }

  fix(open: Case, dual: ExactDual, vertices: readonly number[]): void {
    open.lines.push(this.lineOf('fix', dual, ['/', ...vertices]));
    open.standIn = undefined;
  }

  close(open: Case, dual: ExactDual): void {
    open.lines.push(this.lineOf('leaf', dual));
    open.standIn = undefined;
  }

  closeForNow(open: Case, dual: ExactDual): void {
    open.standIn = { line: this.lineOf('leaf', dual), bound: dual.bound };
  }

  /** Every case must be closed, at least for now. */
  lines(): string[] {
    const lines: string[] = [];
    const waiting = [this.root];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      lines.push(...next.lines);
      if (next.standIn) lines.push(next.standIn.line);
      if (next.children) waiting.push(next.children[1], next.children[0]);
    }
    return lines;
  }

  private lineOf(word: string, dual: ExactDual, tail: readonly (string | number)[] = []): string {
    const numbers = [dual.scale.toString()];
    let work = dual.reducedCost.length;
    dual.rows.forEach((row, i) => {
      if (dual.weights[i] === 0n) return;
      numbers.push(this.rows.numberOf(row).toString(), dual.weights[i].toString());
      work += row.vertices.length;
    });
    const digits = numbers.reduce((most, number) => Math.max(most, number.length), 0);
    const line = [word, ...numbers, ...tail].join(' ');
    this.size.addLine(line);
    this.size.note('digitsOfNumber', digits);
    this.size.add('treeWork', work * (1 + Math.floor(digits / DIGITS_OF_WORD)));
    return line;
  }
}
