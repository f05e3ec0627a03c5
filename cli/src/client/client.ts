import { existsSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { parseJson, stringifyJson } from '@braid/json';
import { loadSecrets, secretsFile, type Settings } from '@braid/settings';
import { Agent, type Dispatcher, request } from 'undici';
import { CommandError, exitCodes } from '../exit.js';
import { addressOf } from './address.js';

/** A running Braid, as the CLI's commands reach it. */
export interface Client {
  url: string;
  /** Throws the reply's errors. */
  graphql<Data>(query: string, variables?: object, headers?: Record<string, string>): Promise<Data>;
  rest(
    method: string,
    path: string,
    body?: object,
    headers?: Record<string, string>,
  ): Promise<{ status: number; body: unknown }>;
  /** For bodies that stream, either way. */
  open(
    method: string,
    path: string,
    headers: Record<string, string>,
    body?: Readable | Buffer | string,
  ): Promise<Dispatcher.ResponseData>;
}

export function createClient(settings: Settings): Client {
  const url = settings.BRAID_URL?.[0] ?? addressOf(settings.BRAID_HOST, settings.BRAID_PORT);
  const key = settings.BRAID_ADMIN_KEY ?? storedKey(settings);
  return clientAt(url, { authorization: `Bearer ${key}` }, 'BRAID_URL');
}

/** `setting` is where the address came from, for the error when nothing answers there. */
export function clientAt(url: string, credential: Record<string, string>, setting: string): Client {
  // No timeouts: a merge or a restore answers only when it is done.
  const dispatcher = new Agent({ headersTimeout: 0, bodyTimeout: 0 });

  const open: Client['open'] = (method, path, headers, body) =>
    request(new URL(path, url), { method, dispatcher, headers: { ...credential, ...headers }, body }).catch(
      (cause: unknown) => {
        throw new CommandError(
          exitCodes.unreachable,
          `No Braid answers at ${url}. Start one, or set ${setting}.`,
          { cause },
        );
      },
    );

  const rest: Client['rest'] = async (method, path, body, headers) => {
    const reply = await open(
      method,
      path,
      { 'content-type': 'application/json', ...headers },
      stringifyJson(body),
    );
    const text = await reply.body.text();
    const isJson = String(reply.headers['content-type']).includes('json');
    return { status: reply.statusCode, body: isJson ? parseJson(text) : text };
  };

  return {
    url,
    rest,
    open,
    async graphql<Data>(query: string, variables?: object, headers?: Record<string, string>) {
      const { status, body } = await rest('POST', '/graphql', { query, variables }, headers);
      const { data, errors } = body as { data?: Data; errors?: { message: string }[] };
      const exitCode = status === 401 ? exitCodes.unreachable : exitCodes.failed;
      if (errors) throw new CommandError(exitCode, errors.map(({ message }) => message).join('\n'));
      if (!data) throw new Error(`${url} answered ${status}, and not as Braid would.`);
      return data;
    },
  };
}

function storedKey(settings: Settings): string {
  if (existsSync(secretsFile(settings))) return loadSecrets(settings).adminKey;
  throw new CommandError(
    exitCodes.unreachable,
    `No key: set BRAID_ADMIN_KEY, or start Braid, which writes one to ${secretsFile(settings)}.`,
  );
}
