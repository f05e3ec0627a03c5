import { type Builder, type Project, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Context } from '@braid/use-cases';
import type { Platform } from './definition.js';

/** The project that an input names by id or slug, if the caller may act on it. */
export async function resolveProject(
  context: Context<Pick<Platform, 'call'>>,
  idOrSlug: string,
): Promise<Project> {
  const { kind, project: own } = requireMember(context.caller);
  if (idOrSlug === own.id || idOrSlug === own.slug) return own;
  if (kind !== 'admin') throw new BraidError('FORBIDDEN', `The credential is not for project "${idOrSlug}".`);
  const project = await context.call(context.caller, 'auth.findProject', { idOrSlug });
  if (!project) throw new BraidError('NOT_FOUND', `There is no project "${idOrSlug}".`);
  return project;
}

/** For the platform routes, where the admin key names the project in a parameter. */
export async function inTenant<Given extends Context<Pick<Platform, 'call'>>>(
  context: Given,
  tenantId: string | undefined,
): Promise<Given & { caller: Builder }> {
  const caller = requireMember(context.caller);
  return {
    ...context,
    caller: { ...caller, project: tenantId ? await resolveProject(context, tenantId) : caller.project },
  };
}
