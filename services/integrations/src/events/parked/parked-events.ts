import { requireAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { listParkedEvents, replayParkedEvent } from '@braid/events';
import { id } from '@braid/subgraph';
import { paging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';

const ParkedEvent = z
  .object({
    id,
    group: z.string().describe('The consumer group.'),
    eventId: z.string(),
    type: z.string(),
    subject: z.string().describe('The key that orders it among other events.'),
    attempts: z.int(),
    lastError: z.string(),
    parkedAt: z.date(),
  })
  .meta({ title: 'ParkedEvent', description: 'An event that a consumer group failed on at every attempt.' });

export const listParked = useCase({
  description: 'The parked events of all projects, oldest first.',
  allow: requireAdmin,
  input: z.strictObject({ ...paging, limit: paging.limit.unwrap().default(1000) }),
  output: z.array(ParkedEvent),
  run: async ({ database }, { limit, start }) =>
    (await listParkedEvents(database, start + limit)).slice(start),
});

export const replayParked = useCase({
  description: 'Gives a parked event a new round of attempts.',
  allow: requireAdmin,
  input: z.strictObject({ id }),
  output: z.void(),
  async run({ database }, { id }) {
    if (!(await replayParkedEvent(database, id)))
      throw new BraidError('NOT_FOUND', `No event "${id}" is parked.`);
  },
});
