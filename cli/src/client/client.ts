import { existsSync } from 'node:fs';
import { loadSecrets, secretsFile, type Settings } from '@braid/settings';
import { Agent, request } from 'undici';
import { CommandError, exitCodes } from '../exit.js';
import { addressOf } from './address.js';

/** A running Braid, as the CLI's commands reach it. */
export interface Client {
  url: string;
  /** Throws the reply's errors. */
  graphql<Data>(query: string, variables?: object, headers?: Record<string, string>): Promise<Data>;
  rest(
    method: 'GET' | 'POST' | 'DELETE',
    path: string,
    body?: object,
    headers?: Record<string, string>,
  ): Promise<{ status: number; body: unknown }>;
}

export function createClient(settings: Settings): Client {
  const url = settings.BRAID_URL ?? addressOf(settings.BRAID_HOST, settings.BRAID_PORT);
  const key = settings.BRAID_ADMIN_KEY ?? storedKey(settings);
  // No timeouts: a merge or a restore answers only when it is done.
  const dispatcher = new Agent({ headersTimeout: 0, bodyTimeout: 0 });

  const rest: Client['rest'] = async (method, path, body, headers) => {
    const reply = await request(new URL(path, url), {
      method,
      dispatcher,
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    }).catch((cause: unknown) => {
      throw new CommandError(
        exitCodes.unreachable,
        `No Braid answers at ${url}. Start one, or set BRAID_URL.`,
        { cause },
      );
    });
    const text = await reply.body.text();
    const isJson = String(reply.headers['content-type']).includes('json');
    return { status: reply.statusCode, body: isJson ? (JSON.parse(text) as unknown) : text };
  };

  return {
    url,
    rest,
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
