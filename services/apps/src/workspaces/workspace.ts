import { isProjectAdmin, requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { ownerFields } from '@braid/shares';
import { connectionOf, planStorage, readerConnection, sqlTimeoutMs, type Storage } from '@braid/user-sql';
import { z } from 'zod';
import { findApp } from '../apps/app.js';
import type { AppsContext, Resources } from '../context.js';
import type { Prisma, Workspace as StoredWorkspace } from '../generated/client.js';
import { isTaken, type StoredApp } from '../ownership/kinds.js';
import { displayName, slugOf } from '../ownership/slugs.js';

export type { StoredWorkspace };

export interface Workspace extends Pick<StoredWorkspace, 'id' | 'name' | 'appId' | 'createdAt'> {
  naturalId: string;
}

export const storageOf = ({ storageName, sealedPassword }: StoredWorkspace): Storage => ({
  name: storageName,
  sealedPassword,
});

export function toWorkspace({ id, name, slug, ownerId, appId, createdAt }: StoredWorkspace): Workspace {
  return { id, naturalId: appId ? `app:${appId}` : `${ownerId ?? ''}:${slug}`, name, appId, createdAt };
}

function insertWorkspace(
  resources: Resources,
  data: Omit<Prisma.WorkspaceUncheckedCreateInput, 'storageName' | 'sealedPassword'>,
): Promise<StoredWorkspace> {
  const { storage, statements } = planStorage(resources, 'app');
  return resources.prisma.$transaction(async (transaction) => {
    for (const sql of statements) await transaction.$executeRawUnsafe(sql);
    return transaction.workspace.create({
      data: { ...data, storageName: storage.name, sealedPassword: storage.sealedPassword },
    });
  });
}

/** Made at the first deploy that needs one. The caller holds the app's deploy lock. */
export async function workspaceOfApp(
  resources: Resources,
  { id: appId, projectId, name, slug }: StoredApp,
): Promise<StoredWorkspace> {
  const known = await resources.prisma.workspace.findUnique({ where: { appId } });
  return known ?? insertWorkspace(resources, { projectId, appId, name, slug });
}

/** A workspace for development. Asking again for the same name gives the same one. */
export async function ensureWorkspace(context: AppsContext, input: unknown): Promise<Workspace> {
  const owner = ownerFields(requireMember(context.caller));
  const { name } = parseInput(ensureWorkspace.input, input);
  const slug = slugOf(name);
  const workspace = await insertWorkspace(context, { ...owner, name, slug }).catch((error: unknown) => {
    if (!isTaken(error)) throw error;
    return context.prisma.workspace.findFirstOrThrow({ where: { ...owner, slug } });
  });
  return toWorkspace(workspace);
}
ensureWorkspace.input = z.strictObject({ name: displayName });

function visibleTo({ caller }: AppsContext): Prisma.WorkspaceWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ownerKey: isProjectAdmin(caller) ? { not: null } : user.id };
}

export async function listWorkspaces(context: AppsContext): Promise<Workspace[]> {
  return (
    await context.prisma.workspace.findMany({ where: visibleTo(context), orderBy: { name: 'asc' } })
  ).map(toWorkspace);
}

/** One's own by UUID or natural id, or that of an app which one may edit as `app:` and the app's id. */
export async function findWorkspace(context: AppsContext, given: unknown): Promise<StoredWorkspace> {
  const visible = visibleTo(context);
  const reference = parseInput(z.string(), given);
  const [, ownerId, slug = reference] = /^(.*):([^:]*)$/.exec(reference) ?? [];
  const { workspace } = context.prisma;
  const ofApp = isUuid(reference)
    ? (await workspace.findUnique({ where: { id: reference } }))?.appId
    : undefined;
  const app = ofApp ?? /^app:(.+)$/.exec(reference)?.[1];
  const named = isUuid(reference)
    ? { id: reference }
    : { ownerId: ownerId ?? requireMember(context.caller).user.username, slug };
  const found = await workspace.findFirst({
    where: app ? { appId: (await findApp(context, app, 'write')).id } : { ...visible, ...named },
  });
  if (!found) throw new BraidError('NOT_FOUND', `There is no workspace "${reference}".`);
  return found;
}

export async function describeWorkspace(
  context: AppsContext,
  { reference, mode }: CallInput<'apps.openWorkspace'>,
): Promise<CallOutput<'apps.openWorkspace'>> {
  const workspace = await findWorkspace(context, reference);
  const { id, naturalId } = toWorkspace(workspace);
  if (mode === 'read')
    return { id, naturalId, connectionString: await readerConnection(context, storageOf(workspace)) };
  const { connectionString = '' } = connectionOf(context, storageOf(workspace), sqlTimeoutMs(context));
  return { id, naturalId, connectionString };
}
