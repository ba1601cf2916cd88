// The layouts in which nested data holds a graph.
import { DIRECTED } from '../../builder';
import { InputError, quote, type ParsedGraph, type ParseOptions } from '../../input';
import { choose, collect, FIT } from '../../reading';
import { gridOf } from '../../text/split';
import { headlessReading } from '../lists/neighbours/headless';
import { isProperty, namedEnds } from '../lists/columns/column-names';
import { tableReadings } from '../lists/edges/edge-table';
import { matrixReadings, type MatrixKind } from '../lists/matrix';
import { NeighbourLists } from '../lists/neighbours/neighbours';
import { fieldsOf, isList, isObject, nameOf, type Fields } from './data';
import {
  isDirected,
  keepsRepeats,
  keyOfEdges,
  keyOfNodes,
  readNodesAndEdges,
  unwrapped,
} from './data-nodes';

const MAX_WRAPPERS = 5;

export interface DataOptions extends ParseOptions {
  /** The shape that the user asked for, where a list of lists could have several. */
  readonly shape?: MatrixKind | 'adjlist' | 'edgelist' | 'bipartite';
}

/** Each graph's `readAs` names its layout. */
export function graphsInData(value: unknown, options: DataOptions, depth = 0): ParsedGraph[] {
  const inner = (data: unknown): ParsedGraph[] => graphsInData(data, options, depth + 1);
  if (depth > MAX_WRAPPERS) throw noLayout();
  if (isList(value)) {
    const objects = value.length > 0 && value.every(isObject) ? value : undefined;
    if (!objects) return [readRows(value, options)];
    if (objects.every((each) => 'nodes' in each && Object.keys(each).length > 1))
      return objects.flatMap(inner);
    return objects.some((each) => isList(each.nodes))
      ? inner(joinedAspects(objects))
      : [readObjects(objects, options)];
  }
  if (!isObject(value)) throw noLayout();
  const nodeKey = keyOfNodes(value);
  if (nodeKey !== undefined) return [readNodesAndEdges(value, nodeKey, options)];
  const edgeKey = keyOfEdges(value);
  if (edgeKey !== undefined) return [readEdgesAlone(value, value[edgeKey], options, depth)];
  if (isList(value.columns) && isList(value.data))
    return [readRows([value.columns, ...value.data], { header: true, ...options })];
  if (isObject(value.schema) && isList(value.data)) return inner(value.data);
  if (isList(value.graphs) && value.graphs.every(isObject)) return value.graphs.flatMap(inner);
  const keys = Object.keys(value);
  const wrapper = keys.find(
    (key) =>
      key === 'elements' ||
      isGraph(value[key]) ||
      (keys.length === 1 && /^(graph|data|adj\w*|matrix)$/.test(key)),
  );
  if (wrapper === undefined) return [readKeyed(value, options)];
  const wrapped = value[wrapper];
  if (keys.filter((key) => isGraph(value[key])).length > 1)
    return keys.filter((key) => isGraph(value[key])).flatMap((key) => inner(value[key]));
  // NetworkX says beside Cytoscape's elements whether they are directed.
  const { directed, multigraph } = value;
  return inner(isGraph(wrapped) ? { directed, multigraph, ...fieldsOf(wrapped) } : wrapped);
}

function isGraph(value: unknown): boolean {
  return isObject(value) && typeof value.nodes === 'object';
}

function noLayout(): InputError {
  return new InputError(
    'Expected a graph: "nodes" and "edges" as in graphology JSON, a list of pairs, or the neighbours of each vertex.',
  );
}

/** Cytoscape's CX is a list of objects, of which some have nodes and some have edges. */
function joinedAspects(aspects: readonly Fields[]): Fields {
  const all = (key: string): unknown[] =>
    aspects.flatMap((aspect) => (isList(aspect[key]) ? aspect[key] : []));
  return { nodes: all('nodes'), edges: all('edges') };
}

