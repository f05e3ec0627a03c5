import { ADMIN_KEY } from './braid-process.js';
import { checkReply } from './check-reply.js';

type Headers = Record<string, string>;

export interface Reply {
  status: number;
  headers: Headers;
  body: unknown;
}

export interface Api {
  url: string;
  rest(method: string, path: string, body?: unknown, headers?: Headers): Promise<Reply>;
  /** Returns the data. Throws the first error, with its extensions, such as `code`, as properties. */
  graphql(query: string, variables?: object, headers?: Headers): Promise<Record<string, unknown>>;
}

export function apiOf(url: string, common: Headers = { authorization: `Bearer ${ADMIN_KEY}` }): Api {
  const rest: Api['rest'] = async (method, path, body, headers) => {
    const response = await fetch(url + path, {
      method,
      headers: { 'content-type': 'application/json', ...common, ...headers },
      body: JSON.stringify(body),
      redirect: 'manual',
    });
    const text = await response.text();
    const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
    const received = isJson ? (JSON.parse(text) as unknown) : text;
    checkReply(method, response, received);
    return { status: response.status, headers: Object.fromEntries(response.headers), body: received };
  };
  return {
    url,
    rest,
    async graphql(query, variables, headers) {
      const { body } = await rest('POST', '/graphql', { query, variables }, headers);
      const { data, errors } = body as {
        data: Record<string, unknown>;
        errors?: { message: string; extensions: object }[];
      };
      if (errors?.[0]) throw Object.assign(new Error(errors[0].message), errors[0].extensions);
      return data;
    },
  };
}
