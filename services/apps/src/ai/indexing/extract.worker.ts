// Answers a document with its passages, or with the reason why it cannot be read.
import { causeOf } from '@braid/errors';
import { answerRequests } from '@braid/workers';
import { type Document, extractPassages } from './extract.js';

answerRequests((document: Document) => extractPassages(document).catch(causeOf));
