import { z } from 'zod';
import type { StoredQuery } from '../core/ownership/kinds.js';

export const MAX_QUERY_TIMEOUT_MS = 15 * 60_000;
export const ttl = z
  .int()
  .min(1000)
  .max(30 * 24 * 3_600_000);

export const settings = z
  .object({
    fieldDefaults: z.record(z.string(), z.string()).optional(),
    fieldOrder: z.array(z.string()).optional(),
    hiddenFields: z.array(z.string()).optional(),
    timeout: z.int().min(1).max(MAX_QUERY_TIMEOUT_MS).optional(),
    ttl: ttl.optional(),
  })
  .catchall(z.json());
export type Settings = z.infer<typeof settings>;
export const DEFAULT_SETTINGS = { fieldDefaults: {}, timeout: 60_000 };

export const settingsOf = (query: StoredQuery): Settings & typeof DEFAULT_SETTINGS => ({
  ...DEFAULT_SETTINGS,
  ...(query.settings as Settings),
});
