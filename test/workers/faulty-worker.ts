// A worker whose behaviour is chosen by the task's `behaviour`, in place of solving.
import { threadId } from 'node:worker_threads';
import { serveJobs } from '../../server/src/workers/serve';

const kept = [];
const answer = (status, value) => ({ kind: 'lp', status, value: { value, exact: null }, threadId });

function spin() {
  for (;;);
}

const BEHAVIOURS = {
  answer: () => answer('optimal', 1),
  print() {
    console.log('solver chatter');
    console.error('solver chatter');
    return answer('optimal', 1);
  },
  poll(control) {
    control.report(answer('stopped', 1));
    while (!control.shouldStop());
    return answer('stopped', 2);
  },
  'report-and-hang'(control) {
    for (let value = 1; value <= 500; value++) control.report(answer('stopped', value));
    spin();
  },
  'set-and-hang'(control) {
    control.report({ kind: 'solve', status: 'feasible', set: [0], guarantee: 2 });
    spin();
  },
  hang: spin,
  exit: () => process.exit(3),
  throw() {
    throw new Error('no such row\n    at somewhere (file.js:1:1)');
  },
  'fill-heap'() {
    for (;;) kept.push(new Array(100_000).fill(0.5));
  },
  // What HiGHS throws when it reaches its 2 GB.
  abort() {
    throw new WebAssembly.RuntimeError('Aborted(). Build with -sASSERTIONS for more info.');
  },
  grow() {
    const memory = new WebAssembly.Memory({ initial: 1 });
    memory.grow(2048);
    kept.push(memory, memory.buffer);
    return answer('optimal', 1);
  },
  partner: (control) => ({ ...answer('optimal', 1), partner: control.searchThreadScript }),
};

serveJobs(async (_instance, task, control) => BEHAVIOURS[task.behaviour](control));
