import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { settingsOf } from '../../core/settings/settings.js';
import type { Tool } from '../models/sdk.js';

export const NO_SEARCH =
  'No search endpoint is configured. A project admin sets one with PATCH /api/app-settings { webSearch: { url } }.';

const MAX_RESULTS = 8;
const input = z.object({ query: z.string().min(1).max(400) });
const results = z.array(
  z.object({
    title: z.string(),
    url: z.string(),
    content: z.string().optional(),
    description: z.string().optional(),
  }),
);
/** SearXNG's, or Brave's. */
const reply = z.union([
  z.object({ results }),
  z.object({ web: z.object({ results }) }).transform(({ web }) => web),
]);

export async function webSearchTool(
  resources: Resources,
  projectId: string,
  need: 'required' | 'optional',
): Promise<Record<string, Tool>> {
  const { webSearch } = await settingsOf(resources, projectId);
  if (!webSearch && need === 'required') throw new BraidError('NOT_FOUND', NO_SEARCH);
  if (!webSearch) return {};

  const execute = async (given: unknown): Promise<unknown> => {
    const url = new URL(webSearch.url);
    url.searchParams.set('q', parseInput(input, given).query);
    if (webSearch.provider === 'searxng') url.searchParams.set('format', 'json');
    const headers = {
      accept: 'application/json',
      ...(webSearch.apiKey && { 'x-subscription-token': webSearch.apiKey }),
    };
    const { status, body } = await resources.outbound.send({
      url: url.href,
      method: 'GET',
      headers,
      timeoutMs: 20_000,
      maxResponseBytes: 4_000_000,
    });
    if (status !== 200) throw new BraidError('UPSTREAM_FAILED', `The search endpoint answered ${status}.`);
    const found = reply.safeParse(JSON.parse(body.toString())).data?.results ?? [];
    return found
      .slice(0, MAX_RESULTS)
      .map(({ content, description, ...page }) => ({ ...page, snippet: content ?? description }));
  };
  return { web_search: { description: 'Searches the web.', inputSchema: z.toJSONSchema(input), execute } };
}
