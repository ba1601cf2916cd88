// How the editor feels.
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../../server/src/core/numbers/random';
import { millisecondsOf, startServer, summarise, type Server } from '../language-server';
import type { Row } from '../table';

/** Gives the text of one weighted random graph, for each cost of its first vertex. */
function editableGraph(vertices: number, edges: number): (firstCost: number) => string {
  const random = seededRandom(edges);
  const below = (limit: number): number => Math.floor(random() * limit);
  const lines = new Set<string>();
  while (lines.size < edges) {
    const [u, v] = [below(vertices), below(vertices)];
    if (u < v) lines.add(`v${u} -- v${v}`);
  }
  for (let u = 1; u < vertices; u++) lines.add(`vertex v${u} cost ${10 + below(66)}`);
  const rest = [...lines].join('\n');
  return (firstCost) => `vertex v0 cost ${firstCost}\n${rest}\n`;
}

const isPending = (hover: string): boolean => hover.includes('Solving');

async function untilFresh(server: Server, uri: string, cost: number): Promise<void> {
  let hover = await server.hover(uri);
  for (; isPending(hover); hover = await server.hover(uri)) await sleep(5);
  if (hover.includes('outdated') || !hover.includes(`cost ${cost} `) || !/LP [=≈]/.test(hover)) {
    throw new Error(`The hover is not a fresh optimum: ${hover}`);
  }
}

async function editToFreshHover(server: Server): Promise<Row> {
  const [uri, textFor] = ['untitled:edited', editableGraph(100, 300)];
  const times: number[] = [];
  for (let cost = 10; cost <= 40; cost++) {
    const edit = (): Promise<void> =>
      server.write(uri, textFor(cost)).then(() => untilFresh(server, uri, cost));
    times.push(await millisecondsOf(edit));
    // As in real use, the next edit comes during the background search for the optimum.
    await sleep(300);
  }
  const { median, worst, measured } = summarise(times);
  const work = 'edit to fresh hover, 100 vertices and 300 edges';
  return {
    work,
    target: 'median 100 ms, worst 400 ms',
    measured: `${measured}; without the opening, worst ${summarise(times.slice(1)).worst.toFixed(0)} ms`,
    met: median <= 100 && worst <= 400,
  };
}

async function hoverDuringSolve(server: Server): Promise<Row> {
  const uri = 'untitled:slow';
  await server.write(uri, `${editableGraph(3000, 15_000)(10)}relaxation complete-orient\n`);
  await sleep(500);
  const times: number[] = [];
  for (let i = 0; i < 100; i++) {
    times.push(await millisecondsOf(() => server.hover(uri)));
    await sleep(20);
  }
  if (!isPending(await server.hover(uri))) throw new Error('The long solve ended too soon.');
  const { worst, measured } = summarise(times);
  return { work: 'hover during a long solve', target: 'each 50 ms', measured, met: worst <= 50 };
}

async function memoryAfterEdits(server: Server): Promise<Row> {
  const textFor = editableGraph(100, 300);
  const megabytes: number[] = [];
  for (let edit = 1; edit <= 2000; edit++) {
    const uri = `untitled:file-${edit % 4}`;
    await server.write(uri, textFor(edit));
    await sleep(8);
    if (edit % 1000 !== 0) continue;
    await untilFresh(server, uri, edit);
    // The pause starts the background workers, which both readings must include.
    await sleep(3000);
    megabytes.push(server.megabytes());
  }
  return {
    work: 'memory after 1,000 and 2,000 quick edits of four files',
    target: 'within 20% of each other; under 400 MB',
    measured: megabytes.map((each) => `${each.toFixed(0)} MB`).join(', '),
    met: megabytes[1] <= 1.2 * megabytes[0] && megabytes[1] < 400,
  };
}

export async function benchmarkEditor(distFolder: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const measure of [editToFreshHover, hoverDuringSolve, memoryAfterEdits]) {
    const server = await startServer(distFolder);
    rows.push(await measure(server).finally(() => server.stop()));
  }
  return rows;
}
