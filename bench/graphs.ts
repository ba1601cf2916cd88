// The benchmark's graphs. It reads them itself, so that a misreading by the product would show.
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Instance } from '../server/src/core/graph/instance';
import { seededRandom } from '../server/src/core/numbers/random';

export interface Case extends Instance {
  readonly name: string;
  /** For fvs, from the data folder's tables. */
  readonly optimum?: number;
  readonly orientCycle?: number;
}

export interface Collection {
  readonly title: string;
  readonly cases: readonly Case[];
  /** Whether these are exactly the graphs that the targets are for. */
  readonly official: boolean;
}

function makeCase(name: string, costs: readonly number[], ends: readonly number[]): Case {
  return {
    name,
    n: costs.length,
    ends: Int32Array.from(ends),
    cost: Float64Array.from(costs),
    exactCost: costs.map(String),
    terminal: new Uint8Array(costs.length),
    names: costs.map((_, v) => `v${v}`),
  };
}

export function drawCosts(n: number, weighted: boolean, random: () => number): number[] {
  return Array.from({ length: n }, () => (weighted ? 10 + Math.floor(66 * random()) : 1));
}

/** A simple graph. Weighted means whole costs from 10 to 75. `hubs` favours ends already used. */
export function randomGraph(
  n: number,
  m: number,
  seed: number,
  { weighted = true, terminals = 0, hubs = false } = {},
): Case {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(limit * random());
  const seen = new Set<number>();
  const ends: number[] = [];
  while (seen.size < m) {
    const u = below(n);
    const v = hubs && ends.length > 0 && random() < 0.9 ? ends[below(ends.length)] : below(n);
    const key = Math.min(u, v) * n + Math.max(u, v);
    if (u === v || seen.has(key)) continue;
    seen.add(key);
    ends.push(u, v);
  }
  const name = `${hubs ? 'hubs' : 'random'}-${n}-${m}-${seed}`;
  const graph = makeCase(name, drawCosts(n, weighted, random), ends);
  graph.terminal.fill(1, 0, terminals);
  return graph;
}

export function grid(side: number, seed: number, weighted: boolean): Case {
  const ends: number[] = [];
  for (let v = 0; v < side * side; v++) {
    if (v % side > 0) ends.push(v - 1, v);
    if (v >= side) ends.push(v - side, v);
  }
  return makeCase(
    `grid-${side}-${seed}`,
    drawCosts(side * side, weighted, seededRandom(seed)),
    ends,
  );
}

function wordsByLine(file: string): string[][] {
  const bytes = fs.readFileSync(file);
  const lines = (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n');
  return lines.filter((line) => /^\s*[^#\s]/.test(line)).map((line) => line.trim().split(/\s+/));
}

export function readEdgeList(file: string): Case {
  const numbers = new Map<string, number>();
  const ends = wordsByLine(file)
    .flat()
    .map((name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1);
  return makeCase(path.basename(file), new Array<number>(numbers.size).fill(1), ends);
}

/** A header, a cost for each vertex, then the lower triangle of the adjacency matrix. */
function readCarrabs(file: string): Case {
  const lines = wordsByLine(file);
  const n = Number(lines.find(([word]) => word === 'NODES:')?.[1]);
  const first = lines.findIndex(([word]) => word === 'NODE_WEIGHT_SECTION') + 1;
  const costs = lines.slice(first, first + n).map(([, cost]) => Number(cost));
  const ends = lines
    .slice(first + n + 1, first + 2 * n + 1)
    .flatMap((row, u) => row.flatMap((entry, v) => (entry === '1' ? [u, v] : [])));
  return makeCase(path.basename(file), costs, ends);
}

/** The graphs of `data/name/`, with what `data/name.tsv` knows of them. None without the folder. */
function readFolder(
  data: string | undefined,
  name: string,
  pattern: RegExp,
  read: (file: string) => Case,
): Case[] | undefined {
  const folder = data && path.join(data, name);
  if (!folder || !fs.existsSync(folder)) return undefined;
  const text = fs.existsSync(`${folder}.tsv`) ? fs.readFileSync(`${folder}.tsv`, 'utf8') : '';
  const [header, ...rows] = text.split(/\r?\n/).map((line) => line.split('\t'));
  const known = (file: string, column: string): number | undefined => {
    const cell = rows.find(([first]) => first === file)?.[header.indexOf(column)];
    return cell ? Number(cell) : undefined;
  };
  const files = fs.readdirSync(folder).filter((file) => pattern.test(file));
  return files.sort().map((file) => ({
    ...read(path.join(folder, file)),
    optimum: known(file, 'optimum'),
    orientCycle: known(file, 'orient_cycle_lp'),
  }));
}

export function paceGraphs(data: string | undefined, filter = ''): Collection {
  const read = readFolder(data, 'pace2016', /\.graph$/, readEdgeList);
  const all =
    read ??
    [50, 100, 200, 400, 1600].flatMap((n) => [
      randomGraph(n, 1.5 * n, n, { weighted: false }),
      randomGraph(n, 3 * n, n, { weighted: false }),
      randomGraph(n, 2 * n, n, { weighted: false, hubs: true }),
      grid(Math.round(Math.sqrt(n)), n, false),
    ]);
  const cases = all.filter(({ name }) => new RegExp(filter).test(name));
  const title = `${cases.length} ${read ? 'PACE' : 'generated'} graphs`;
  return { title, cases, official: read !== undefined && cases.length === 100 };
}

export function weightedGrids(data: string | undefined): Collection {
  const read = readFolder(data, 'carrabs', /^Grid.*\.fvs$/, readCarrabs);
  const cases =
    read ?? [5, 7, 9].flatMap((side) => [1, 2, 3, 4, 5].map((i) => grid(side, i, true)));
  const title = `${cases.length} weighted ${read ? 'Carrabs' : 'generated'} grids`;
  return { title, cases, official: read?.length === 15 };
}

export function denseGraphs(data: string | undefined): Collection {
  const read = readFolder(data, 'carrabs', /^Rand_100_3069.*\.fvs$/, readCarrabs);
  const cases = read ?? [1, 2, 3, 4, 5].map((seed) => randomGraph(100, 3069, seed));
  const title = `${cases.length} ${read ? 'Carrabs' : 'generated'} graphs with 100 vertices and 3,069 edges`;
  return { title, cases, official: read?.length === 5 };
}

/** Adds a random part to each cost, with as many digits as a program prints. */
export function withLongCosts(graph: Case): Case {
  const random = seededRandom(graph.n);
  const cost = graph.cost.map((whole) => (whole + random()) / 7);
  return { ...graph, name: `${graph.name}-long`, cost, exactCost: Array.from(cost, String) };
}

export function edgeListOf({ ends, names }: Instance, between = ' '): string {
  const lines: string[] = [];
  for (let i = 0; i < ends.length; i += 2)
    lines.push(names[ends[i]] + between + names[ends[i + 1]]);
  return `${lines.join('\n')}\n`;
}

export function fvsgOf(graph: Instance): string {
  const declarations = graph.names.map(
    (name, v) =>
      `vertex ${name} cost ${graph.cost[v]}\n${graph.terminal[v] ? `terminal ${name}\n` : ''}`,
  );
  return declarations.join('') + edgeListOf(graph, ' -- ');
}
