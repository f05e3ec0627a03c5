import { parentPort } from 'node:worker_threads';
import { compose, type SubgraphSdl } from './compose.js';

parentPort?.on('message', (subgraphs: SubgraphSdl[]) => parentPort?.postMessage(compose(subgraphs)));
