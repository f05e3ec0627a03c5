import { BraidError } from '@braid/errors';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import type { Commit, PullRequest, Repository } from '../../git-hosts/contract/shapes.js';

const COLLECTIONS = [
  'branches',
  'commits',
  'pull-requests',
  'contributors',
  'tags',
  'releases',
  'checks',
  'deployments',
  'file-tree',
];
const SAMPLED_REPOSITORIES = 3;

export interface Probe<Body = unknown> {
  path: string;
  status: number;
  ms: number;
  body: Body & { error?: { code: string; message: string } };
}

/** Calls Braid's public API over HTTP, as any partner would. */
export async function callApi<Body>(
  { gitOutbound, gatewayUrl }: Resources,
  path: string,
  { token, body }: { token?: string; body?: object },
): Promise<Probe<Body>> {
  const start = performance.now();
  const reply = await gitOutbound.send({
    url: `${(await gatewayUrl()) ?? ''}${path}`,
    method: body ? 'POST' : 'GET',
    headers: body ? { 'content-type': 'application/json' } : { authorization: `Bearer ${token ?? ''}` },
    body: body && JSON.stringify(body),
    timeoutMs: 60_000,
    maxResponseBytes: 64 * 1024 * 1024,
  });
  return {
    path,
    status: reply.status,
    ms: Math.round(performance.now() - start),
    body: JSON.parse(reply.body.toString() || '{}') as Probe<Body>['body'],
  };
}

type Listed = Repository & { provider: string };
type Page<Item> = Partial<{ items: Item[]; count: number }>;

const pathOf = ({ provider, id }: Pick<Listed, 'provider' | 'id'>): string =>
  `/v1/repositories/${encodeURIComponent(provider)}/${encodeURIComponent(id)}`;
const summaryOf = ({ path, status, ms, body }: Probe<Page<unknown>>): object => ({
  path,
  status,
  ms,
  count: body.count,
  error: body.error?.code,
});

export function probesFor(
  resources: Resources,
  token: string | undefined,
): Record<string, (query: Record<string, string | undefined>) => Promise<object>> {
  const get = <Item>(path: string): Promise<Probe<Page<Item>>> => {
    if (!token) throw new BraidError('UNAUTHENTICATED', 'Connect the test app first.');
    return callApi(resources, path, { token });
  };
  async function repositories(): Promise<Listed[]> {
    const { body } = await get<Listed>('/v1/repositories');
    if (!body.items)
      throw new BraidError(
        'FORBIDDEN',
        `Braid answered ${body.error?.code ?? ''}: ${body.error?.message ?? ''}`,
      );
    return body.items;
  }

  async function walk(repository: Pick<Listed, 'provider' | 'id'>): Promise<object[]> {
    const path = pathOf(repository);
    const probes = await Promise.all(
      ['', ...COLLECTIONS.map((name) => `/${name}`)].map((rest) => get<Commit | PullRequest>(path + rest)),
    );
    for (const name of ['commits', 'pull-requests']) {
      const first = probes.find((probe) => probe.path === `${path}/${name}`)?.body.items?.[0];
      if (first) probes.push(await get(`${path}/${name}/${first.id}/diff`));
    }
    return probes.map(summaryOf);
  }

  return {
    async 'commit-metrics'() {
      const metrics = [];
      for (const repository of (await repositories()).slice(0, 20)) {
        const { body } = await get<Commit>(`${pathOf(repository)}/commits?limit=100`);
        const commits = body.items ?? [];
        const authors = new Set(commits.map(({ author }) => author.email ?? author.login ?? author.name))
          .size;
        metrics.push({
          repository: repository.fullName,
          commits: commits.length,
          authors,
          latest: commits[0]?.message,
          error: body.error?.code,
        });
      }
      return { repositories: metrics };
    },
    async 'endpoint-suite'() {
      const results = (await Promise.all(['/v1/platform/client/me', '/v1/me'].map(get))).map(summaryOf);
      for (const repository of (await repositories()).slice(0, SAMPLED_REPOSITORIES))
        results.push(...(await walk(repository)));
      return { results };
    },
    async 'repository-scenario'({ provider, repoId, repositoryId }) {
      const id = repoId ?? repositoryId;
      const chosen =
        provider && id
          ? { provider, id }
          : (await repositories()).find((each) => each.provider === (provider ?? each.provider));
      if (!chosen) throw new BraidError('NOT_FOUND', 'No such repository is approved.');
      return { results: await walk(chosen) };
    },
  };
}

const error = z.string().optional();
const Results = z.object({
  results: z.array(
    z.object({ path: z.string(), status: z.int(), ms: z.int(), count: z.int().optional(), error }),
  ),
});

export const PROBES = {
  'commit-metrics': {
    summary: "Counts the recent commits and authors of the sample app's repositories.",
    replies: {
      200: z.object({
        repositories: z.array(
          z.object({
            repository: z.string(),
            commits: z.int(),
            authors: z.int(),
            latest: z.string().optional(),
            error,
          }),
        ),
      }),
    },
  },
  'endpoint-suite': {
    summary: "Tries each route of the git API with the sample app's token.",
    replies: { 200: Results },
  },
  'repository-scenario': {
    summary: "Tries each route of one repository with the sample app's token.",
    replies: { 200: Results },
  },
};
