// Data with a list of nodes: graphology, NetworkX, D3, Cytoscape, vis.js and their like.
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { namedEnds } from '../lists/columns/column-names';
import { NeighbourLists } from '../lists/neighbours/neighbours';
import { copyAttributes, fieldsOf, isList, isObject, nameOf, type Fields } from './data';
import { applyAttributes, NodeLinkGraph, type Attributes } from './node-link';

const NODE_KEYS = /^(nodes|vertices|vertexes|nodelist|V)$/i;
const EDGE_KEYS = /^(edges|links|arcs|edge_?list|connections|relationships|E)$/i;
const NEIGHBOUR_KEYS = /^(adjacency|adj|adjacencies|adjacent|neighbou?rs|children|edges|links)$/i;
const ID_KEYS = ['key', 'id', '@id', '_id', 'ID', 'Id', 'name', 'label'];

interface Node {
  readonly id: string | undefined;
  readonly fields: Fields;
  readonly attributes: Attributes;
}

export function keyOfNodes(root: Fields): string | undefined {
  return keyAmong(root, NODE_KEYS);
}

export function keyOfEdges(root: Fields): string | undefined {
  return keyAmong(root, EDGE_KEYS);
}

function keyAmong(root: Fields, pattern: RegExp): string | undefined {
  const keys = Object.keys(root).filter(
    (key) => pattern.test(key) && typeof root[key] === 'object',
  );
  // `V` and `E` may be two vertices of an adjacency list.
  if (
    keys.some((key) => key.length === 1) &&
    !('V' in root && 'E' in root && Object.keys(root).length === 2)
  )
    return undefined;
  const filled = keys.filter((key) => Object.keys(root[key] ?? {}).length > 0);
  if (filled.length < 2) return filled.at(0) ?? keys.at(0);
  throw new InputError(`This has both ${filled.map(quote).join(' and ')}. Keep only one of them.`);
}

export function isDirected(root: Fields): boolean {
  return root.directed === true || fieldsOf(root.options).type === 'directed';
}

export function keepsRepeats(root: Fields): boolean {
  return fieldsOf(root.options).multi === true || root.multigraph === true;
}

export function readNodesAndEdges(
  root: Fields,
  nodeKey: string,
  options: ParseOptions,
): ParsedGraph {
  const nodes = nodesOf(root[nodeKey]);
  const matrix = matrixBeside(root, nodes.length);
  if (matrix && keyOfEdges(root) === undefined) {
    const entryOf = (weight: number, j: number): Fields[] =>
      weight === 0 ? [] : [{ id: nodes[j].id, ...(weight === 1 ? {} : { weight }) }];
    return readLists(root, nodes, (i) => matrix[i].flatMap(entryOf), options);
  }
  // Where no key has a usual name, any other list that is not empty must hold the edges.
  const others = Object.keys(root).filter(
    (key) => key !== nodeKey && key !== 'graph' && isList(root[key]) && root[key].length > 0,
  );
  const listsKey = Object.keys(root).find((key) => /^adj/i.test(key));
  const usualKey = keyOfEdges(root);
  // An empty list of edges does not hide edges that are kept under another key.
  const holdsEdges = (key: string): boolean =>
    key === listsKey ||
    namedEnds(Object.keys(fieldsOf(Object.values(root[key] ?? {})[0]))).some(
      ({ isSure }) => isSure,
    );
  const isHidden =
    usualKey !== undefined &&
    Object.keys(root[usualKey] ?? {}).length === 0 &&
    others.some(holdsEdges);
  const edgeKey =
    (isHidden ? undefined : usualKey) ?? (listsKey || others.length !== 1 ? undefined : others[0]);
  if (edgeKey !== undefined) return readLinks(root, nodes, root[edgeKey], options);
  if (listsKey) {
    const lists = root[listsKey];
    if (isList(lists) && lists.length !== nodes.length) {
      throw new InputError(`${quote(listsKey)} needs one list for each node.`);
    }
    const listOf = (i: number): unknown =>
      isList(lists) ? lists[i] : fieldsOf(lists)[nodes[i].id ?? ''];
    return readLists(root, nodes, listOf, options);
  }
  const ownKey = nodes
    .flatMap(({ fields }) => Object.keys(fields))
    .find((key) => NEIGHBOUR_KEYS.test(key));
  if (ownKey) return readLists(root, nodes, (i) => nodes[i].fields[ownKey], options);
  const holdsLists = (key: string): boolean =>
    key !== nodeKey &&
    key !== 'attributes' &&
    Object.values(fieldsOf(root[key])).some((value) => isList(value) && value.length > 0);
  const unread = others.at(0) ?? Object.keys(root).find(holdsLists) ?? keyThatNamesNodes(nodes);
  if (unread === undefined) return readLinks(root, nodes, [], options);
  throw new InputError(
    `This has nodes, but no "edges". If ${quote(unread)} holds them, write them as "edges".`,
  );
}

