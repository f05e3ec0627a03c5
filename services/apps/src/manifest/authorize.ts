import type { ClientCaller } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { matchesPattern, segmentsOf } from './path-patterns.js';
import type { Kind, Manifest } from './schema.js';
import { expand, fillFilter, type Variables } from './variables.js';

export interface ApiRequest {
  method: string;
  /** From `/api/`, with the query. */
  url: string;
  headers: Record<string, string>;
  body?: Buffer;
}

export interface Allowed extends ApiRequest {
  /** To add to the caller. */
  scope: Pick<ClientCaller, 'rowFilter' | 'injectedHeaders'>;
  /** The entry that lends this route. A line under `apis` lends nothing. */
  lent?: { kind: Kind; id: string };
}

/** The routes that each kind of entry grants, below `/api/<kind>/<id>`. */
const GRANTS: Record<Kind, [method: string, pattern: string][]> = {
  datasets: [
    ['POST', '/_search'],
    ['GET', '/fields'],
  ],
  queries: [['POST', '/_execute']],
  datasources: [['POST', '/_query']],
  libraries: [['GET', '/contents/*']],
  integrations: [['POST', '/request']],
};

const isKind = (name: string): name is Kind => Object.hasOwn(GRANTS, name);
const forbidden = (message: string): BraidError => new BraidError('FORBIDDEN', message);

/** Refuses a request that the manifest does not allow, and returns one that it does as it is to be sent. */
export function authorize({ access, agents }: Manifest, variables: Variables, request: ApiRequest): Allowed {
  const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(request.url) ?? [];
  const segments = segmentsOf(path);
  const [root, kind = '', reference = '', ...below] = segments;
  const method = request.method === 'HEAD' ? 'GET' : request.method;

  const spelled = reference.toLowerCase();
  const entry = isKind(kind) ? access[kind].find(({ names }) => names.includes(spelled)) : undefined;
  const byEntry =
    entry &&
    GRANTS[kind as Kind].some(([verb, pattern]) => verb === method && matchesPattern(pattern, below));
  // A dataset that has changed hands has a name that no entry knows, which must not get past its row filter.
  const mayEvadeFilter =
    kind === 'datasets' &&
    reference &&
    !entry &&
    !isUuid(reference) &&
    access.datasets.some(({ filter }) => filter);
  const byLine = access.apis.some(
    (line) =>
      line.startsWith(`${method} `) &&
      matchesPattern(line.slice(method.length + 1), segments) &&
      (!mayEvadeFilter || line.split('/')[3] === reference),
  );
  if (root !== 'api' || !(byEntry || byLine)) {
    throw forbidden(
      `The access section of this app's deployed informer.yaml does not allow ${method} ${path}.`,
    );
  }

  if (kind === 'models' && request.body) checkToolkits(agents, request.body);

  // By UUID, because the same slug may mean something else to the viewer.
  const canonical = entry ? [root, kind, entry.id, ...below] : segments;
  const url = `/${canonical.map(encodeURIComponent).join('/')}${query.replace(/[^!-~]/gu, encodeURIComponent)}`;
  const lent = byEntry && entry.isLent ? { kind: kind as Kind, id: entry.id } : undefined;
  const allowed = { ...request, url, scope: {}, lent };
  const filter = access.datasets.find((each) => each === entry)?.filter;
  if (filter) return { ...allowed, scope: { rowFilter: fillFilter(filter, variables) } };
  const integration = byEntry && access.integrations.find((each) => each === entry);
  return integration ? throughIntegration(integration, variables, allowed) : allowed;
}

function throughIntegration(
  { paths, params = {}, headers = {} }: Manifest['access']['integrations'][number],
  variables: Variables,
  request: Allowed,
): Allowed {
  const body = parseInput(z.looseObject({ url: z.string() }), parseJson(request.body));
  const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(body.url) ?? [];
  if (
    paths &&
    (/^[a-z][\w+.-]*:|\s/i.test(path) || !paths.some((pattern) => matchesPattern(pattern, segmentsOf(path))))
  ) {
    throw forbidden(
      `The app's informer.yaml allows only these paths of the integration: ${paths.join(', ')}.`,
    );
  }

  const search = new URLSearchParams(query);
  for (const [name, template] of Object.entries(params)) search.set(name, expand(template, variables));
  const url = path + (Object.keys(params).length > 0 ? `?${search.toString()}` : query);
  const injected = Object.entries(headers).map(([name, template]) => {
    const value = expand(template, variables);
    if (!/^[\t -~]*$/.test(value))
      throw new BraidError('BAD_REQUEST', `The value for the header ${name} is not printable ASCII.`);
    return [name.toLowerCase(), value] as const;
  });
  return {
    ...request,
    headers: { ...request.headers, 'content-type': 'application/json' },
    body: Buffer.from(JSON.stringify({ ...body, url })),
    scope: { injectedHeaders: Object.fromEntries(injected) },
  };
}

/** The right to call a model is no right to every toolkit of the project. */
function checkToolkits(agents: Manifest['agents'], body: Buffer): void {
  const { toolkitIds } = parseInput(
    z.object({ toolkitIds: z.array(z.string()).default([]) }),
    parseJson(body),
  );
  const other = toolkitIds.find((id) => !Object.values(agents).some(({ toolkits }) => toolkits.includes(id)));
  if (other) throw forbidden(`No agent in this app's informer.yaml names the toolkit "${other}".`);
}

function parseJson(body: Buffer | undefined): unknown {
  try {
    return JSON.parse(String(body));
  } catch {
    throw new BraidError('BAD_REQUEST', 'The body is not valid JSON.');
  }
}
