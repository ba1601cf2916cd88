// The real worker, except that a vertex named after a fault brings that fault about.
import fs from 'node:fs';
import { runTask } from '../../server/src/solver/tasks/run';
import { serveJobs } from '../../server/src/workers/serve';

serveJobs((instance, task, control) => {
  if (instance.names.includes('crash')) process.exit(1);
  // The file shows from outside whether this thread still runs.
  while (instance.names.includes('hang')) {
    fs.appendFileSync(`${__dirname}/heartbeat`, '.');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  }
  return runTask(instance, task, control);
});
