import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Problem } from '../server/src/core/problems';
import { toJson } from '../server/src/schema/json';
import type { LpTask, ResultOf, Task } from '../server/src/schema/task';
import { verifyResult } from '../server/src/solver/certificates/verify';
import { createJobRunner } from '../server/src/workers/runner';
import { faultOf, isClose, type Answer } from './check';
import { edgeListOf, fvsgOf, paceGraphs, type Case, type Collection } from './graphs';
import { runProcess, type Finished } from './processes';

/** This file runs as part of out/bench/main.js. */
export const DIST = path.resolve(__dirname, '../../dist');

/**
 * Loaded before the command line, to print its peak memory in kilobytes. On Linux `maxRSS` starts
 * from the peak of the parent, so it is used only where there is no /proc.
 */
const MEMORY_PROBE = `const fs = require('node:fs');
const peak = () => fs.existsSync('/proc/self/status')
  ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
  : process.resourceUsage().maxRSS;
if (require('node:worker_threads').isMainThread)
  process.on('exit', () => fs.writeSync(2, 'peak ' + peak() + '\\n'));`;

interface RunOptions {
  readonly measuresMemory?: boolean;
}

export interface Measured extends Finished {
  /** Peak resident memory, if it was asked for. */
  readonly megabytes: number;
}

export interface Options {
  readonly data?: string;
  readonly graphs?: string;
  readonly proofSeconds?: number;
  readonly peer?: string;
  readonly details?: string;
}

/** One run of the benchmark: its ways to call the product, and its record of what happened. */
export class Harness {
  readonly faults: string[] = [];
  /** By graph name: what the product found, for the baselines and the peer to be compared with. */
  readonly exactAnswers = new Map<string, Answer>();
  readonly lpTimes = new Map<string, { seconds: number; value?: number }>();
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-bench-'));
  private readonly runner = createJobRunner(DIST, { maxWorkers: 1 });
  private paceCollection?: Collection;

  constructor(readonly options: Options) {
    if (options.details) fs.writeFileSync(options.details, 'work\tgraph\tseconds\toutcome\n');
  }

  get pace(): Collection {
    this.paceCollection ??= paceGraphs(this.options.data, this.options.graphs);
    return this.paceCollection;
  }

  record(work: string, graph: Case, seconds: number, outcome: string): void {
    const line = [work, graph.name, seconds.toFixed(3), outcome].join('\t');
    console.error(line);
    if (this.options.details) fs.appendFileSync(this.options.details, `${line}\n`);
  }

  /** Notes the fault, if there is one, and returns true if there is none. */
  accept(work: string, graph: Case, fault: string | undefined): boolean {
    if (fault) this.faults.push(`${work}, ${graph.name}: ${fault}`);
    return !fault;
  }

  write(name: string, text: string): string {
    const file = path.join(this.folder, name);
    fs.writeFileSync(file, text);
    return file;
  }

  /** An edge list if that says everything, and otherwise .fvsg text. */
  fileOf(graph: Case): string {
    const plain = graph.cost.every((cost) => cost === 1) && !graph.terminal.includes(1);
    return plain ? this.write('g.txt', edgeListOf(graph)) : this.write('g.fvsg', fvsgOf(graph));
  }

  /** The command line as a process of its own. */
  async tryFvsg(args: readonly string[], { measuresMemory }: RunOptions = {}): Promise<Measured> {
    const probe = measuresMemory ? ['--require', this.write('probe.cjs', MEMORY_PROBE)] : [];
    const cli = path.join(DIST, 'cli.js');
    const finished = await runProcess(process.execPath, [...probe, cli, ...args]);
    const kilobytes = Number(/peak (\d+)/.exec(finished.errors)?.[1]);
    return { ...finished, megabytes: (kilobytes * 1024) / 1e6 };
  }

  /** The same, where any failure is a fault. */
  async fvsg(args: readonly string[], options?: RunOptions): Promise<Measured> {
    const finished = await this.tryFvsg(args, options);
    if (finished.code !== 0) throw new Error(`fvsg ${args.join(' ')} failed: ${finished.errors}`);
    return finished;
  }

  /** Times and checks `fvsg solve`. */
  async solve(
    graph: Case,
    problem: Problem,
    flags: readonly string[],
    options?: RunOptions,
  ): Promise<Measured & { answer: Answer; sound: boolean }> {
    const args = ['solve', this.fileOf(graph), '--json', '--problem', problem, ...flags];
    const finished = await this.fvsg(args, options);
    const answer = JSON.parse(finished.output) as Answer;
    const work = ['solve', problem, ...flags].join(' ');
    const outcome = `${answer.status}, cost ${answer.cost}, bound ${answer.lowerBound}`;
    this.record(work, graph, finished.seconds, outcome);
    return {
      ...finished,
      answer,
      sound: this.accept(work, graph, faultOf(graph, problem, answer)),
    };
  }

  /** Times a task in a worker that has loaded its solver, as the editor runs it. */
  async time<T extends Task>(
    graph: Case,
    task: T,
    timeLimitSeconds: number,
  ): Promise<{ result: ResultOf<T>; seconds: number }> {
    const loop = { ...graph, n: 1, ends: Int32Array.of(0, 0), cost: Float64Array.of(1) };
    const tiny = { ...loop, terminal: Uint8Array.of(1), names: ['v'], exactCost: ['1'] };
    await this.runner.run(tiny, lpTask('fvs', 'cycle'));
    const start = performance.now();
    const result = await this.runner.run(graph, task, { timeLimitSeconds });
    return { result, seconds: (performance.now() - start) / 1000 };
  }

  /** Times an LP and checks its value, which is left out unless it is optimal, right and in time. */
  async lp(graph: Case, task: LpTask, limit: number): Promise<{ seconds: number; value?: number }> {
    const { result, seconds } = await this.time(graph, task, limit);
    const { value } = result.value;
    const work = `lp ${task.problem} ${task.relaxation}`;
    this.record(work, graph, seconds, `${result.status}, value ${value}`);
    const known = task.relaxation === 'orient-cycle' ? graph.orientCycle : undefined;
    const ceiling = known ?? graph.optimum ?? Infinity;
    let fault = value > ceiling * (1 + 1e-5) ? `${value} is above ${ceiling}` : undefined;
    const optimal = result.status === 'optimal';
    if (optimal) {
      const objective = result.x.reduce((sum, x, v) => sum + x * graph.cost[v], 0);
      if (!isClose(objective, value)) fault ??= `x costs ${objective}, not ${value}`;
      if (known === undefined) fault ??= await this.certificateFault(graph, task, value);
      else if (!isClose(value, known)) fault ??= `${value} is not the known value ${known}`;
    }
    const sound = this.accept(work, graph, fault);
    return { seconds, value: optimal && sound && seconds <= limit ? value : undefined };
  }

  async close(): Promise<void> {
    await this.runner.dispose();
    fs.rmSync(this.folder, { recursive: true });
  }

  /** Solves again, without timing it, for a certificate that is then checked with no solver. */
  private async certificateFault(
    graph: Case,
    task: LpTask,
    value: number,
  ): Promise<string | undefined> {
    const result = await this.runner.run(graph, { ...task, certificate: true });
    if (!isClose(result.value.value, value)) return `a second run gave ${result.value.value}`;
    return verifyResult(graph, JSON.parse(JSON.stringify(toJson(graph, result)))).failures.at(0);
  }
}

export function lpTask(problem: Problem, relaxation: string): LpTask {
  return { kind: 'lp', problem, relaxation, solver: 'highs' };
}
