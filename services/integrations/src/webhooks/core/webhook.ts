import {
  type Caller,
  type EnvironmentAccess,
  hasEnvironmentAccess,
  isProjectAdmin,
  requireEnvironmentAccess,
  requireMember,
  requirePartner,
  requireProjectAdmin,
} from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { entity, id, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import type { Prisma, Webhook as StoredWebhook } from '../../generated/client.js';

/** A subscription is to a table's rows, or to named events. */
export const webhookKind = z.enum(['table', 'named']);
export type WebhookKind = z.output<typeof webhookKind>;

/** A family of routes sets `kind`, and finds only its own. In GraphQL either will do. */
export const WebhookReference = z.strictObject({ id, kind: restOnly(webhookKind.optional()) });
export type WebhookReference = z.output<typeof WebhookReference>;

export const Webhook = entity(
  z
    .object({
      id,
      projectId: z.string(),
      clientId: id.nullable().describe('The partner that owns it.'),
      environment: z.string().nullable().describe("The name of the table's environment."),
      environmentId: id.nullable(),
      table: z.string().nullable(),
      events: z.array(z.string()).describe('INSERT, UPDATE and DELETE, or names from `webhookEvents`.'),
      url: z.string(),
      active: z.boolean(),
      select: z.array(z.string()).describe('The columns to send. Empty means every column.'),
      filter: z.unknown().nullable().describe('Criteria that a row must meet.'),
      pausedUntil: z.date().nullable().describe('Set while the circuit breaker is open.'),
      createdAt: z.date(),
      updatedAt: z.date(),
    })
    .meta({
      title: 'Webhook',
      description:
        "A subscription to a table's rows or, without a table, to named events. Its secret is never read back.",
    }),
);
export type Webhook = z.output<typeof Webhook>;

export function toWebhook(stored: StoredWebhook): Webhook {
  return Webhook.parse({ ...stored, filter: JSON.parse(stored.filter ?? 'null') as unknown });
}

export function columnIdsOf({ columnIds }: Pick<StoredWebhook, 'columnIds'>): Map<string, string> {
  return new Map(columnIds as [name: string, id: string][]);
}

/**
 * Table webhooks belong to the environment that the header names. Named events are for the project's admins,
 * and for partners, who have only their own.
 */
export function scopeOf(
  caller: Caller,
  kind: WebhookKind,
  needed: EnvironmentAccess,
): { projectId: string; environment: string | null; clientId?: string } {
  if (caller.kind === 'partner' && kind === 'named') {
    requirePartner(caller, 'webhooks:write', ...(needed === 'read' ? (['webhooks:read'] as const) : []));
    if (caller.member && caller.member.role !== 'admin')
      throw new BraidError('FORBIDDEN', 'The member who authorized this token may not manage webhooks.');
    return { projectId: caller.project.id, environment: null, clientId: caller.client.id };
  }
  const { project, environment } = requireMember(caller);
  if (kind === 'named') requireProjectAdmin(caller);
  else requireEnvironmentAccess(caller, environment, needed);
  return { projectId: project.id, environment: kind === 'table' ? environment : null };
}

export const kindOf = ({ tableId }: StoredWebhook): WebhookKind => (tableId === null ? 'named' : 'table');

export async function findWebhook(
  { caller, prisma }: IntegrationsContext,
  { id, kind }: WebhookReference,
  needed: EnvironmentAccess,
): Promise<StoredWebhook> {
  const scope = kind ? scopeOf(caller, kind, needed) : { projectId: requireMember(caller).project.id };
  const found = isUuid(id) ? await prisma.webhook.findFirst({ where: { id, ...scope } }) : null;
  if (found && found.environment === scopeOf(caller, kind ?? kindOf(found), needed).environment) return found;
  throw new BraidError('NOT_FOUND', `There is no webhook "${id}".`);
}

/** For relations, which can reach any environment that the caller may read, whatever the header names. */
export async function visibleWebhooks(
  { caller, prisma }: IntegrationsContext,
  where: Prisma.WebhookWhereInput,
): Promise<Webhook[]> {
  const { kind, project } = requireMember(caller);
  const found = await prisma.webhook.findMany({
    where: { ...where, ...(kind !== 'admin' && { projectId: project.id }) },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  return found
    .filter(({ environment }) =>
      environment === null ? isProjectAdmin(caller) : hasEnvironmentAccess(caller, environment, 'read'),
    )
    .map(toWebhook);
}

export function findWebhooks(context: IntegrationsContext, ids: string[]): Promise<Webhook[]> {
  return visibleWebhooks(context, { id: { in: ids.filter(isUuid) } });
}
