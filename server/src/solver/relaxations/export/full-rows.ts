// Every row of each family that the paper gives in polynomial size.
import type { FamilyName } from '../../../catalogue/relaxations';
import { edgeCount, loopVertices } from '../../../core/graph/instance';
import { indices } from '../../../core/graph/subgraph';
import { hasTerminals } from '../../../core/problems';
import type { RowBook, WrittenRow } from '../../certificates/rows';

type Rows = Generator<WrittenRow, void>;

const isLoop = ({ graph: { ends } }: RowBook, e: number): boolean =>
  ends[2 * e] === ends[2 * e + 1];

function* loopRows(book: RowBook): Rows {
  const { graph, problem } = book;
  for (const vertex of loopVertices(graph)) {
    if (!hasTerminals(problem) || graph.terminal[vertex]) yield book.row({ kind: 'loop', vertex });
  }
}

/**
 * (8): for an edge e = st, d_u is at most the weight of any path from s to u that avoids e, not
 * counting s; and d_t + x_s ≥ 1. One direction of each edge is enough, and d_s = 0 is left out.
 */
function* distanceRows(book: RowBook): Rows {
  const { ends } = book.graph;
  yield* loopRows(book);
  for (const e of indices(edgeCount(book.graph))) {
    if (isLoop(book, e) || !book.labels.isSubdivided(e)) continue;
    const [s, t] = [ends[2 * e], ends[2 * e + 1]];
    yield {
      terms: [
        [`d${e}_${t}`, 1],
        [s, 1],
      ],
      rightSide: 1,
    };
    for (let h = 0; h < ends.length; h++) {
      const [a, b] = [ends[h], ends[h ^ 1]];
      if (h >> 1 === e || a === b || b === s) continue;
      const from = a === s ? [] : [[`d${e}_${a}`, 1] as const];
      yield { terms: [...from, [b, 1], [`d${e}_${b}`, -1]], rightSide: 0 };
    }
  }
}

function* orientationRows(book: RowBook): Rows {
  for (const edge of indices(edgeCount(book.graph))) yield book.row({ kind: 'orient-edge', edge });
  for (const vertex of indices(book.graph.n)) yield book.row({ kind: 'orient-vertex', vertex });
}

function* completeOrientationRows(book: RowBook): Rows {
  const edges = indices(edgeCount(book.graph));
  const vertices = new Set(book.graph.ends);
  for (const block of edges) {
    if (isLoop(book, block)) continue;
    for (const edge of edges) yield book.row({ kind: 'block-edge', block, edge });
    for (const vertex of vertices) yield book.row({ kind: 'block-vertex', block, vertex });
    yield book.row({ kind: 'block-total', block });
  }
}

function* labellingRows(book: RowBook): Rows {
  const { n, ends } = book.graph;
  for (const vertex of indices(n)) yield book.row({ kind: 'label-vertex', vertex });
  for (let h = 0; h < ends.length; h++) {
    const [edge, end] = [h >> 1, h & 1];
    const subdivided = book.labels.isSubdivided(edge);
    if (subdivided) yield book.row({ kind: 'label-pivot', edge, end });
    if (subdivided && end === 0) yield book.row({ kind: 'label-edge', edge });
    for (const label of book.labelsAt(ends[h])) {
      for (const kind of subdivided
        ? (['label-to-pivot', 'label-from-pivot'] as const)
        : (['label-spread'] as const)) {
        yield book.row({ kind, edge, end, label });
      }
    }
  }
}

/** Families that are missing here have no known polynomial-size form. */
export const FULL_ROWS: Readonly<Partial<Record<FamilyName, (book: RowBook) => Rows>>> = {
  cycle: distanceRows,
  loop: loopRows,
  orientation: orientationRows,
  'complete-orientation': completeOrientationRows,
  labelling: labellingRows,
};
