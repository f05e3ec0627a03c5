import { type Caller, type EnvironmentAccess, requireEnvironmentAccess, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { IntegrationsContext } from '../context.js';
import type { Webhook as StoredWebhook } from '../generated/client.js';

/** The secret is never read back. */
export const hiddenFields = { sealedSecret: true, environmentId: true, tableId: true } as const;
export type Webhook = Omit<StoredWebhook, keyof typeof hiddenFields>;

export const webhookFields = z.strictObject({
  projectId: z.string(),
  environment: z.string(),
  table: z.string().min(1),
  events: z.array(z.enum(['INSERT', 'UPDATE', 'DELETE'])).min(1),
  url: z.string().max(2048),
  secret: z.string().min(1).max(1024),
  active: z.boolean().optional(),
  select: z.array(z.string()).max(1600).optional(),
});

/** Webhooks belong to the project and environment that the request's headers name. */
export function scopeOf(
  caller: Caller,
  needed: EnvironmentAccess,
): { projectId: string; environment: string } {
  const { project, environment } = requireMember(caller);
  requireEnvironmentAccess(caller, environment, needed);
  return { projectId: project.id, environment };
}

export async function checkScope(
  context: IntegrationsContext,
  named: { projectId?: string; environment?: string },
): Promise<void> {
  const { projectId, environment } = scopeOf(context.caller, 'write');
  if (named.environment !== undefined && named.environment !== environment) {
    const message = `The body names environment "${named.environment}", but the header names "${environment}".`;
    throw new BraidError('BAD_REQUEST', message);
  }
  if (named.projectId !== undefined && (await resolveProject(context, named.projectId)).id !== projectId) {
    throw new BraidError(
      'BAD_REQUEST',
      `The body names project "${named.projectId}", but X-Project-Id names another.`,
    );
  }
}

export async function getWebhook(
  { caller, prisma }: IntegrationsContext,
  id: string,
  needed: EnvironmentAccess = 'read',
): Promise<Webhook> {
  const where = { id, ...scopeOf(caller, needed) };
  const webhook = isUuid(id) ? await prisma.webhook.findUnique({ where, omit: hiddenFields }) : null;
  if (!webhook) throw new BraidError('NOT_FOUND', `There is no webhook "${id}" in ${where.environment}.`);
  return webhook;
}
