import type { Grid } from './grid';
import { commonSeparator, likelySeparator, withoutFrame } from './separator';
import { plainSpaces } from './spaces';
import { split } from './split';

/** `marked`: the text is known to have a separator. `spaces`: it is known to have none. */
export type Separation = 'marked' | 'spaces' | 'unknown';

const MAX_JUDGED_COMMENTS = 10;

/** A text that does not say its format. All readings share its grid, which is made on first use. */
export class PlainText {
  readonly text: string;
  /** The first line that looked like a comment, and was read as a row. */
  markedRow?: number;
  private made?: Grid;

  constructor(
    text: string,
    private readonly separation: Separation = 'unknown',
  ) {
    this.text = withBareCounts(withoutBracketedIndex(withoutPrompts(plainSpaces(text))));
  }

  get grid(): Grid {
    return (this.made ??= this.makeGrid());
  }

  private makeGrid(): Grid {
    const { text, separation } = this;
    const find = separation === 'marked' ? commonSeparator : likelySeparator;
    const separator = separation === 'spaces' ? undefined : find(text);
    const grid = split(withoutFrame(text, separator), separator);
    this.markedRow = separator ? undefined : commentThatIsARow(grid);
    return this.markedRow ? split(text, undefined, true) : grid;
  }
}

/** Text from a console has its prompts, and the command above its result. */
function withoutPrompts(text: string): string {
  if (!/^\s*(>>> |sage: \w+( =|[.(])|(In ?|Out)\[\d+\])/.test(text.slice(0, 100))) return text;
  const results = text.replace(/^(>>>|sage:|In ?\[\d+\]:=?) .*|^Out\[\d+\][:=]/gm, '');
  return /\S/.test(results) ? results : text.replace(/^(>>>|sage:|In ?\[\d+\]:=?) /gm, '');
}

/** `nodes 4` above `edges 5` are counts, not two edges. */
function withBareCounts(text: string): string {
  return text.replace(/^(?:nodes|vertices)[ \t:=]+(\d+)\nedges[ \t:=]+(\d+)(?=\n+\d)/i, '$1\n$2');
}

/** R prints a matrix with `[,1]` above a column and `[1,]` before a row. It writes V1 and "1". */
function withoutBracketedIndex(text: string): string {
  if (!/^\s*(\S.*\n\s*)?\[1,\]/.test(text.slice(0, 4096))) return text;
  return text.replace(/\[,(\d+)\]/g, 'V$1').replace(/\[(\d+),\]/g, '"$1"');
}

/** `#b c` may be an edge too if c is a vertex and b is none. It may also be an edge that was put aside. */
export function commentLikeAnEdge(grid: Grid): { name: string; line: number } | undefined {
  for (const { text, line } of grid.comments.slice(0, MAX_JUDGED_COMMENTS)) {
    const [, name, other] = /^(#[^\s#]+)\s+(\S+)\s*$/.exec(text) ?? [];
    if (name === undefined) continue;
    const isVertex = (word: string): boolean =>
      grid
        .rowsFrom(0, Infinity)
        .some((row) => grid.holds(row, 0, word) || grid.holds(row, 1, word));
    if (isVertex(other) && !isVertex(name.slice(1))) return { name, line };
  }
  return undefined;
}

/** `#b c` is an edge if another row has the name `#b`, and so is `#a #b`. */
function commentThatIsARow(grid: Grid): number | undefined {
  const suspects = grid.comments.filter(({ text }) => /^[#%][^\s#%]\S*\s+\S/.test(text));
  if (suspects.length === 0) return undefined;
  const names = new Set<string>();
  for (let row = 0; row < grid.rows; row++) {
    if (grid.whole(row, 1) < 0 && /^[#%]/.test(grid.text(row, 1))) names.add(grid.text(row, 1));
  }
  return suspects.find(({ text }) => {
    const [first, second, third = '0'] = text.trim().split(/\s+/);
    return names.has(first) || (/^[#%][^#%]/.test(second) && /^[-\d{]/.test(third));
  })?.line;
}
