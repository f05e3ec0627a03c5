import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '@braid/testing';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
} from 'graphql';
import { CloseCode, createClient } from 'graphql-ws';
import WebSocket from 'ws';

/** Every REST route. CI keeps the file true to the services. `values` fills parameters by the segment before them. */
export function everyRoute(values) {
  const lines = readFileSync(join(checkout, 'schema', 'routes.txt'), 'utf8')
    .trim()
    .split('\n');
  return lines.map((name) => {
    const [method, url] = name.split(' ');
    const path = url.replace(/(?<=([^/]+)\/)(:\w+|\*)/g, (_parameter, before) => values[before] ?? '1');
    return { name, method, path };
  });
}

/** An operation for every root field of the live graph, tables included. `values` fills arguments by name. */
export async function everyRootField(admin, values) {
  const schema = buildClientSchema(await admin.graphql(getIntrospectionQuery()));
  const roots = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  };

  // Optional arguments that name the project are given too: they are what a stranger would try.
  const fill = (fields) =>
    Object.fromEntries(
      fields
        .filter((field) => isRequiredArgument(field) || field.name === 'projectId')
        .map(({ name, type }) => [name, sample(name, getNullableType(type))]),
    );
  const sample = (name, type) => {
    if (isListType(type)) return [sample(name, getNullableType(type.ofType))];
    if (isInputObjectType(type)) return fill(Object.values(type.getFields()));
    if (isEnumType(type)) return type.getValues()[0].name;
    return { Int: 1, Float: 1, Boolean: true, JSON: {} }[type.name] ?? values[name] ?? 'x';
  };

  return Object.entries(roots).flatMap(([kind, root]) =>
    Object.values(root.getFields()).map(({ name, args, type }) => {
      const variables = fill(args);
      const given = args.filter((argument) => argument.name in variables);
      const list = (write) => (given.length > 0 ? `(${given.map(write).join(', ')})` : '');
      const declared = list((argument) => `$${argument.name}: ${argument.type}`);
      const passed = list((argument) => `${argument.name}: $${argument.name}`);
      const selection = isLeafType(getNamedType(type)) ? '' : '{ __typename }';
      return { name, variables, query: `${kind} ${declared} { ${name}${passed} ${selection} }` };
    }),
  );
}

/** Answers as HTTP would. A subscription that is let through is silent, so silence counts as an answer. */
export async function subscribe(url, { cookie, origin, ...connectionParams }, request) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers: cookie ? { cookie, origin } : {} });
      }
    },
    retryAttempts: 0,
    connectionParams,
  });
  const body = await new Promise((resolve) => {
    setTimeout(resolve, 10_000, {}).unref();
    const closed = ({ code }) => [
      { extensions: { code: code === CloseCode.Forbidden ? 'FORBIDDEN' : code } },
    ];
    const error = (cause) => resolve({ errors: Array.isArray(cause) ? cause : closed(cause) });
    client.subscribe(request, { next: resolve, error, complete: () => resolve({}) });
  });
  await Promise.resolve(client.dispose()).catch(() => undefined);
  return { body };
}
