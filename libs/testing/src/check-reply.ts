import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js';
import { checkout } from './braid-process.js';

interface OpenApi {
  paths: Record<string, Record<string, { responses: Record<string, Response | undefined> } | undefined>>;
  components: object;
}

interface Response {
  content?: Record<string, { schema?: object } | undefined>;
}

let contract: { document: OpenApi; templates: [string, RegExp][]; ajv: Ajv2020 } | undefined;
const validators = new WeakMap<object, ValidateFunction>();
const unchecked = new Set<string>();

function loadContract(): NonNullable<typeof contract> {
  // The published schemas leave room for later fields. Today's replies may have none that is not described.
  const closed = (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value && 'properties' in value && 'type' in value && value.type === 'object'
      ? { additionalProperties: false, ...value }
      : value;
  const text = readFileSync(join(checkout, 'schema', 'openapi.json'), 'utf8');
  const document = JSON.parse(text.replaceAll('"#/components/', '"contract#/components/'), closed) as OpenApi;
  // As in the router, a fixed segment wins over a parameter.
  const rank = (path: string): string =>
    path
      .replace(/\{path\}/, '~~')
      .replace(/\{\w+\}/g, '~')
      .replace(/[^/~]+/g, 'a');
  const templates = Object.keys(document.paths)
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((path): [string, RegExp] => {
      const pattern = path
        .replaceAll('.', '\\.')
        .replace(/\{path\}$/, '.*')
        .replace(/\{\w+\}/g, '[^/]*');
      return [path, new RegExp(`^${pattern}$`)];
    });
  const ajv = new Ajv2020({ strict: false, validateFormats: false, validateSchema: false, meta: false });
  return { document, templates, ajv: ajv.addSchema({ components: document.components }, 'contract') };
}

/** For a Braid of an earlier release, which today's contract does not describe. */
export function skipReplyChecks(url: string): void {
  unchecked.add(url);
}

/** Throws if a successful reply is not what schema/openapi.json says of its route. */
export function checkReply(
  method: string,
  { url, status, headers }: globalThis.Response,
  body: unknown,
): void {
  const { origin, pathname } = new URL(url);
  if (status >= 300 || pathname === '/graphql' || unchecked.has(origin)) return;
  const { document, templates, ajv } = (contract ??= loadContract());
  const operationAt = (path: string): OpenApi['paths'][string][string] =>
    document.paths[path]?.[method.toLowerCase()];
  const [path = ''] = templates.find(([each, pattern]) => pattern.test(pathname) && operationAt(each)) ?? [];
  const responses = operationAt(path)?.responses;
  if (!responses || responses['2XX']) return;

  const fail = (problem: string): never => {
    throw new Error(
      `${method} ${path} differs from schema/openapi.json (npm run schema writes that): ${problem}`,
    );
  };
  const { content } = responses[status] ?? fail(`it answered ${status}`);
  if (!content) return body === '' ? undefined : fail('it has a body');
  const schema = content['application/json']?.schema;
  if (!schema || !headers.get('content-type')?.includes('json')) return;
  const validate = validators.get(schema) ?? ajv.compile(schema);
  validators.set(schema, validate);
  if (!validate(body))
    fail(
      JSON.stringify(
        validate.errors?.map(({ instancePath, message, params }) => [instancePath, message, params]),
      ),
    );
}
