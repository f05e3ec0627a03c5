import { type Caller, requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, type Transaction, useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { DAY, fromNow } from '../../core/time.js';
import type { Client as StoredClient, Prisma } from '../../generated/client.js';
import { Client, clientFields, ClientWithSecret, openClient, redirectUris, toClient } from './client.js';
import { SECRET_PREFIX } from './create-client.js';

const governance = z
  .strictObject({
    enabled: z.boolean(),
    allowServiceTokens: z.boolean(),
    enforcePkce: z.boolean(),
    allowedEvents: z
      .array(z.string().regex(/^[\w-]+(\.[\w-]+)+$/, 'Expected a name such as environment.merged'))
      .max(200),
    requestsPerMinute: z
      .number()
      .int()
      .min(1)
      .max(1_000_000_000)
      .nullable()
      .describe('Null removes the limit.'),
    redirectUris,
  })
  .partial();

const rotation = z.strictObject({
  overlapSeconds: z
    .number()
    .int()
    .min(0)
    .max(30 * DAY)
    .default(0)
    .describe('How long the old secret goes on working.'),
});

/** For a transaction of `changeAccess`. The client's webhooks follow the change. */
export async function applyChange(
  transaction: Transaction,
  caller: Caller,
  id: string,
  action: string,
  data: Prisma.ClientUpdateInput,
  details?: Record<string, unknown>,
): Promise<Client> {
  const client = await transaction.client.update({ where: { id }, data });
  await publish(transaction, {
    type: 'auth.client-changed.v1',
    subject: id,
    data: {
      clientId: id,
      allowedEvents: client.enabled ? client.allowedEvents : [],
      isDeleted: client.deletedAt !== null,
    },
  });
  await record(transaction, caller, action, id, { details });
  return toClient(client);
}

/** Live tokens follow the change at once. */
function change(
  context: AuthContext,
  { id }: StoredClient,
  action: string,
  data: Prisma.ClientUpdateInput,
  details?: Record<string, unknown>,
): Promise<Client> {
  return changeAccess(context, [id], (transaction) =>
    applyChange(transaction, context.caller, id, action, data, details),
  );
}

export const updateClient = useCase({
  description: 'Changes an OAuth client. Live tokens lose a scope that it loses.',
  allow: requireMember,
  input: clientFields.partial().extend({ id }),
  output: Client,
  async run(context, { id, ...changes }) {
    const client = await openClient(context, id);
    return change(context, client, 'clientUpdated', changes, changes);
  },
});

export const governClient = useCase({
  description: 'Sets the limits that admins put on an OAuth client.',
  allow: requireProjectAdmin,
  input: governance.extend({ id }),
  output: Client,
  async run(context, { id, ...changes }) {
    const client = await openClient(context, id);
    if (changes.enforcePkce === false && client.secretHash === null)
      throw new BraidError('VALIDATION_FAILED', 'A public client always needs PKCE.');
    const revokeServiceTokens = {
      updateMany: { where: { issuedBy: 'service_token', revokedAt: null }, data: { revokedAt: new Date() } },
    };
    const tokens = changes.allowServiceTokens === false ? revokeServiceTokens : undefined;
    return change(context, client, 'clientGoverned', { ...changes, tokens }, changes);
  },
});

export const rotateSecret = useCase({
  description: 'Gives an OAuth client a new secret. Tokens that the old one has got stay valid.',
  allow: requireMember,
  input: rotation.extend({ id }),
  output: ClientWithSecret,
  async run(context, { id, overlapSeconds }) {
    const client = await openClient(context, id);
    if (client.secretHash === null) throw new BraidError('CONFLICT', 'A public client has no secret.');
    const secret = newSecret(SECRET_PREFIX);
    const data = {
      secretHash: hashSecret(secret),
      previousSecretHash: overlapSeconds > 0 ? client.secretHash : null,
      overlapEndsAt: overlapSeconds > 0 ? fromNow(overlapSeconds) : null,
      shownTo: [...new Set([...(overlapSeconds > 0 ? client.shownTo : []), context.caller.user.id])],
    };
    return { ...(await change(context, client, 'clientSecretRotated', data, { overlapSeconds })), secret };
  },
});

export function deletionOfClient(): Prisma.ClientUpdateInput {
  const now = new Date();
  return {
    deletedAt: now,
    tokens: { updateMany: { where: { revokedAt: null }, data: { revokedAt: now } } },
    bundleGrants: { deleteMany: {} },
    bundleRequests: { deleteMany: { status: 'pending' } },
  };
}

export const deleteClient = useCase({
  description: 'Deletes an OAuth client, with its tokens, grants and webhooks.',
  allow: requireMember,
  input: z.strictObject({ id }),
  output: z.void(),
  async run(context, { id }) {
    await change(context, await openClient(context, id), 'clientDeleted', deletionOfClient());
  },
});
