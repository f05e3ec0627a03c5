import { randomBytes } from 'node:crypto';
import { requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import { openUser } from '../users/user.js';
import { type Client, clientFields, grantTypes, toClient } from './client.js';

export const SECRET_PREFIX = 'braid_secret_';

const newClient = clientFields.extend({ isPublic: z.boolean().default(false), owner: z.string().optional() });

/** Any member may make one: it can do nothing until an admin or a user approves something for it. */
export async function createClient(
  context: AuthContext,
  input: unknown,
): Promise<Client & { secret: string | null }> {
  const caller = requireMember(context.caller);
  const { isPublic, owner: named, redirectUris = [], scopes = [], ...given } = parseInput(newClient, input);
  const owner = named === undefined ? caller.user : await openUser(context, named);
  if (owner.id !== caller.user.id) requireProjectAdmin(caller);
  if (isPublic && given.grantTypes?.includes('client_credentials'))
    throw new BraidError('VALIDATION_FAILED', 'A public client has no secret, and so no client_credentials.');

  const secret = isPublic ? null : newSecret(SECRET_PREFIX);
  const data = {
    ...given,
    id: `app_${randomBytes(12).toString('hex')}`,
    projectId: caller.project.id,
    ownerUserId: owner.id,
    secretHash: secret && hashSecret(secret),
    shownTo: secret ? [caller.user.id] : [],
    grantTypes: given.grantTypes ?? grantTypes.filter((type) => !isPublic || type !== 'client_credentials'),
    redirectUris,
    scopes: [...new Set(scopes)],
    enforcePkce: isPublic,
  };
  return context.prisma.$transaction(async (transaction) => {
    const client = await transaction.client.create({ data });
    await record(transaction, caller, 'clientCreated', client.id, { details: { name: client.name } });
    return { ...toClient(client), secret };
  });
}