function readEdgesAlone(
  root: Fields,
  edges: unknown,
  options: DataOptions,
  depth: number,
): ParsedGraph {
  const [graph] = graphsInData(
    edges,
    {
      shape: 'edgelist',
      ...options,
      multigraph: options.multigraph ?? (keepsRepeats(root) || undefined),
    },
    depth + 1,
  );
  const count = Object.entries(root).find(
    ([key, value]) =>
      /^(n|order|(n|num_?)?(nodes|vertices))$/i.test(key) && typeof value === 'number',
  );
  const warnings = [
    ...(isDirected(root) ? [DIRECTED] : []),
    ...(count && count[1] !== graph.instance.n
      ? [
          `${quote(count[0])} is ${String(count[1])}, but the edges name ${graph.instance.n} vertices.`,
        ]
      : []),
  ];
  const notices = warnings.map((message) => ({ severity: 'warning', message }) as const);
  return { ...graph, notices: [...notices, ...graph.notices] };
}

/** Cytoscape's elements in one list, a list of nodes with their neighbours, or a table's rows. */
function readObjects(objects: readonly Fields[], options: DataOptions): ParsedGraph {
  const records = objects.map(unwrapped);
  const edges = records.filter((record) => 'source' in record);
  const nodes = records.filter((record) => !('source' in record));
  if (nodes.length > 0 && nodes.every((node) => 'id' in node || 'name' in node)) {
    if (edges.length > 0) return readNodesAndEdges({ nodes, edges }, 'nodes', options);
    if (
      nodes.some((node) => Object.values(node).some(isList)) &&
      namedEnds(Object.keys(nodes[0])).length === 0
    ) {
      return readNodesAndEdges({ nodes }, 'nodes', options);
    }
  }
  const header = [...new Set(records.flatMap((record) => Object.keys(record)))];
  const rows = records.map((record) => header.map((key) => record[key]));
  return readRows([header, ...rows], { shape: 'edgelist', ...options, header: true });
}

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return String(value);
  return nameOf(value) ?? (Object.keys(value).length > 0 ? "{'…'}" : '{}');
}

/** A list of lists is a table: of edges, of a matrix's entries, or of neighbours. */
function readRows(rows: readonly unknown[], options: DataOptions): ParsedGraph {
  const cells = rows.map((row) => {
    if (isList(row)) return row.map(cellOf);
    throw noLayout();
  });
  const { shape } = options;
  // PyTorch and NumPy keep all sources in one row, and all targets in another.
  const [sources, targets] = cells;
  const isEdgeIndex =
    cells.length === 2 &&
    !shape &&
    !options.columns &&
    sources.length === targets.length &&
    (sources.length > 4 ||
      (sources.length > 2 &&
        sources.every((name) => targets.includes(name)) &&
        sources.every((name, i) => name !== targets[i]))) &&
    cells.flat().some((cell) => Number(cell) > 1);
  if (isEdgeIndex) {
    const graph = readRows(
      sources.map((source, i) => [source, targets[i]]),
      { ...options, shape: 'edgelist' },
    );
    return { ...graph, readAs: 'a row of sources and a row of targets' };
  }
  const isHeader = cells.length > 1 && namedEnds(cells[0]).at(0)?.isSure && cells[0][0].length > 1;
  const tableOptions = {
    ...options,
    header: options.header ?? (isHeader ? undefined : false),
    twoSides: shape === 'bipartite' || undefined,
  };
  const grid = gridOf(cells);
  const isRagged =
    cells.some((row) => row.length < 2) ||
    cells.some((row) => row.length !== cells[0].length && !row.at(-1)?.startsWith('{'));
  const { readings, misfit } = collect([
    () => {
      if (shape && shape !== 'edgelist' && shape !== 'bipartite') return [];
      if (isRagged)
        throw new InputError('Expected a list of pairs, but its entries differ in length.');
      return tableReadings(grid, tableOptions).map((reading) => ({
        ...reading,
        read: () => asPairs(reading.read(), options),
      }));
    },
    () =>
      shape === 'edgelist' || shape === 'bipartite' || shape === 'adjlist' || options.columns
        ? []
        : matrixReadings(grid, options, shape),
    () => {
      // `[[1, 2], [0, 2], [0, 1]]` is a list of pairs, and the same triangle.
      const isPossible =
        shape === 'adjlist' || (!shape && !options.columns && (isRagged || grid.maxWidth > 2));
      const reading = isPossible && headlessReading(cells, options, shape === 'adjlist');
      return reading ? [reading] : [];
    },
  ]);
  return choose(readings, misfit, shape !== undefined && shape !== 'edgelist');
}

function asPairs(graph: ParsedGraph, { header }: ParseOptions): ParsedGraph {
  const columns = graph.readAs?.replace(/^TSV/, '') ?? '';
  return {
    ...graph,
    readAs: header || columns !== ', columns 1 and 2' ? `a table${columns}` : 'a list of pairs',
  };
}