/** Lists of neighbours would not all have an entry for every node, with zeros down the diagonal. */
function matrixBeside(root: Fields, n: number): readonly (readonly number[])[] | undefined {
  const isRow = (row: unknown): row is readonly number[] =>
    isList(row) && row.length === n && row.every((entry) => typeof entry === 'number');
  for (const [key, rows] of Object.entries(root)) {
    if (!/^adj|matrix/i.test(key) || !isList(rows) || rows.length !== n || n < 2) continue;
    if (!rows.every(isRow)) continue;
    const isBinary = n > 2 && rows.every((row) => row.every((entry) => entry === 0 || entry === 1));
    if (isBinary || /matrix/i.test(key) || rows.every((row, i) => row[i] === 0)) return rows;
  }
  return undefined;
}

function keyThatNamesNodes(nodes: readonly Node[]): string | undefined {
  const ids = new Set(nodes.map(({ id }) => id));
  const namesNodes = (value: unknown): boolean =>
    isList(value) && value.length > 0 && value.every((each) => ids.has(nameOf(each)));
  return nodes
    .flatMap(({ fields }) => Object.keys(fields).filter((key) => namesNodes(fields[key])))
    .at(0);
}

/** Cytoscape keeps the fields of an element under `data`. */
export function unwrapped(element: unknown): Fields {
  const fields = fieldsOf(element);
  return isObject(fields.data) && !('id' in fields) && !('source' in fields) ? fields.data : fields;
}

function nodesOf(value: unknown): Node[] {
  const node = (id: string | undefined, fields: Fields): Node => {
    const attributes: Attributes = {};
    const isGraphology = 'key' in fields && !('id' in fields);
    copyAttributes(
      isGraphology && 'attributes' in fields ? fieldsOf(fields.attributes) : fields,
      attributes,
    );
    if (typeof fields.n === 'string') attributes.label ??= { text: fields.n };
    return { id, fields, attributes };
  };
  if (!isList(value)) {
    return Object.entries(fieldsOf(value)).map(([id, fields]) =>
      node(nameOf(id), fieldsOf(fields)),
    );
  }
  const all = value.map(unwrapped);
  const idKey = ID_KEYS.find((key) => all.every((fields) => key in fields));
  const areNumbered = all.every((fields) => !ID_KEYS.some((key) => key in fields));
  return value.map((each, i) => {
    // NetworkX's `G.nodes(data=True)` has pairs of a name and its attributes.
    if (isList(each) && each.length === 2 && isObject(each[1]))
      return node(nameOf(each[0]), each[1]);
    if (!isObject(each)) return node(nameOf(each), {});
    const fields = all[i];
    return node(
      areNumbered ? String(i) : nameOf(idKey ? fields[idKey] : (fields.key ?? fields.id)),
      fields,
    );
  });
}

