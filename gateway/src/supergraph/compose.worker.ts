import { answerRequests } from '@braid/workers';
import { compose } from './compose.js';

answerRequests(compose);
