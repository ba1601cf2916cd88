// A file as a graphology graph.
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { Instance } from '../core/graph/instance';
import { readCost } from '../formats/cost';
import { InputError } from '../formats/input';
import { readGraphs, type ReadGraph } from '../formats/read';
import { describeReading } from '../formats/reading';
import { findFormat, FORMATS } from '../formats/table';
import { findRepeats } from '../language/collections/repeats';
import type { ReadOptions } from './types';

export async function graphOf(
  content: string | Uint8Array,
  options: ReadOptions,
): Promise<AbstractGraph> {
  const parsed = await readOne(content, options);
  const { instance, notices, analysis } = parsed;
  const error = notices.find(({ severity }) => severity === 'error');
  if (error) throw new InputError(error.message, error.line, error.column);
  for (const { severity, message } of notices)
    if (severity === 'warning') options.onNotice?.(message);

  // It is loaded only here, and is not bundled: the graph must be of the caller's own class.
  const { MultiUndirectedGraph, UndirectedGraph } = await import('graphology');
  const { n, ends, names } = instance;
  const graph =
    options.multigraph || findRepeats(n, ends) ? new MultiUndirectedGraph() : new UndirectedGraph();
  graph.setAttribute('readAs', describeReading(parsed));
  if (analysis?.statedProblem) graph.setAttribute('problem', analysis.statedProblem);
  const hasCosts = instance.exactCost.some((cost) => cost !== '1');
  names.forEach((name, vertex) => graph.addNode(name, attributesOf(instance, vertex, hasCosts)));
  for (let h = 0; h < ends.length; h += 2) graph.addEdge(names[ends[h]], names[ends[h + 1]]);
  return graph;
}

async function readOne(content: string | Uint8Array, options: ReadOptions): Promise<ReadGraph> {
  if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
    throw new TypeError('Expected the content of a file, as a string or as bytes.');
  }
  const { fileName, header, names, multigraph, columns, graph: wanted } = options;
  const format = options.format === undefined ? undefined : findFormat(options.format);
  if (options.format !== undefined && !format) {
    throw new RangeError(
      `There is no format "${options.format}". Use one of: ${FORMATS.join(', ')}.`,
    );
  }
  if (columns && !(Array.isArray(columns) && columns.length === 2)) {
    throw new RangeError('columns is a list of two names or numbers.');
  }
  const isText = typeof content === 'string';
  const graphs = await readGraphs(isText ? Buffer.from(content) : content, {
    fileName,
    format,
    header,
    names,
    multigraph,
    columns: columns && [String(columns[0]), String(columns[1])],
    encoding: isText ? undefined : options.encoding,
  });
  let [count, first] = [0, undefined as ReadGraph | undefined];
  for (const graph of graphs) {
    if (++count === wanted) return graph;
    if (first && wanted === undefined) {
      throw new InputError('This file contains several graphs. Choose one with the option graph.');
    }
    first ??= graph;
  }
  if (first && wanted === undefined) return first;
  throw new InputError(`There is no graph ${wanted ?? 1}: the file has ${count}.`);
}

function attributesOf(instance: Instance, vertex: number, hasCosts: boolean): Attributes {
  const label = instance.labels?.[vertex];
  return {
    ...(hasCosts && { cost: costOf(instance.cost[vertex], instance.exactCost[vertex]) }),
    ...(instance.terminal[vertex] === 1 && { terminal: true }),
    ...(label && { label }),
  };
}

/** A number if that is read back as the same cost, and otherwise text such as `1/3`. */
function costOf(nearest: number, exact: string): number | string {
  return readCost(String(nearest)).exact === exact ? nearest : exact;
}
