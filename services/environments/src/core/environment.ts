import { z } from 'zod';
import type { Prisma } from '../generated/client.js';

export const environmentName = z.string().regex(/^[\w-]{1,63}$/, 'Use up to 63 letters, digits, "-" and "_"');

/** The tracked schema is left out: it is large, and most requests do not need it. */
export const withStorage = {
  storage: { omit: { schema: true, regrants: true } },
  parent: { select: { name: true } },
} as const;
export type Environment = Prisma.EnvironmentGetPayload<{ include: typeof withStorage }>;

export type Identity = Pick<Environment, 'id' | 'projectId' | 'name'>;

/** The subject and the fields that all of an environment's events have. */
export function eventScopeOf({ id, projectId, name }: Identity): {
  subject: string;
  data: { projectId: string; environmentId: string; environmentName: string };
} {
  return { subject: id, data: { projectId, environmentId: id, environmentName: name } };
}
