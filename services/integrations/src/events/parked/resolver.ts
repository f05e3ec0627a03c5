import { mutation, query } from '@braid/subgraph';
import { listParked, replayParked } from './parked-events.js';

export const parkedEventResolvers = [
  query('parkedEvents', listParked),
  mutation('replayParkedEvent', replayParked),
];
