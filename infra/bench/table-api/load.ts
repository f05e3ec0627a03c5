import { Client } from 'undici';

const CONNECTIONS = 16;

export interface Target {
  url: string;
  headers?: Record<string, string>;
  /** The body of the nth request. */
  body: (n: number) => string;
}

export interface Measured {
  perSecond: number;
  p99Ms: number;
}

export async function ask({ url, headers, body }: Target, n: number): Promise<unknown> {
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body: body(n) };
  return (await fetch(url, init)).json();
}

/** Sends requests on 16 connections for as long as `goesOn` says. One reply with an error ends the benchmark. */
export async function load(
  target: Target,
  goesOn: (sent: number) => boolean,
  isChecked = true,
): Promise<Measured> {
  const { origin, pathname: path } = new URL(target.url);
  const headers = Object.entries({ 'content-type': 'application/json', ...target.headers }).flat();
  const latencies: number[] = [];
  let sent = 0;

  const send = (client: Client): Promise<string> =>
    new Promise((resolve, reject) => {
      let text = '';
      client.dispatch(
        { method: 'POST', path, headers, body: target.body(sent++) },
        {
          onRequestStart: () => undefined,
          onResponseData: (_controller, chunk) => void (text += chunk.toString('latin1')),
          onResponseEnd: () => resolve(text),
          onResponseError: (_controller, error) => reject(error),
        },
      );
    });

  const start = performance.now();
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      const client = new Client(origin);
      while (goesOn(sent)) {
        const before = performance.now();
        const text = await send(client);
        latencies.push(performance.now() - before);
        if (isChecked && (!text.startsWith('{"data":{') || text.includes('"errors":')))
          throw new Error(`${target.url} answered ${text}`);
      }
      await client.close();
    }),
  );
  const seconds = (performance.now() - start) / 1000;
  latencies.sort((a, b) => a - b);
  return { perSecond: sent / seconds, p99Ms: latencies[Math.floor(latencies.length * 0.99)] ?? 0 };
}

export function loadFor(target: Target, seconds: number, isChecked = true): Promise<Measured> {
  const end = performance.now() + seconds * 1000;
  return load(target, () => performance.now() < end, isChecked);
}
