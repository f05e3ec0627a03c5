import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import type { Customer, Prisma } from '../../generated/client.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import type { Repository, RepositoryKey } from '../../git-hosts/contract/shapes.js';
import {
  type GitConnection,
  type StoredGitConnection,
  toGitConnection,
  withHost,
} from '../accounts/git-connection.js';
import { openUpstream } from '../repositories/open-upstream.js';
import type { AccountAccess } from '../repositories/reach.js';
import { allRepositories } from '../repositories/read-repositories.js';

/** One connected account, with what it has to choose from. */
export interface Offer {
  connection: GitConnection;
  repositories: Repository[];
  approved: RepositoryKey[];
  /** Why the list is missing or cut short. */
  problem?: string;
}

export interface Choices {
  offers: Offer[];
  /** The live consent, if there is one. */
  consent?: { id: string; permissions: string[] };
}

export function accessThrough(resources: Resources, connection: StoredGitConnection): AccountAccess {
  const host = hostNamed(connection.integration.gitHost);
  return {
    connectionId: connection.id,
    host,
    api: openUpstream(resources, host, connection),
    repositories: null,
  };
}

export const keysOf = (repositories: RepositoryKey[]): Prisma.InputJsonArray =>
  repositories.map(({ id, fullName, defaultBranch }) => ({ id, fullName, defaultBranch }));

/** As a checkbox has it. */
export const choiceOf = ({ connection }: Offer, { id }: RepositoryKey): string => `${connection.id}/${id}`;

export async function choicesOf(resources: Resources, { id: customerId }: Customer): Promise<Choices> {
  const { prisma } = resources;
  const [connections, consent] = await Promise.all([
    prisma.connection.findMany({ where: { customerId }, include: withHost, orderBy: { createdAt: 'asc' } }),
    prisma.consent.findFirst({ where: { customerId, revokedAt: null }, include: { approvals: true } }),
  ]);
  const offers = connections.map(async (stored): Promise<Offer> => {
    const approved = (consent?.approvals.find(({ connectionId }) => connectionId === stored.id)
      ?.repositories ?? []) as unknown as RepositoryKey[];
    const offer = { connection: toGitConnection(stored), approved };
    try {
      const { items, truncated } = await allRepositories(accessThrough(resources, stored));
      return {
        ...offer,
        repositories: items,
        problem: truncated ? `Only the first ${items.length} are listed.` : undefined,
      };
    } catch (error) {
      if (!(error instanceof BraidError)) throw error;
      return { ...offer, repositories: [], problem: error.message };
    }
  });
  return { offers: await Promise.all(offers), consent: consent ?? undefined };
}

/** What can be ticked: what the host lists now, and what was approved before, in case the host is down. */
export function tickable({ repositories, approved }: Offer): RepositoryKey[] {
  return [...repositories, ...approved.filter(({ id }) => !repositories.some((each) => each.id === id))];
}

export async function saveConsent(
  { prisma }: Resources,
  { id: customerId, projectId, clientId }: Customer,
  { offers }: Choices,
  ticked: { repositories: string[]; permissions: string[] },
): Promise<{ consentId: string; connectionIds: string[] }> {
  const chosen = new Set(ticked.repositories);
  const approvals = offers
    .map((offer) => ({
      connectionId: offer.connection.id,
      repositories: keysOf(tickable(offer).filter((each) => chosen.has(choiceOf(offer, each)))),
    }))
    .filter(({ repositories }) => repositories.length > 0);
  const { permissions } = ticked;
  if (approvals.length === 0 || permissions.length === 0)
    throw new BraidError('VALIDATION_FAILED', 'Choose at least one repository and one permission.');

  const { id: consentId } = await prisma.$transaction(async (transaction) => {
    await transaction.$executeRaw`SELECT FROM "Customer" WHERE id = ${customerId}::uuid FOR NO KEY UPDATE`;
    const live = await transaction.consent.findFirst({ where: { customerId, revokedAt: null } });
    const create = { data: approvals };
    return live
      ? transaction.consent.update({
          where: { id: live.id },
          data: { permissions, approvals: { deleteMany: {}, createMany: create } },
        })
      : transaction.consent.create({
          data: { projectId, clientId, customerId, permissions, approvals: { createMany: create } },
        });
  });
  return { consentId, connectionIds: approvals.map(({ connectionId }) => connectionId) };
}
