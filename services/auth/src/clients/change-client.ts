import { type Caller, requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { publish } from '@braid/events';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext, Transaction } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { hashSecret, newSecret } from '../credentials/secrets.js';
import type { Client as StoredClient, Prisma } from '../generated/client.js';
import { DAY, fromNow } from '../time.js';
import { type Client, clientFields, openClient, redirectUris, toClient } from './client.js';
import { SECRET_PREFIX } from './create-client.js';

const governance = z
  .strictObject({
    enabled: z.boolean(),
    allowServiceTokens: z.boolean(),
    enforcePkce: z.boolean(),
    allowedEvents: z
      .array(z.string().regex(/^[\w-]+(\.[\w-]+)+$/, 'Expected a name such as environment.merged'))
      .max(200),
    requestsPerMinute: z.number().int().min(1).max(1_000_000_000).nullable(),
    redirectUris,
  })
  .partial();

const rotation = z.strictObject({
  overlapSeconds: z
    .number()
    .int()
    .min(0)
    .max(30 * DAY)
    .default(0),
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

export async function updateClient(
  context: AuthContext,
  id: string | undefined,
  input: unknown,
): Promise<Client> {
  const client = await openClient(context, id);
  const changes = parseInput(clientFields.partial(), input);
  return change(context, client, 'clientUpdated', changes, changes);
}

export async function governClient(
  context: AuthContext,
  id: string | undefined,
  input: unknown,
): Promise<Client> {
  requireProjectAdmin(context.caller);
  const client = await openClient(context, id);
  const changes = parseInput(governance, input);
  if (changes.enforcePkce === false && client.secretHash === null)
    throw new BraidError('VALIDATION_FAILED', 'A public client always needs PKCE.');
  const revokeServiceTokens = {
    updateMany: { where: { issuedBy: 'service_token', revokedAt: null }, data: { revokedAt: new Date() } },
  };
  const tokens = changes.allowServiceTokens === false ? revokeServiceTokens : undefined;
  return change(context, client, 'clientGoverned', { ...changes, tokens }, changes);
}

/** The old secret ends at once, or after the overlap. Tokens that it has got stay valid. */
export async function rotateSecret(
  context: AuthContext,
  id: string | undefined,
  input: unknown,
): Promise<Client & { secret: string }> {
  const client = await openClient(context, id);
  const { overlapSeconds } = parseInput(rotation, input ?? {});
  if (client.secretHash === null) throw new BraidError('CONFLICT', 'A public client has no secret.');
  const secret = newSecret(SECRET_PREFIX);
  const data = {
    secretHash: hashSecret(secret),
    previousSecretHash: overlapSeconds > 0 ? client.secretHash : null,
    overlapEndsAt: overlapSeconds > 0 ? fromNow(overlapSeconds) : null,
    shownTo: [
      ...new Set([...(overlapSeconds > 0 ? client.shownTo : []), requireMember(context.caller).user.id]),
    ],
  };
  return { ...(await change(context, client, 'clientSecretRotated', data, { overlapSeconds })), secret };
}

export function deletionOfClient(): Prisma.ClientUpdateInput {
  const now = new Date();
  return {
    deletedAt: now,
    tokens: { updateMany: { where: { revokedAt: null }, data: { revokedAt: now } } },
    bundleGrants: { deleteMany: {} },
    bundleRequests: { deleteMany: { status: 'pending' } },
  };
}

export async function deleteClient(context: AuthContext, id: string | undefined): Promise<void> {
  await change(context, await openClient(context, id), 'clientDeleted', deletionOfClient());
}
