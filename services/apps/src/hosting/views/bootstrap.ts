/// <reference lib="dom" />

export interface Bootstrap {
  /** Becomes `window.__INFORMER__`. */
  context: { viewToken: string };
  /** Whether the token can be renewed. */
  renews: boolean;
  reloadSeconds?: number;
}

/**
 * Runs first in an app's page, which is given this function's source text. The page has an origin of its own and no
 * cookies, so this sends what it asks of Braid to its view, and mends what a sandbox and a `<base>` take away.
 */
export function bootstrap({ context, renews, reloadSeconds }: Bootstrap): void {
  const RENEW_MS = 20 * 60_000;
  const { origin } = new URL(location.href);
  const base = (): string => `${origin}/api/app-views/${context.viewToken}`;
  Object.assign(window, { __INFORMER__: context });

  function toView(given: string | URL): string {
    const url = new URL(given, document.baseURI);
    if (url.origin !== origin || url.pathname.startsWith('/api/app-views/')) return url.href;
    return base() + url.pathname.replace(/^\/api\/apps\/[^/]+\/view(?=\/api\/)/, '') + url.search;
  }

  const plainFetch = window.fetch.bind(window);
  window.fetch = async (input, init) => {
    if (!(input instanceof Request)) return plainFetch(toView(input), { ...init, credentials: 'omit' });
    const request = new Request(input, init);
    const { method, headers, signal } = request;
    const body = ['GET', 'HEAD'].includes(method) ? undefined : await request.blob();
    return plainFetch(toView(request.url), { method, headers, signal, body, credentials: 'omit' });
  };
  window.XMLHttpRequest = class extends XMLHttpRequest {
    override open(method: string, url: string | URL, isAsync = true): void {
      super.open(method, toView(url), isAsync);
    }
  };

  for (const name of ['localStorage', 'sessionStorage']) {
    const items = new Map<string, string>();
    const value = {
      getItem: (key: string) => items.get(key) ?? null,
      setItem: (key: string, text: unknown) => void items.set(key, String(text)),
      removeItem: (key: string) => void items.delete(key),
      clear: () => items.clear(),
      key: (index: number) => [...items.keys()][index] ?? null,
      get length() {
        return items.size;
      },
    };
    Object.defineProperty(window, name, { value });
  }

  addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href?.startsWith('#') || event.defaultPrevented) return;
    event.preventDefault();
    location.hash = href;
  });

  const renew = async (): Promise<void> => {
    const reply = await plainFetch(`${base()}/_renew`, { method: 'POST' });
    if (reply.ok) Object.assign(context, await reply.json());
  };
  if (renews) setInterval(() => void renew(), RENEW_MS);
  if (reloadSeconds) setTimeout(() => location.reload(), reloadSeconds * 1000);
}
