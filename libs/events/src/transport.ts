import type { Queryable } from '@braid/database';
import type { EventType } from './catalogue.js';
import type { Deliver } from './deliver.js';
import type { Pulse } from './pulse.js';

export const BATCH_EVENTS = 500;
export const BATCH_BYTES = 8 * 1024 * 1024;
export const RETENTION_DAYS = 7;

/** An event as JSON, beside the attributes that route it. */
export interface Envelope {
  id: string;
  type: EventType;
  subject: string;
  json: string;
}

export type Stop = () => Promise<void>;

/** What carries events from the relay to their consumers. A batch whose `deliver` throws comes again. */
export interface Transport {
  /** `transaction` is the one that takes the events out of the outbox. */
  send(envelopes: Envelope[], transaction: Queryable): Promise<void>;
  /** The group's members share its events, and carry on from where the group last stopped. */
  consume(group: string, types: EventType[], deliver: Deliver, pulse: Pulse): Promise<Stop>;
  /** This process alone gets every event from now on. */
  tail(types: EventType[], deliver: Deliver, pulse: Pulse): Promise<Stop>;
  /** Where each partition ends. A position counts the events before it. */
  ends(): Promise<number[]>;
  /** How far each group has read, in each partition. */
  cursors(): Promise<Map<string, number[]>>;
  /** The events from each partition's start to before its end. No group's cursor moves. */
  read(
    starts: number[],
    ends: number[],
  ): AsyncIterable<{ partition: number; position: number; json: string }>;
  close(): Promise<void>;
}
