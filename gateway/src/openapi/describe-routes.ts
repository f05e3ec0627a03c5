import { STATUS_CODES } from 'node:http';
import { SESSION_COOKIE } from '@braid/access';
import type { RouteOutline } from '@braid/http';
import { errorReplyOf } from './error-shapes.js';
import { GATEWAY_ROUTES } from './gateway-routes.js';
import { type JsonSchema, jsonSchemaOf } from './json-schema.js';
import { replySchemaOf } from './reply-schema.js';

export interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  tags: string[];
  parameters: { name: string; in: string; required?: boolean; description?: string; schema: JsonSchema }[];
  requestBody?: { required?: boolean; content: Record<string, { schema?: JsonSchema }> };
  responses: Record<string, object>;
  /** Empty for a route that needs no credential. */
  security?: object[];
}

export interface OpenApi {
  [section: string]: unknown;
  paths: Record<string, Record<string, Operation>>;
  components: {
    schemas: Record<string, JsonSchema>;
    responses: Record<string, object>;
    securitySchemes: object;
  };
}

interface Outline {
  name: string;
  routes: RouteOutline[];
}

const SECURITY_SCHEMES = {
  bearer: {
    type: 'http',
    scheme: 'bearer',
    description: 'The admin key, an API key, a session or an access token',
  },
  basic: { type: 'http', scheme: 'basic' },
  apiKey: { type: 'apiKey', in: 'header', name: 'x-api-key' },
  adminKey: { type: 'apiKey', in: 'header', name: 'x-admin-api-key' },
  session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
};

/** The OpenAPI 3.1 document of the services' routes and the gateway's own. */
export function describeRoutes(services: Outline[]): OpenApi {
  const document: OpenApi = {
    openapi: '3.1.0',
    info: {
      title: 'Braid',
      version: '1',
      description:
        'The headers X-Project-Id and environment choose the project and its environment. In an input, null is the same as leaving a field out, unless its schema lists null.',
    },
    security: Object.keys(SECURITY_SCHEMES).map((name) => ({ [name]: [] })),
    paths: {},
    components: { schemas: {}, responses: {}, securitySchemes: SECURITY_SCHEMES },
  };
  for (const { name, routes } of [{ name: 'gateway', routes: GATEWAY_ROUTES }, ...services]) {
    for (const route of routes) {
      const path = route.url.replace(/:(\w+)/g, '{$1}').replace(/\*$/, '{path}');
      (document.paths[path] ??= {})[route.method.toLowerCase()] = describe(
        route,
        path,
        name,
        document.components,
      );
    }
  }
  return document;
}

function describe(
  route: RouteOutline,
  path: string,
  service: string,
  { schemas, responses }: OpenApi['components'],
): Operation {
  const { method, url, summary, description, body, query, page, entrance, protocol } = route;
  const operationId = `${method.toLowerCase()}${path.replace(/[{}]/g, '').replace(/\W/g, '_')}`;
  const { properties: described = {} } = route.path
    ? jsonSchemaOf(route.path, `${operationId}_path`, schemas)
    : {};
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    description:
      name === 'path' && url.endsWith('*')
        ? 'May hold slashes'
        : (described[name] as JsonSchema | undefined)?.description,
    schema: { type: 'string' } as const,
  }));
  const { properties = {}, required = [] } = query
    ? jsonSchemaOf(query, `${operationId}_query`, schemas)
    : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    ...(required.includes(name) && { required: true }),
    schema: schema as JsonSchema,
  }));
  const { family, response } = errorReplyOf(url);
  responses[family] = response;

  return {
    operationId,
    summary,
    ...(description !== summary && { description }),
    tags: [page ? 'pages' : service],
    parameters: [...inPath, ...inQuery],
    requestBody: requestBodyOf(route, body && jsonSchemaOf(body, operationId, schemas)),
    responses: {
      ...repliesOf(route, operationId, schemas),
      default: page
        ? { description: 'A page that explains, or a redirect', content: { 'text/html': {} } }
        : { $ref: `#/components/responses/${family}` },
    },
    ...((page ?? entrance ?? protocol) && { security: [] }),
  };
}

function repliesOf(
  { replies, page }: RouteOutline,
  operationId: string,
  shared: Record<string, JsonSchema>,
): Operation['responses'] {
  if (!replies && !page) return { '2XX': { description: 'Success' } };
  const described = Object.entries(replies ?? { 200: 'text/html' }).map(
    ([status, body]): [string, object] => {
      const description = STATUS_CODES[status] ?? 'Success';
      if (!body) return [status, { description }];
      if (typeof body === 'string') return [status, { description, content: { [body]: {} } }];
      const schema = replySchemaOf(body, `${operationId}_${status}`, shared);
      return [status, { description, content: { 'application/json': { schema } } }];
    },
  );
  return Object.fromEntries(described);
}

function requestBodyOf(
  { method, page, protocol, rawBody }: RouteOutline,
  schema?: JsonSchema,
): Operation['requestBody'] {
  if (!schema && !['POST', 'PUT', 'PATCH'].includes(method)) return undefined;
  if (rawBody) return { content: { '*/*': {} } };
  const types = [
    ...(page ? [] : ['application/json']),
    ...((page ?? protocol) ? ['application/x-www-form-urlencoded'] : []),
  ];
  return {
    ...(schema?.required?.length && { required: true }),
    content: Object.fromEntries(types.map((type) => [type, { schema }])),
  };
}
