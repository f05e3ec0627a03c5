import { BraidError } from '@braid/errors';

/** Some servers decode before they resolve a path, or ignore what follows a semicolon. */
const DISGUISED_CLIMB = /(^|\/|%2f|%5c|%252f)(\.|%2e|%252e){2}($|\/|%2f|%5c|%252f|;|%3b)/i;

const withoutEndSlash = (path: string): string => path.replace(/\/$/, '');

/** Whether the integration's credential may be sent to the URL. */
export function isWithin(apiBaseUri: string, url: URL): boolean {
  const base = new URL(apiBaseUri);
  const isBelow = `${url.pathname}/`.startsWith(`${withoutEndSlash(base.pathname)}/`);
  return url.origin === base.origin && isBelow && !DISGUISED_CLIMB.test(url.pathname);
}

/** A relative URL is added to the base address, whether or not it begins with a slash. */
export function targetOf(apiBaseUri: string, given: string): URL {
  const { origin, pathname, searchParams } = new URL(apiBaseUri);
  const isAbsolute = /^([a-z][\w+.-]*:)?\/\//i.test(given);
  const joined = isAbsolute
    ? given
    : origin + withoutEndSlash(pathname) + (/^[/?]|^$/.test(given) ? given : `/${given}`);
  const url = URL.canParse(joined, origin) ? new URL(joined, origin) : undefined;
  if (!url || !isWithin(apiBaseUri, url)) {
    throw new BraidError(
      'BAD_REQUEST',
      `The URL must stay under the integration's base address, ${apiBaseUri}.`,
    );
  }
  for (const [name, value] of searchParams)
    if (!url.searchParams.has(name)) url.searchParams.set(name, value);
  return url;
}
