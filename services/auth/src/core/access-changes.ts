import { requireSystem } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { ACCESS_CHANNEL } from '@braid/service';
import type { AuthContext, Resources, Transaction } from '../context.js';
import { HOUR } from './time.js';

/**
 * A transaction after which gateways must ask again who is calling. `subjects` are the ids of what it changes:
 * users, teams, sessions, logins, API keys, realms, projects, or OAuth clients and their tokens.
 */
export async function changeAccess<Result>(
  { prisma, accessSignal }: Resources,
  subjects: string[],
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const result = await prisma.$transaction(async (transaction) => {
    const outcome = await work(transaction);
    await transaction.$executeRaw`
      INSERT INTO "AccessChange" (subject, "transactionId")
      SELECT unnest(${subjects}::text[]), pg_current_xact_id()::text::bigint`;
    await transaction.$executeRaw`SELECT FROM pg_notify(${ACCESS_CHANNEL}, '')`;
    return outcome;
  });
  accessSignal.send(subjects);
  return result;
}

/** The cursor holds a PostgreSQL snapshot, so a transaction that commits late is not skipped. */
export async function accessChanges(
  { caller, prisma }: AuthContext,
  { cursor = '' }: CallInput<'auth.accessChanges'>,
): Promise<CallOutput<'auth.accessChanges'>> {
  requireSystem(caller);
  const [takenAt, snapshot] = cursor.split('/');
  // An old cursor may lie before changes that are no longer kept.
  const seen = snapshot && Date.now() - Number(takenAt) < HOUR * 1000 ? snapshot : null;
  const [news] = await prisma.$queryRaw<[{ snapshot: string; subjects: string[] }]>`
    SELECT pg_current_snapshot()::text AS snapshot, ARRAY(
      SELECT DISTINCT subject FROM "AccessChange"
      WHERE "transactionId" >= pg_snapshot_xmin(${seen}::text::pg_snapshot)::text::bigint
        AND NOT pg_visible_in_snapshot("transactionId"::text::xid8, ${seen}::text::pg_snapshot)
    ) AS subjects`;
  return { cursor: `${Date.now()}/${news.snapshot}`, subjects: seen ? news.subjects : null };
}
