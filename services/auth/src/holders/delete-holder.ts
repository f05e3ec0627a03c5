import { ADMIN_USER, type Holder, requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { publish } from '@braid/events';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext, Transaction } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import { holderOfUser } from '../users/user.js';
import { findHolder } from './find-holder.js';

/** The services in which users and teams own things. */
const OWNING_SERVICES = ['datasets', 'apps'] as const;

const deletion = z.strictObject({ transferTo: z.string().nullish() });

/** Deletes a user or team, which must own nothing or name an heir. */
export async function deleteHolder(
  context: AuthContext,
  holder: Holder,
  options: unknown,
  remove: (transaction: Transaction) => Promise<unknown>,
): Promise<void> {
  const caller = requireMember(context.caller);
  const { transferTo } = parseInput(deletion, options);
  if (!transferTo) await refuseIfOwner(context, holder);
  const heir = transferTo ? await findHeir(context, holder, transferTo) : holderOfUser(ADMIN_USER);
  for (const service of OWNING_SERVICES) await context.call(caller, `${service}.handOver`, { holder, heir });

  await changeAccess(context, [holder.key], async (transaction) => {
    await remove(transaction);
    // For whatever was made since the hand-over.
    const data = { projectId: caller.project.id, holder, heir };
    await publish(transaction, { type: 'auth.holder-deleted.v1', subject: data.projectId, data });
    await record(transaction, caller, `${holder.kind}Deleted`, holder.id, { details: { heir: heir.id } });
  });
}

async function refuseIfOwner({ call, caller }: AuthContext, holder: Holder): Promise<void> {
  const counts = await Promise.all(
    OWNING_SERVICES.map((service) => call(caller, `${service}.countOwned`, { holder })),
  );
  const owned = counts.flatMap((each) => Object.entries(each)).filter(([, count]) => count > 0);
  if (owned.length === 0) return;
  const list = owned.map(([kind, count]) => `${kind}: ${count}`).join(', ');
  throw new BraidError(
    'CONFLICT',
    `"${holder.id}" still owns things (${list}). Name who takes them in transferTo.`,
    {
      owned: Object.fromEntries(owned),
    },
  );
}

async function findHeir(context: AuthContext, holder: Holder, reference: string): Promise<Holder> {
  const heir = (await findHolder(context, { reference }))?.holder;
  if (!heir || heir.key === holder.key) {
    throw new BraidError('VALIDATION_FAILED', `transferTo: There is no other user or team "${reference}"`);
  }
  return heir;
}
