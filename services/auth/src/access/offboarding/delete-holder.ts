import { ADMIN_USER, type Holder, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { z } from 'zod';
import type { AuthContext, Transaction } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import { findHolder } from '../../members/teams/find-holder.js';
import { holderOfUser } from '../../members/users/user.js';
import type { KnownSecrets } from './known-secrets.js';

/** The services in which users and teams own things. */
const OWNING_SERVICES = ['datasets', 'apps'] as const;
/** Deleted with their owner, so they need no heir. */
const PRIVATE_KIND = 'chats';

export const deletion = z.strictObject({
  transferTo: z.string().nullish().describe('The user or team who takes what they own.'),
});

interface Deletion extends z.infer<typeof deletion> {
  /** Those that a member may know, where the caller has not said what becomes of them. */
  secrets?: KnownSecrets;
}

/** Deletes a user or team, which must own nothing or name an heir. */
export async function deleteHolder(
  context: AuthContext,
  holder: Holder,
  { transferTo, secrets }: Deletion,
  remove: (transaction: Transaction, heir: Holder) => Promise<unknown>,
): Promise<void> {
  const caller = requireMember(context.caller);
  if (!transferTo) await refuseIfOwner(context, holder, secrets);
  const heir = transferTo ? await findHeir(context, holder, transferTo) : holderOfUser(ADMIN_USER);
  for (const service of OWNING_SERVICES) await context.call(caller, `${service}.handOver`, { holder, heir });

  // The project stands for the tokens of whatever clients the holder turns out to have.
  await changeAccess(context, [holder.key, caller.project.id], async (transaction) => {
    await remove(transaction, heir);
    // For whatever was made since the hand-over.
    const data = { projectId: caller.project.id, holder, heir };
    await publish(transaction, { type: 'auth.holder-deleted.v1', subject: data.projectId, data });
    await record(transaction, caller, `${holder.kind}Deleted`, holder.id, { details: { heir: heir.id } });
  });
}

async function refuseIfOwner(
  { call, caller }: AuthContext,
  holder: Holder,
  { clients, apiKeys, serviceTokens }: KnownSecrets = { clients: [], apiKeys: [], serviceTokens: [] },
): Promise<void> {
  const counts = await Promise.all(
    OWNING_SERVICES.map((service) => call(caller, `${service}.countOwned`, { holder })),
  );
  const owned = [...counts, { clients: clients.length }]
    .flatMap((each) => Object.entries(each))
    .filter(([, count]) => count > 0);
  const needingHeir = owned.filter(([kind]) => kind !== PRIVATE_KIND);
  if (needingHeir.length + apiKeys.length + serviceTokens.length === 0) return;
  const names = (secrets: typeof clients): string =>
    secrets.map(({ id, name }) => `"${name}" (${id})`).join(', ');
  const list = needingHeir.map(([kind, count]) => `${kind}: ${count}`).join(', ');
  const sentences = [
    needingHeir.length > 0
      ? `"${holder.id}" still owns things (${list}). Name who takes them in transferTo.`
      : `"${holder.id}" has seen secrets that others use. Set clients to "rotate" to go on.`,
    clients.length > 0 &&
      `They may know the secrets of the OAuth clients ${names(clients)}. These will be rotated, or deleted if you set clients to "delete".`,
    apiKeys.length > 0 && `They made the API keys ${names(apiKeys)} for others. These will be revoked.`,
    serviceTokens.length > 0 &&
      `They minted service tokens of ${names(serviceTokens)}. These will be revoked.`,
    owned.length > needingHeir.length && 'Their chats and memories will be deleted.',
  ];
  throw new BraidError('CONFLICT', sentences.filter(Boolean).join(' '), {
    owned: Object.fromEntries(owned),
    ...(clients.length > 0 && { clients }),
    ...(apiKeys.length > 0 && { apiKeys }),
    ...(serviceTokens.length > 0 && { serviceTokens }),
  });
}

async function findHeir(context: AuthContext, holder: Holder, reference: string): Promise<Holder> {
  const heir = (await findHolder(context, { reference }))?.holder;
  if (!heir || heir.key === holder.key) {
    throw new BraidError('VALIDATION_FAILED', `transferTo: There is no other user or team "${reference}"`);
  }
  return heir;
}
