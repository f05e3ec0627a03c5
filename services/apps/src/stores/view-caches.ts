import { LRUCache } from 'lru-cache';
import type { Version, View } from './app-view.js';

/** A change that another process makes, such as a revoked share, holds here after this long. */
const VIEW_MS = 900;

type Remember<Value> = (key: string, load: () => Promise<Value>) => Promise<Value>;

export interface ViewCaches {
  view: Remember<View>;
  /** Call it after any change to an app, so that this process shows it at once. */
  forgetViews: () => void;
  version: Remember<Version>;
  /** The same token for a while lets a browser keep the files under it. */
  tokens: LRUCache<string, string>;
  smallBlobs: LRUCache<string, Buffer>;
}

/** Callers at the same time share one load, and a failure is not kept. */
export function remember<Value>(cache: LRUCache<string, Promise<Value>>): Remember<Value> {
  return (key, load) => {
    const known = cache.get(key);
    if (known) return known;
    const loading = load();
    cache.set(key, loading);
    loading.catch(() => cache.peek(key) === loading && cache.delete(key));
    return loading;
  };
}

export function createViewCaches(): ViewCaches {
  const views = new LRUCache<string, Promise<View>>({ max: 2000, ttl: VIEW_MS });
  return {
    view: remember(views),
    forgetViews: () => views.clear(),
    version: remember(new LRUCache<string, Promise<Version>>({ max: 100 })),
    tokens: new LRUCache({ max: 10_000, ttl: 15 * 60_000 }),
    smallBlobs: new LRUCache({ maxSize: 32 * 1024 * 1024, sizeCalculation: ({ length }) => length + 200 }),
  };
}
