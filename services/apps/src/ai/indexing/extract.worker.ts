// Reads one document, and ends.
import { parentPort, workerData } from 'node:worker_threads';
import { causeOf } from '@braid/errors';
import { type Document, extractPassages } from './extract.js';

parentPort?.postMessage(await extractPassages(workerData as Document).catch(causeOf));
