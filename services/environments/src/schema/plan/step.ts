import type { AttributeName } from '../model/model.js';

export const hazards = {
  dataLoss: 'data loss',
  rewrite: 'table rewrite',
  longLock: 'long lock',
  mayFail: 'may fail on existing rows',
  widensAccess: 'widens access',
} as const;

export type Hazard = (typeof hazards)[keyof typeof hazards];

/** The difference that makes a step necessary. Without an attribute, the object's creation or removal. */
export interface Cause {
  objectId: string;
  attribute?: AttributeName;
}

export interface Step {
  sql: string;
  cause: Cause;
  /** What the step works on, for error messages. */
  subject: string;
  hazards: Hazard[];
  /** Said in place of PostgreSQL's message when the step's check finds a row that breaks it. */
  refusal?: string;
  /** Once the last such step has run, rows and counters can be loaded: indexes, constraints and triggers all come later. */
  createsRelation?: boolean;
}
