// The editor with a real network open.
import { setTimeout as sleep } from 'node:timers/promises';
import { fvsgOf } from '../graphs';
import { DIST, type Harness } from '../harness';
import { millisecondsOf, startServer, summarise, type Server } from '../language-server';
import { network } from '../networks';
import { formatSeconds, type Row } from '../table';

const URI = 'untitled:network';
const WATCH_SECONDS = 8;

/** Hovers all the time after a change of the text. The first hover waits for the parse. */
async function watch(
  server: Server,
  text: string,
): Promise<{ secondsToX: number; hoverTimes: number[] }> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  await server.write(URI, text);
  await server.hover(URI);
  const hoverTimes: number[] = [];
  let secondsToX = Infinity;
  while (seconds() < WATCH_SECONDS) {
    let hover = '';
    hoverTimes.push(await millisecondsOf(async () => (hover = await server.hover(URI))));
    const hasX = /x [=≈]/.test(hover) && !hover.includes('outdated');
    if (hasX) secondsToX = Math.min(secondsToX, seconds());
    await sleep(20);
  }
  return { secondsToX, hoverTimes };
}

export async function benchmarkLargeEditor({ options }: Harness): Promise<Row[]> {
  const graph = network(options.data, 'P2P');
  const text = fvsgOf(graph);
  const changes = {
    opening: text,
    'an edit': `${text}${graph.names[1]} -- ${graph.names.at(-1)}\n`,
  };
  const server = await startServer(DIST);
  const rows: Row[] = [];
  try {
    for (const [change, changed] of Object.entries(changes)) {
      const { secondsToX, hoverTimes } = await watch(server, changed);
      const { worst, measured } = summarise(hoverTimes);
      rows.push({
        work: `hover in ${graph.name}, after ${change}`,
        target: 'x within 3 s; each answer 50 ms',
        measured: `x after ${formatSeconds(secondsToX)}; ${measured}`,
        met: secondsToX <= 3 && worst <= 50,
      });
    }
  } finally {
    await server.stop();
  }
  return rows;
}
