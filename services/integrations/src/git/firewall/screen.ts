import { LRUCache } from 'lru-cache';
import picomatch from 'picomatch';
import type { Resources } from '../../context.js';
import { replaceSecrets } from './secrets.js';
import { currentFirewall } from './settings.js';

const PATHS = ['path', 'previousPath'];
const TEXTS = ['patch', 'message', 'title', 'description'];

/** As in .gitignore: a pattern with no slash matches at any depth, and a folder takes all that is in it. */
const matchers = new LRUCache<string, (path: string) => boolean>({
  max: 2,
  memoMethod(json) {
    const globs = (JSON.parse(json) as string[]).flatMap((pattern) => {
      const bare = pattern.replace(/\/$/, '');
      const glob = bare.includes('/') ? bare.replace(/^\//, '') : `**/${bare}`;
      return [glob, `${glob}/**`];
    });
    return picomatch(globs, { dot: true, nocase: true, nonegate: true });
  },
});

/** Takes out the items that are about a blocked file, by its old name or its new, and hashes secrets in the rest. */
export async function screen<Item extends object>(
  resources: Resources,
  found: Item[],
): Promise<{ items: Item[]; withheld: number; hashedSecrets: number }> {
  const { enabled, blockedFilePatterns } = await currentFirewall(resources);
  if (!enabled) return { items: found, withheld: 0, hashedSecrets: 0 };
  const isBlocked = matchers.memo(JSON.stringify(blockedFilePatterns));
  const textsOf = (item: Item, fields: string[]): [string, string][] =>
    Object.entries(item).filter(
      (entry): entry is [string, string] => fields.includes(entry[0]) && typeof entry[1] === 'string',
    );

  let hashedSecrets = 0;
  const hashed = (secret: string): string => {
    hashedSecrets++;
    return `[hashed:${resources.vault.digest('firewall', secret).slice(0, 12)}]`;
  };
  const pathOf = (item: Item, field: string): string | undefined =>
    field === 'patch' ? textsOf(item, ['path'])[0]?.[1] : undefined;
  const items = found
    // A glob would not match across a line break, which git allows in a name.
    .filter(
      (item) => !textsOf(item, PATHS).some(([, path]) => isBlocked(path.replace(/[\n\r\u2028\u2029]/g, ' '))),
    )
    .map((item) => ({
      ...item,
      ...Object.fromEntries(
        textsOf(item, TEXTS).map(([field, text]) => [
          field,
          replaceSecrets(text, pathOf(item, field), hashed),
        ]),
      ),
    }));
  return { items, withheld: found.length - items.length, hashedSecrets };
}
