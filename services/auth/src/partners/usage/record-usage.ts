import { requireSystem } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import type { RateLimit } from '@braid/rate-limits';
import type { AuthContext } from '../../context.js';
import { MINUTE } from '../../core/time.js';

/** Only counted here. Gateways compare the count with each client's own limit. */
const PARTNER_REQUESTS: RateLimit = {
  name: 'partner requests',
  count: Number.MAX_SAFE_INTEGER,
  seconds: MINUTE,
};

export async function recordUsage(
  { caller, prisma, limiter }: AuthContext,
  { usage, admitted }: CallInput<'auth.recordUsage'>,
): Promise<CallOutput<'auth.recordUsage'>> {
  requireSystem(caller);
  const totals = await Promise.all(
    Object.entries(admitted).map(async ([clientId, count]) => ({
      clientId,
      ...(await limiter.add(PARTNER_REQUESTS, [clientId], count)),
    })),
  );
  // Paths and headers are the partner's text, and one NUL in them would make PostgreSQL refuse the whole report.
  const json = JSON.stringify(usage).replace(/\\(u0000|.)/g, (escape, what) =>
    what === 'u0000' ? '' : escape,
  );
  await prisma.$executeRaw`
    WITH reported AS (
      SELECT *, to_timestamp(time / 1000) AS at FROM json_to_recordset(${json}::text::json) AS (
        "clientId" text, environment text, time float8, "endpointKey" text, status int, "durationMs" float8,
        "operationHash" text, provider text, "repositoryId" text)
    ), logged AS (
      INSERT INTO "UsageLog" ("clientId", time, environment, "endpointKey", status, "durationMs", provider, "repositoryId")
      SELECT "clientId", at, left(environment, 200), "endpointKey", status, "durationMs", provider, "repositoryId" FROM reported
    )
    INSERT INTO "OperationUse" AS known
    SELECT "clientId", environment, "operationHash", max(at) FROM reported WHERE "operationHash" IS NOT NULL
    GROUP BY 1, 2, 3 ORDER BY 1, 2, 3
    ON CONFLICT ("clientId", environment, hash) DO UPDATE SET "lastUsedAt" = greatest(known."lastUsedAt", excluded."lastUsedAt")`;
  return totals;
}
