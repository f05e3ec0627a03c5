import { type Caller, type GitScope, type PartnerCaller, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { anyone } from '@braid/use-cases';
import type { IntegrationsContext } from '../../context.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import type { GitHost } from '../../git-hosts/contract/git-host.js';
import type { RepositoryKey } from '../../git-hosts/contract/shapes.js';
import type { Upstream } from '../../git-hosts/contract/upstream.js';
import { type Credentials, openUpstream } from './open-upstream.js';

/** `legacyConnectionId` is set by the routes alone. */
export type GitContext = IntegrationsContext & { legacyConnectionId?: string };

/** One account that the caller may read through. */
export interface AccountAccess {
  connectionId: string;
  host: GitHost;
  api: Upstream;
  /** Null for all that the account has. */
  repositories: RepositoryKey[] | null;
}

export interface Reach {
  /** Whose it is. Cursors are bound to this. */
  holder: string;
  accounts: AccountAccess[];
}

type Row = Credentials & {
  id: string;
  gitHost: string;
  repositories?: RepositoryKey[] | null;
  permissions?: string[];
};
type Token = Pick<PartnerCaller, 'client' | 'tokenId' | 'scopes' | 'consentId'>;

/** A partner's bundled operation runs as a member, and still reaches only what its token does. */
const tokenOf = (caller: Caller): Token | undefined =>
  caller.kind === 'partner' ? caller : caller.kind === 'member' ? caller.partner : undefined;

/** Read anew for each request, so that a change of consent holds from the next one. */
export async function reachOf(context: GitContext, scope: GitScope, provider?: string): Promise<Reach> {
  const token = tokenOf(context.caller);
  const { holder, rows } = token ? await consentedRows(context, token, scope) : await ownRows(context);
  const wanted = provider === undefined ? undefined : hostNamed(provider);
  const accounts = rows
    .filter(({ gitHost }) => gitHost === (wanted?.name ?? gitHost))
    .map((row): AccountAccess => {
      const host = hostNamed(row.gitHost);
      return {
        connectionId: row.id,
        host,
        api: openUpstream(context, host, row),
        repositories: row.repositories ?? null,
      };
    });
  if (accounts.length > 0) return { holder, accounts };
  throw new BraidError(
    'PROVIDER_ACCOUNT_NOT_CONNECTED',
    `No ${wanted?.label ?? 'git'} account is connected.`,
    { provider: wanted?.name },
  );
}

async function consentedRows(
  { database }: GitContext,
  token: Token,
  scope: GitScope,
): Promise<{ holder: string; rows: Row[] }> {
  const lacksScope = (): BraidError =>
    new BraidError('INSUFFICIENT_SCOPE', `This needs the permission ${scope}.`);
  if (!token.scopes.includes(scope)) throw lacksScope();
  // One prepared statement, where Prisma would send four.
  const { rows } = await database.pool.query<Row | (Pick<Row, 'permissions'> & { id: null })>({
    name: token.consentId ? 'reach by consent' : 'reach by grants',
    text: `SELECT c.id, c."sealedCredential", c.status, c."tokenExpiresAt", c.account, i."gitHost", a.repositories, s.permissions FROM integrations."Consent" s
      LEFT JOIN (integrations."Approval" a JOIN integrations."Connection" c ON c.id = a."connectionId"
        JOIN integrations."Integration" i ON i.id = c."integrationId") ON a."consentId" = s.id
      WHERE s."clientId" = $1 AND s."revokedAt" IS NULL AND s.${token.consentId ? 'id = $2' : '"customerId" IS NULL'}
      ORDER BY c."createdAt", c.id`,
    values: [token.client.id, ...(token.consentId ? [token.consentId] : [])],
  });
  if (rows.length === 0)
    throw new BraidError(
      'APPROVAL_REQUIRED',
      'This token has no approval to read repositories, or it was revoked.',
    );
  const permitted = rows.filter(({ permissions }) => permissions?.includes(scope));
  if (permitted.length === 0) throw lacksScope();

  // Two grants of one connection give the repositories of both.
  const byId = new Map<string, Row>();
  for (const row of permitted.filter((each): each is Row => each.id !== null)) {
    const earlier = byId.get(row.id)?.repositories;
    byId.set(row.id, {
      ...row,
      repositories:
        earlier === undefined
          ? row.repositories
          : earlier && row.repositories && [...earlier, ...row.repositories],
    });
  }
  return { holder: token.tokenId, rows: [...byId.values()] };
}

async function ownRows({
  caller,
  prisma,
  settings,
  legacyConnectionId: id,
}: GitContext): Promise<{ holder: string; rows: Row[] }> {
  const isLegacy = id !== undefined && isUuid(id) && !settings.ENFORCE_PLATFORM_AUTH;
  const member = isLegacy ? undefined : requireMember(caller);
  const found = await prisma.connection.findMany({
    where: {
      id: isLegacy ? id : undefined,
      ownerUserId: member?.user.id,
      customerId: null,
      integration: { projectId: member?.project.id, gitHost: { not: null } },
    },
    include: { integration: { select: { gitHost: true } } },
    orderBy: { createdAt: 'asc' },
  });
  return {
    holder: member?.user.id ?? id ?? '',
    rows: found.map(({ integration, ...row }) => ({ ...row, gitHost: integration.gitHost ?? '' })),
  };
}

/**
 * For a use case that reads at git hosts. Who may do so depends on stored consent, so `run` checks that, and a caller
 * who lacks it hears so before any complaint about the input.
 */
export function needing(scope: GitScope): {
  allow: typeof anyone;
  invalid: (context: GitContext, error: BraidError) => Promise<BraidError>;
} {
  return { allow: anyone, invalid: (context, error) => reachOf(context, scope).then(() => error) };
}
