// The entry of a worker thread.
import { runTask } from '../solver/tasks/run';
import { serveJobs } from './serve';

serveJobs(runTask);
