// A vertex exists from its first use, so a misspelt name would quietly change the graph.
import { degrees, type Graph } from '../../core/graph/instance';
import { replacing, showName, warning, type IssueList } from '../issues';
import { printName } from '../names';
import type { VertexTable } from './vertices';

/** Warns of an undeclared name that is used once and differs from another only by case. */
export function warnOfCaseTwins(text: string, vertices: VertexTable, issues: IssueList): void {
  const { names } = vertices;
  const firstSpelling = new Map<string, number>();
  const groups = new Map<number, number[]>();
  names.forEach((name, vertex) => {
    const lower = name.toLowerCase();
    if (lower === name) return;
    const head = vertices.find(lower) ?? firstSpelling.get(lower);
    if (head === undefined) firstSpelling.set(lower, vertex);
    else if (groups.has(head)) groups.get(head)?.push(vertex);
    else groups.set(head, [head, vertex]);
  });
  const uses = (vertex: number): number =>
    vertices.mentionsOf(vertex).length + Number(vertices.isDeclared(vertex));
  for (const group of groups.values()) {
    const [usual, ...others] = group.sort((u, v) => uses(v) - uses(u) || u - v);
    for (const vertex of others.filter((other) => uses(other) === 1)) {
      const span = vertices.definitionOf(vertex);
      // Whoever writes `a1..a9` and `A1..A9` means both.
      if (/^[^"]*\.\./.test(text.slice(span.start, span.end))) continue;
      const message = `${showName(names[vertex])} is used once, and differs from ${showName(names[usual])} only by case. If they are two vertices, declare this one in a \`vertex\` line.`;
      const fix = replacing(span, printName(names[usual]));
      if (!issues.add(warning(span, 'case-twin', message, fix))) return;
    }
  }
}

/** Warns of a name that appears only in `terminal` or `point` lines. */
export function warnOfUnknownVertices(
  graph: Graph,
  isMarked: (vertex: number) => boolean,
  vertices: VertexTable,
  issues: IssueList,
): void {
  const degree = degrees(graph);
  let reportedAt = -1;
  for (let vertex = 0; vertex < graph.n; vertex++) {
    if (degree[vertex] > 0 || vertices.isDeclared(vertex) || !isMarked(vertex)) continue;
    const span = vertices.definitionOf(vertex);
    if (span.start === reportedAt) continue;
    reportedAt = span.start;
    const message = `${showName(vertices.names[vertex])} is on no edge. Check its spelling, or declare it in a \`vertex\` line.`;
    if (!issues.add(warning(span, 'unknown-vertex', message))) return;
  }
}
