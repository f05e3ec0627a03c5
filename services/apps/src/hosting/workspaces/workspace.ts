import { isProjectAdmin, requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { ownerFields } from '@braid/shares';
import { id } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { connectionOf, planStorage, readerConnection, sqlTimeoutMs, type Storage } from '@braid/user-sql';
import { z } from 'zod';
import { type AppsContext, type Resources, useCase } from '../../context.js';
import { findApp } from '../../core/app.js';
import { displayName, slugOf } from '../../core/ownership/slugs.js';
import type { Prisma, Workspace as StoredWorkspace } from '../../generated/client.js';
import { isTaken, type StoredApp } from '../../stores/records.js';

export type { StoredWorkspace };

export const Workspace = z
  .object({
    id,
    naturalId: z
      .string()
      .describe("The owner's username, a colon and the slug. An app's is `app:` and the app's id."),
    name: z.string(),
    appId: id.nullable().describe('Null for a development workspace.'),
    createdAt: z.date(),
  })
  .meta({
    title: 'Workspace',
    description: "A PostgreSQL schema for an app's own tables, or for developing them.",
  });
export type Workspace = z.output<typeof Workspace>;

export const workspaceId = id.describe("Its UUID or natural id. An app's own is `app:` and the app's id.");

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

export const ensureWorkspace = useCase({
  description: 'Makes a workspace for development. Asking again for the same name gives the same one.',
  allow: requireMember,
  input: z.strictObject({ name: displayName }),
  output: Workspace,
  async run(context, { name }) {
    const where = { ...ownerFields(context.caller), slug: slugOf(name) };
    const workspace = await insertWorkspace(context, { ...where, name }).catch((error: unknown) => {
      if (!isTaken(error)) throw error;
      return context.prisma.workspace.findFirstOrThrow({ where });
    });
    return toWorkspace(workspace);
  },
});

function visibleTo({ caller }: AppsContext): Prisma.WorkspaceWhereInput {
  const { project, user } = requireMember(caller);
  return { projectId: project.id, ownerKey: isProjectAdmin(caller) ? { not: null } : user.id };
}

export const listWorkspaces = useCase({
  description: "The caller's development workspaces. An admin gets everyone's.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Workspace),
  async run(context, { start, limit }) {
    const found = await context.prisma.workspace.findMany({
      where: visibleTo(context),
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      skip: start,
      take: limit,
    });
    return found.map(toWorkspace);
  },
});

export const getWorkspace = useCase({
  description: "One of the caller's workspaces, or that of an app which the caller may edit.",
  allow: requireMember,
  input: z.object({ id: workspaceId }),
  output: Workspace,
  run: async (context, input) => toWorkspace(await findWorkspace(context, input.id)),
});

/** One's own by UUID or natural id, or that of an app which one may edit as `app:` and the app's id. */
export async function findWorkspace(context: AppsContext, reference: string): Promise<StoredWorkspace> {
  const visible = visibleTo(context);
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
