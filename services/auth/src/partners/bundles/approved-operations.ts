import { requireSystem } from '@braid/access';
import type { ApprovedOperation, CallInput, GrantedOperation } from '@braid/calls';
import type { AuthContext } from '../../context.js';

/** Where several grants have one operation, the newest says which variables are fixed. */
export async function findApproved(
  { caller, prisma }: AuthContext,
  { clientId, environment, keys }: CallInput<'auth.findApproved'>,
): Promise<ApprovedOperation[] | null> {
  requireSystem(caller);
  if (keys.length === 0 || [environment, ...keys].some((text) => text.includes('\0'))) return null;
  // The GraphQL-over-HTTP draft puts this before a hash.
  const spellings = keys.map((key) => key.replace(/^sha256:/, ''));
  const found = await prisma.$queryRaw<ApprovedOperation[]>`
    SELECT DISTINCT ON (place) hash, name, document, variables
    FROM unnest(${keys}::text[], ${spellings}::text[]) WITH ORDINALITY AS sent (key, bare, place)
    JOIN "BundleOperation" ON "persistedIds" && ARRAY[key, bare] JOIN "BundleGrant" USING ("bundleId")
    WHERE "clientId" = ${clientId} AND environment = ${environment} ORDER BY place, "grantedAt" DESC`;
  return found.length === keys.length ? found : null;
}

export function listGrantedOperations(
  { caller, prisma }: AuthContext,
  { projectId, environment }: CallInput<'auth.listGrantedOperations'>,
): Promise<GrantedOperation[]> {
  requireSystem(caller);
  return prisma.$queryRaw`
    SELECT DISTINCT ON (c.id, o.hash) o.hash, o.name, o.document, g.variables, b.name || '@' || b.version AS bundle,
      c.id AS "clientId", c.name AS "clientName",
      to_char(u."lastUsedAt", 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS "lastUsedAt"
    FROM "Client" c JOIN "BundleGrant" g ON g."clientId" = c.id JOIN "Bundle" b ON b.id = g."bundleId"
    JOIN "BundleOperation" o ON o."bundleId" = b.id
    LEFT JOIN "OperationUse" u ON (u."clientId", u.environment, u.hash) = (c.id, g.environment, o.hash)
    WHERE c."projectId" = ${projectId}::uuid AND g.environment = ${environment}
    ORDER BY c.id, o.hash, g."grantedAt" DESC`;
}
