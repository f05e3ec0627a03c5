import { parse as parseForm } from 'node:querystring';
import { ApolloServer } from '@apollo/server';
import { type Caller, PRINCIPAL_HEADER } from '@braid/access';
import { type Call, type GraphQLReply, type GraphQLRequest, serveCalls } from '@braid/calls';
import { migrate } from '@braid/database';
import { BraidError } from '@braid/errors';
import {
  answersInTime,
  createHttpServer,
  EXACT_NUMBERS,
  type HttpServer,
  observeRequests,
  type Route,
  type RouteOutline,
  serveMonitoring,
  whenGone,
} from '@braid/http';
import { migrateJobs } from '@braid/jobs';
import { stringifyJson, withSafeDoubles } from '@braid/json';
import { apolloOptions, buildSubgraph, type Subgraph } from '@braid/subgraph';
import type { Context, WhenGone } from '@braid/use-cases';
import type { FastifyRequest } from 'fastify';
import type { Platform, Service, ServiceDefinition } from './definition.js';
import type { RunningService, ServiceEndpoint } from './endpoint.js';

const ENTRANCE_BODY_BYTES = 64 * 1024;
const FORM_BODY_BYTES = 512 * 1024;

const takesForms = ({ page, protocol }: RouteOutline): boolean => page === true || protocol === true;

export function defineService<Resources extends object>(definition: ServiceDefinition<Resources>): Service {
  const { name, migrations, queueSchemas, routes = [] } = definition;
  let built: Subgraph | undefined;
  const subgraph = (): Subgraph => (built ??= buildSubgraph(definition));
  return {
    name,
    migrations,
    queueSchemas,
    outline: () => ({
      name,
      sdl: subgraph().sdl,
      routes,
    }),
    start: (platform) => start(definition, subgraph(), platform),
  };
}

async function start<Resources extends object>(
  definition: ServiceDefinition<Resources>,
  subgraph: Subgraph,
  platform: Platform,
): Promise<RunningService> {
  await migrate(platform.database, definition.name, definition.migrations);
  if (definition.queueSchemas) await migrateJobs(platform.database, definition.queueSchemas);
  const resources = await definition.open(platform);
  const contextOf = (caller: Caller, whenGone?: WhenGone): Context<Resources> => ({
    ...resources,
    caller,
    whenGone,
  });

  const apollo = new ApolloServer({ ...apolloOptions(platform.log), schema: subgraph.executable() });
  await apollo.start();
  platform.onStop(() => apollo.stop());

  const graphql = async (
    caller: Caller,
    request: GraphQLRequest,
    whenGone?: WhenGone,
  ): Promise<GraphQLReply> => {
    const { body } = await apollo.executeOperation(
      { ...request, variables: withSafeDoubles(request.variables) },
      { contextValue: contextOf(caller, whenGone) },
    );
    return body.kind === 'single' ? body.singleResult : body.initialResult;
  };
  const call: Call = (caller, name, input) => {
    const answer =
      definition.calls && Object.hasOwn(definition.calls, name) ? definition.calls[name] : undefined;
    if (!answer) throw new BraidError('NOT_FOUND', `The ${definition.name} service does not answer ${name}.`);
    return answer(contextOf(caller), input);
  };
  const isReady = (): Promise<boolean> => answersInTime(platform.database);

  const server = await serve(definition, platform, contextOf, { graphql, call, isReady });
  const forward: ServiceEndpoint['forward'] = (request, response) => {
    server.routing(request, response);
    return Promise.resolve();
  };
  return { server, graphql, call, forward, isReady };
}

/** Everything but monitoring needs the gateway's signature, so reaching a service's port grants nothing. */
async function serve<Resources>(
  { name, routes = [] }: ServiceDefinition<Resources>,
  platform: Platform,
  contextOf: (caller: Caller, whenGone: WhenGone) => Context<Resources>,
  { graphql, call, isReady }: Omit<ServiceEndpoint, 'forward'>,
): Promise<HttpServer> {
  const { log, signer } = platform;
  const server = createHttpServer(log);
  observeRequests(server, name, platform);
  serveMonitoring(server, platform);
  const callerOf = (request: FastifyRequest): Promise<Caller> =>
    signer.verify(request.headers[PRINCIPAL_HEADER], `${name} requests`);

  server.get('/health', async (_request, reply) => reply.status((await isReady()) ? 200 : 503).send());
  server.post<{ Body: GraphQLRequest }>(
    '/graphql',
    { onRequest: callerOf, config: EXACT_NUMBERS },
    async (request, reply) =>
      reply
        .type('application/json')
        .send(stringifyJson(await graphql(await callerOf(request), request.body, whenGone(reply.raw)))),
  );
  serveCalls(server, name, signer, call);
  const add = (scope: HttpServer, route: Route<Resources>): void => {
    scope.route<{ Params: Record<string, string> }>({
      method: route.method,
      url: route.url,
      onRequest: callerOf,
      ...(route.exactNumbers && { config: EXACT_NUMBERS }),
      ...(route.entrance && { bodyLimit: ENTRANCE_BODY_BYTES }),
      ...(takesForms(route) && { bodyLimit: FORM_BODY_BYTES }),
      handler: async (request, reply) => {
        const body = await route.handle(
          contextOf(await callerOf(request), whenGone(reply.raw)),
          request,
          reply,
        );
        return reply.send(body);
      },
    });
  };
  for (const route of routes.filter((each) => !each.rawBody && !takesForms(each))) add(server, route);
  await server.register((forms, _options, done) => {
    forms.addContentTypeParser<string>(
      'application/x-www-form-urlencoded',
      { parseAs: 'string' },
      (_request, body, parsed) => parsed(null, parseForm(body, '&', '=', { maxKeys: 0 })),
    );
    for (const route of routes.filter(takesForms)) add(forms, route);
    done();
  });
  await server.register((raw, _options, done) => {
    raw.removeAllContentTypeParsers();
    raw.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of routes.filter(({ rawBody }) => rawBody)) add(raw, route);
    done();
  });
  await server.ready();
  return server;
}
