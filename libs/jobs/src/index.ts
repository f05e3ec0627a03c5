export { enqueue, type JobOptions, type Task } from './enqueue.js';
export { migrateJobs, runJobs } from './runner.js';
