export { answerRequests } from './answer-requests.js';
export { createWorkerClient, type WorkerClient } from './worker-client.js';
