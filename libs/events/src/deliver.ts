import type { BraidEvent } from './catalogue.js';

/** Hands a batch of events to their consumer. */
export type Deliver = (events: BraidEvent[]) => Promise<void>;
