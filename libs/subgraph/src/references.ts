import { z } from 'zod';
import { entity, id, inGraphQL } from './hints.js';
import { TeamReference } from './team-reference.js';
import { UserReference } from './user-reference.js';

/**
 * Another service's entity, as its id alone. The gateway asks that service for the other fields.
 * Make one for each service, since the fields that `relation` adds to it are that service's own.
 */
export function referenceTo(title: string): z.ZodObject<{ id: z.ZodString }> {
  return entity(z.object({ id }).meta({ title }));
}

export const userReference = inGraphQL(z.object({ id }), { type: UserReference });
/** Its id is `team:` and the slug. */
export const teamReference = inGraphQL(z.object({ id }), { type: TeamReference });
