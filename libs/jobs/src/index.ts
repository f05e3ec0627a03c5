export { enqueue, type JobOptions, type JobSchema, jobSchemasOf, type Task } from './enqueue.js';
export { countJobs, reportJobs } from './metrics.js';
export { migrateJobs, runJobs } from './runner.js';
