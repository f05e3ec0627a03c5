import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { jsonRequest, readReply, requestAs } from '../../core/gateway.js';
import type { Tool } from '../models/sdk.js';

const MAX_RESULT_LENGTH = 50_000;

async function ask(
  context: AppsContext,
  method: string,
  dataset: string,
  below = '',
  body?: unknown,
): Promise<unknown> {
  const request = jsonRequest(method, `/api/datasets/${encodeURIComponent(dataset)}${below}`, body);
  const reply = await readReply(await requestAs(context, requireMember(context.caller), request));
  if (reply.status === 200) return reply.body;
  const { message = `Braid answered ${reply.status}.` } = reply.body as { message?: string };
  throw new BraidError(reply.status === 404 ? 'NOT_FOUND' : 'BAD_REQUEST', message);
}

export async function describeDataset(
  context: AppsContext,
  reference: string,
): Promise<{ id: string; name: string; description: string | null }> {
  const { id, name, description } = (await ask(context, 'GET', reference)) as {
    id: string;
    name: string;
    description: string | null;
  };
  return { id, name, description };
}

/** Lets the model read the datasets, as the chat's owner. */
export function datasetTools(context: AppsContext, datasets: { id: string }[]): Record<string, Tool> {
  const [first, ...others] = datasets.map(({ id }) => id);
  if (!first) return {};
  const target = z.object({ datasetId: z.enum([first, ...others]) });
  const search = target.extend({
    body: z.record(z.string(), z.unknown()).describe('An Elasticsearch search: query, aggs, sort, size'),
  });
  const bounded = (result: unknown): unknown =>
    JSON.stringify(result).length > MAX_RESULT_LENGTH
      ? { error: 'The result is too large. Ask for fewer rows, or aggregate.' }
      : result;
  return {
    dataset_fields: {
      description: "Lists a dataset's fields and their types.",
      inputSchema: z.toJSONSchema(target),
      execute: async (input) =>
        bounded(await ask(context, 'GET', parseInput(target, input).datasetId, '/fields')),
    },
    search_dataset: {
      description: "Searches or aggregates a dataset's rows.",
      inputSchema: z.toJSONSchema(search),
      async execute(input) {
        const { datasetId, body } = parseInput(search, input);
        return bounded(await ask(context, 'POST', datasetId, '/_search', body));
      },
    },
  };
}
