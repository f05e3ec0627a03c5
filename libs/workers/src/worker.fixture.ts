import { threadId } from 'node:worker_threads';
import { answerRequests } from './index.js';

answerRequests((request: string) => {
  if (request === 'throw') throw new Error('It cannot be done.');
  if (request === 'exit') process.exit();
  if (request === 'hang') return new Promise(() => undefined);
  return { request, threadId };
});
