// Each reduction changes the graph so that: optimum before ≥ cost paid + optimum after.
import { ensure, reject } from '../rows';
import { conflict, vertexAt, type Graph, type Vertex } from './graph';
import type { Line, ProofReader } from './lines';

/** Applies one reduction, and returns the cost that it pays. */
export function reduce(graph: Graph, { word, first, second }: Line, reader: ProofReader): bigint {
  const vertices = first.map((place) => vertexAt(graph, place));
  ensure(vertices.length > 0 && second.length === 0, 'it needs one list of vertices');
  ensure(new Set(vertices).size === vertices.length, 'it names a vertex twice');
  const [v, ...others] = vertices;
  const [u] = others;
  if (word === 'drop' && others.length === 0) v.remove();
  else if (word === 'unlink' && others.length === 1) v.link(u, -1);
  else if (word === 'contract' && others.length === 1) contract(v, u, reader);
  else if (word === 'keep' && others.length >= 1) keep(graph, v, others, reader);
  else if (word === 'take' && others.length <= 1) return take(graph, v, others.at(0), reader);
  else reject('there is no such reduction');
  return 0n;
}

/** Merges the kept vertex v into its neighbour u, along one edge. */
function contract(v: Vertex, u: Vertex, reader: ProofReader): void {
  reader.count('derivationWork', v.edges.size);
  ensure(v.cost === null, 'the first vertex is not kept');
  ensure(v.edgesTo(u) > 0, 'the vertices are not neighbours');
  ensure(v.terminal || !u.terminal || v.degree() <= 2, 'it would put a terminal on new cycles');
  v.link(u, -1);
  u.link(u, v.loops);
  for (const [neighbour, count] of v.edges) u.link(neighbour, count);
  v.remove();
}

function costsNoMore(u: Vertex, v: Vertex): boolean {
  return u.cost !== null && (v.cost === null || u.cost <= v.cost);
}

/** Makes v a kept vertex, because a set can delete one of `clique` in its place. */
function keep(graph: Graph, v: Vertex, clique: readonly Vertex[], reader: ProofReader): void {
  reader.count('derivationWork', v.edges.size + clique.length ** 2);
  ensure(v.loops <= graph.cyclesAllowed, 'its loops are forbidden');
  ensure(v.degree() <= clique.length + 1, 'the first vertex has too many edges');
  for (const u of clique) {
    ensure(v.edgesTo(u) > 0, 'a vertex is not a neighbour of the first');
    ensure(costsNoMore(u, v), 'a neighbour costs more than the first vertex');
    if (clique.length === 1) continue;
    ensure(graph.cyclesAllowed === 0, 'this problem allows only one neighbour here');
    ensure(
      u.terminal && clique.every((w) => w === u || u.edgesTo(w) > 0),
      'the neighbours are not a clique of terminals',
    );
  }
  v.cost = null;
}

/** Deletes v and pays for it, because of its loops or because of its neighbour u. */
function take(graph: Graph, v: Vertex, u: Vertex | undefined, reader: ProofReader): bigint {
  const { cost } = v;
  ensure(cost !== null, 'the first vertex is kept');
  if (u) {
    if (u.cost !== null) reader.count('derivationWork', u.edges.size);
    ensure(conflict(graph, u, v), 'both vertices can stay');
    ensure(u.cost === null || canReplace(graph, u, v), 'the second cannot replace the first');
  } else {
    ensure(v.loops > graph.cyclesAllowed, 'its loops are allowed');
  }
  v.remove();
  return cost;
}

/** Whether u can stay in place of v, wherever v stays, at no extra cost. */
function canReplace(graph: Graph, u: Vertex, v: Vertex): boolean {
  if (!costsNoMore(v, u) || u.loops > 0) return false;
  // Where v stays, no vertex that conflicts with it does.
  const staying = [...u.edges].filter(([w]) => w !== v && !conflict(graph, v, w));
  const edges = staying.reduce((sum, [, count]) => sum + count, 0);
  return edges <= 1 || (v.terminal && staying.every(([w, count]) => count <= v.edgesTo(w)));
}
