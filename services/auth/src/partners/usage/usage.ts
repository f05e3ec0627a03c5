import { id, restOnly } from '@braid/subgraph';
import { pageOf } from '@braid/use-cases';
import { z } from 'zod';

const counts = {
  requests: z.int(),
  errors: z.int().describe('Requests answered with 400 or more.'),
  averageMs: z.number(),
};

export const Tally = z
  .object({ key: z.string().describe('The day, client, endpoint, provider or repository.'), ...counts })
  .meta({ title: 'UsageTally', description: 'The requests that have one thing in common.' });
export type Tally = z.output<typeof Tally>;

export const UsageSummary = z
  .object({
    from: z.date(),
    to: z.date(),
    ...counts,
    byDay: z.array(Tally),
    byClient: z.array(Tally),
    byEndpoint: z.array(Tally),
    byProvider: z.array(Tally),
    byRepository: z.array(Tally),
  })
  .meta({ title: 'UsageSummary', description: "Partners' requests over a period." });

const UsageEntry = z
  .object({
    clientId: id,
    time: z.date(),
    environment: z.string(),
    endpointKey: z.string().describe('The route or the operation.'),
    status: z.int().describe('The HTTP status.'),
    durationMs: z.number(),
    provider: z.string().nullable(),
    repositoryId: z.string().nullable(),
  })
  .meta({ title: 'UsageEntry', description: "One request of a partner's." });

export const UsagePage = pageOf(UsageEntry)
  .extend({ top: restOnly(z.int()), offset: restOnly(z.int()) })
  .meta({ title: 'UsagePage', description: "Part of the log of partners' requests." });
