export { backup, restore } from './backups.js';
export { diff } from './diff.js';
export { branch, list, remove } from './environments.js';
export { history } from './history.js';
export { merge } from './merge.js';
export { sql } from './sql.js';
