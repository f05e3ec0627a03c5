import { id } from '@braid/subgraph';
import { z } from 'zod';
import type { StoredDatasource } from '../core/ownership/kinds.js';
import type { Dialect } from '../drivers/driver.js';

export const hostName = z.union([z.hostname(), z.ipv6()], 'Expected a host name or an IP address');

export const tlsOptions = z.strictObject({
  rejectUnauthorized: z.boolean().optional(),
  ca: z.string().optional(),
});

export const connection = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.enum(['postgres', 'postgresql', 'mysql', 'mariadb']),
    host: hostName,
    port: z.int().min(1).max(65_535).optional(),
    database: z.string().min(1),
    username: z.string().min(1).optional(),
    ssl: z.union([z.boolean(), tlsOptions]).optional(),
    options: z.strictObject({ schema: z.string().optional() }).optional(),
  }),
  z.strictObject({ type: z.literal('environment'), environment: z.string().default('master') }),
  z.strictObject({ type: z.literal('workspace'), workspace: z.string() }),
]);

export type Connection = z.infer<typeof connection>;

export const connectionOf = (stored: Pick<StoredDatasource, 'connection'>): Connection =>
  stored.connection as Connection;
export const dialectOf = ({ type }: { type: string }): Dialect =>
  type === 'mysql' || type === 'mariadb' ? 'mysql' : 'postgres';

/** All that any type of connection takes. `connection` says which fields belong together. */
export const connectionFields = {
  type: z.string().describe('postgres, mysql, mariadb, environment or workspace.'),
  host: z.string(),
  port: z.int(),
  database: z.string(),
  username: z.string(),
  ssl: z.unknown().describe('true, false, or `{ rejectUnauthorized, ca }`.'),
  options: z.unknown().describe("`{ schema }`, for PostgreSQL's search path."),
  environment: z.string().describe('The name of an environment, which is then only read.'),
  workspace: id.describe("An app's workspace."),
};
