import { query } from '@braid/subgraph';
import { readMailbox } from './read-mailbox.js';

export const mailResolvers = [query('mailbox', readMailbox)];
