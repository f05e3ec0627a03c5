import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { asJson, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import type { IntegrationsContext, Resources } from '../../context.js';
import type { Prisma } from '../../generated/client.js';
import type { GitHost } from '../../git-hosts/contract/git-host.js';
import { Account, Provider } from '../../git-hosts/contract/shapes.js';
import { projectsIntegration } from '../../git-hosts/integration.js';
import { ConnectionStatus, type Owner } from '../../providers/connections/connection.js';
import type { Grant } from '../../providers/connections/credential.js';
import { revoke } from '../../providers/connections/token-endpoint.js';
import { openUpstream } from '../repositories/open-upstream.js';

export const withHost = { integration: true } as const;
export type StoredGitConnection = Prisma.ConnectionGetPayload<{ include: typeof withHost }>;
const atGitHost = { integration: { gitHost: { not: null } } } satisfies Prisma.ConnectionWhereInput;

export const GitConnection = z
  .object({
    id,
    provider: Provider,
    tenantId: id.describe("The project's id."),
    owner: z.string().describe('A username, `customer:` and a ref, or `anonymous`.'),
    status: ConnectionStatus,
    account: inGraphQL(asJson(Account.extend({ organization: z.string().optional() })), {
      deprecated: 'Use `profile`, which is typed.',
    }),
    createdAt: z.date(),
  })
  .meta({
    title: 'GitConnection',
    description: 'An account at a git host that Braid holds a token for. The token is never read back.',
  });
export type GitConnection = z.output<typeof GitConnection>;

export function toGitConnection({
  id,
  integration,
  ownerId,
  status,
  account,
  createdAt,
}: StoredGitConnection): GitConnection {
  const { type: provider, projectId: tenantId } = integration;
  return {
    id,
    provider: provider as Provider,
    tenantId,
    owner: ownerId,
    status: status as GitConnection['status'],
    account: account as unknown as Account,
    createdAt,
  };
}

export interface Holder extends Owner {
  projectId: string;
  customerId?: string;
}

/** Asks the host whose token it is. Connecting an account again renews its connection, and keeps what was approved. */
export async function saveGitConnection(
  resources: Resources,
  host: GitHost,
  { projectId, ...owner }: Holder,
  grant: Grant,
  organization?: string,
): Promise<GitConnection> {
  const profile = await host.profile(
    openUpstream(resources, host, { sealedCredential: grant.sealedCredential, account: { organization } }),
  );
  const { id: integrationId } = await projectsIntegration(resources, host, projectId);
  const place = {
    integrationId,
    slot: [owner.ownerUserId, profile.id, organization].filter(Boolean).join('/'),
  };
  const update = { ...grant, ...owner, account: { ...profile, organization }, lastAuthorizedAt: new Date() };
  return toGitConnection(
    await resources.prisma.connection.upsert({
      where: { integrationId_slot: place },
      create: { ...place, ...update },
      update,
      include: withHost,
    }),
  );
}

/** The admin key manages all of them, and a member their own. */
export function connectionsOf({ caller }: IntegrationsContext): Prisma.ConnectionWhereInput {
  const { kind, user } = requireMember(caller);
  return { ...atGitHost, ...(kind !== 'admin' && { ownerUserId: user.id }) };
}

export async function openGitConnection(
  context: IntegrationsContext,
  id: string,
): Promise<StoredGitConnection> {
  const where = { ...connectionsOf(context), id };
  const connection = isUuid(id) && (await context.prisma.connection.findFirst({ where, include: withHost }));
  if (!connection) throw new BraidError('NOT_FOUND', `There is no connection "${id}".`);
  return connection;
}

export async function removeGitConnection(
  resources: Resources,
  connection: StoredGitConnection,
): Promise<void> {
  const removed = await resources.prisma.connection
    .delete({ where: { id: connection.id } })
    .catch(() => connection);
  await revoke(resources, connection.integration, removed);
}