function endsOf(edge: unknown, keys: readonly string[] | undefined): unknown[] {
  if (isList(edge)) {
    if (edge.length === 2 || edge.length === 3 || isObject(edge.at(3))) return edge.slice(0, 2);
    throw new InputError(`An edge has two ends, but one has ${edge.length} entries.`);
  }
  const fields = unwrapped(edge);
  // After a layout, D3 has whole nodes as the ends.
  return (keys ?? ['source', 'target']).map((key) => {
    const end = fields[key];
    return isObject(end) ? (end.id ?? end.name ?? end.index) : end;
  });
}

function readLinks(
  root: Fields,
  nodes: readonly Node[],
  value: unknown,
  options: ParseOptions,
): ParsedGraph {
  const edges = isList(value) ? value : Object.values(fieldsOf(value));
  if (!isList(value) && edges.some(isList))
    return readLists(root, nodes, (i) => fieldsOf(value)[nodes[i].id ?? ''], options);
  const graph = new NodeLinkGraph();
  for (const { id, attributes } of nodes) Object.assign(graph.node(id), attributes);
  const names = Object.keys(unwrapped(edges.at(0)));
  const keys =
    options.columns ??
    namedEnds(names)
      .at(0)
      ?.ends.map((column) => names[column]);
  const ends = edges.map((edge) => endsOf(edge, keys));
  // D3's older files give an end as its place in the list. With numbers as ids, that needs more proof.
  const isPlace = (end: unknown): boolean => Number.isInteger(end) && (end as number) in nodes;
  const haveOnlyNames = nodes.every(
    ({ fields }) => ID_KEYS.find((key) => key in fields) === 'name',
  );
  const usesEveryPlace = (): boolean =>
    nodes.length > 2 && new Set(ends.flat()).size === nodes.length;
  const byPlace =
    !ends.every((pair) => pair.every((end) => graph.has(nameOf(end)))) &&
    ends.every((pair) => pair.every(isPlace)) &&
    (haveOnlyNames || usesEveryPlace() || nodes.some(({ id }) => !/^\d+$/.test(id ?? '')));
  const isMixed = fieldsOf(root.options).type === 'mixed';
  edges.forEach((edge, e) => {
    const [source, target] = ends[e].map((end) =>
      byPlace ? nodes[end as number].id : nameOf(end),
    );
    graph.edge(source, target);
    const fields = unwrapped(edge);
    if (isDirected(root) || fields.directed === true || (isMixed && fields.undirected !== true)) {
      graph.builder.noteDirected();
    }
    const hasWeight = 'weight' in fields || 'weight' in fieldsOf(fields.attributes);
    if (hasWeight || (isList(edge) && edge.length > 2)) graph.builder.noteEdgeWeights();
  });
  const readAs = `nodes and edges${byPlace ? ' that count the nodes from 0' : ''}`;
  return { ...graph.finish(options, keepsRepeats(root)), readAs };
}

function readLists(
  root: Fields,
  nodes: readonly Node[],
  listOf: (index: number) => unknown,
  options: ParseOptions,
): ParsedGraph {
  const lists = new NeighbourLists();
  const { builder } = lists;
  nodes.forEach(({ id }, i) => {
    if (id === undefined) throw new InputError('A node has no id.');
    if (lists.open(id) !== i) throw new InputError(`Two nodes have the id ${quote(id)}.`);
  });
  nodes.forEach(({ id = '' }, i) => {
    const listed = listOf(i) ?? [];
    for (const entry of isList(listed)
      ? listed
      : isObject(listed)
        ? Object.keys(listed)
        : [undefined]) {
      const name = nameOf(
        isObject(entry) ? (entry.id ?? entry.target ?? entry.to ?? entry.nodeTo) : entry,
      );
      const neighbour = name === undefined ? nodes.length : builder.vertex(name);
      if (neighbour >= nodes.length) {
        throw new InputError(`A neighbour of ${quote(id)} is not the id of a node.`);
      }
      if ('weight' in fieldsOf(entry)) builder.noteEdgeWeights();
      lists.add(i, neighbour);
    }
  });
  applyAttributes(
    builder,
    nodes.map(({ attributes }) => attributes),
  );
  return lists.finish(options, 'nodes and their neighbours', isDirected(root), keepsRepeats(root));
}
