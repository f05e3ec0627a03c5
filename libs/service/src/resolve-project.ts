import { type Project, requireAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { Context, Platform } from './definition.js';

/** The project that an input names by id or slug, if the caller may act on it. */
export async function resolveProject(
  context: Context<Pick<Platform, 'call'>>,
  idOrSlug: string,
): Promise<Project> {
  const { project: own } = requireAdmin(context.caller);
  if (idOrSlug === own.id || idOrSlug === own.slug) return own;
  const project = await context.call(context.caller, 'auth.findProject', { idOrSlug });
  if (!project) throw new BraidError('NOT_FOUND', `There is no project "${idOrSlug}".`);
  return project;
}