/** The keys are vertices, or the columns or rows of a data frame. */
function readKeyed(root: Fields, options: DataOptions): ParsedGraph {
  const keys = Object.keys(root);
  const values = Object.values(root);
  if (!values.every((value) => typeof value === 'object' && value !== null)) throw noLayout();
  const inner = values.map((value) => Object.keys(value));
  const isFrame =
    values.length > 1 && inner.every((names) => names.join('\n') === inner[0].join('\n'));
  const cellsOf = (value: object): unknown[] => Object.values(value);
  const lists = neighbourListsOf(root);
  if (isFrame && values.every(isObject) && inner[0].length > 0) {
    const sameKeys = inner[0].length === keys.length && keys.every((key) => key in values[0]);
    const entries = values.flatMap(cellsOf);
    if (
      sameKeys &&
      entries.every((entry) => !isObject(entry)) &&
      (keys.length > 2 ||
        (entries.some((entry) => Number(entry) === 0) &&
          Number(values[0][keys[0]]) === 0 &&
          Number(values[1][keys[1]]) === 0))
    ) {
      return readRows([['', ...inner[0]], ...values.map((row, i) => [keys[i], ...cellsOf(row)])], {
        shape: 'matrix',
        ...options,
      });
    }
    if (namedEnds(inner[0]).at(0)?.isSure && !inner[0].some((key) => key in root))
      return readObjects(values, options);
  }
  const hasColumnNames =
    Boolean(options.columns ?? namedEnds(keys).at(0)?.isSure) || keys.some(isProperty);
  const hasRowNumbers =
    values.every(isObject) &&
    inner[0]?.every((key, i) => key === String(i)) &&
    values.flatMap(cellsOf).every((entry) => !isObject(entry));
  const isTable =
    isFrame && inner[0].length > 0 && (hasRowNumbers || (hasColumnNames && !lists?.isJoined));
  if (isTable && options.shape !== 'adjlist') {
    const columns = values.map(cellsOf);
    return readRows([keys, ...inner[0].map((_, i) => columns.map((column) => column[i]))], {
      shape: 'edgelist',
      ...options,
      header: true,
    });
  }
  if (!lists) throw noLayout();
  const areNumbers = lists.builder.names.every((name) => /^\d+$/.test(name));
  const looksLikeColumns =
    isFrame && keys.length <= 3 && inner[0].length > 2 && lists.symmetry.repeats > 0;
  const isSure = (lists.isJoined || areNumbers || !isFrame) && !looksLikeColumns;
  const read = (): ParsedGraph => lists.finish(options, 'the neighbours of each vertex');
  return choose(
    [{ fit: isSure ? FIT.plain : FIT.possible, choice: { format: 'adjlist' }, read }],
    new InputError(
      'These lists may be the columns of a table. If so, name the two ends with --columns.',
    ),
    options.shape === 'adjlist',
  );
}

/** Undefined unless every value lists names. */
function neighbourListsOf(root: Fields): NeighbourLists | undefined {
  const lists = new NeighbourLists();
  for (const [key, value] of Object.entries(root)) {
    const vertex = lists.open(key);
    for (const entry of isList(value) ? value : Object.keys(fieldsOf(value))) {
      let name = nameOf(
        isObject(entry) ? (entry.id ?? entry.target ?? entry.to ?? entry.node) : entry,
      );
      // A pair is a neighbour and a weight, unless the vertices are tuples.
      const isWeighted = isList(entry) && !key.startsWith('(') && entry.length === 2;
      if (isWeighted) name = nameOf(entry[0]);
      if (!name || (isList(entry) && !isWeighted && !key.startsWith('('))) return undefined;
      const data = isObject(value) ? value[entry as string] : undefined;
      if (isWeighted || typeof data === 'number' || 'weight' in fieldsOf(data))
        lists.builder.noteEdgeWeights();
      // A multigraph has a dictionary of attributes for each copy of an edge, and Sage has a list.
      const copies = isList(data) ? data : Object.values(fieldsOf(data));
      const count =
        copies.length > 1 && (isList(data) || copies.every(isObject)) ? copies.length : 1;
      for (let i = 0; i < count; i++) lists.add(vertex, lists.builder.vertex(name));
    }
  }
  return lists;
}
