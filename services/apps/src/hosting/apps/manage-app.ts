import { requireMember } from '@braid/access';
import { visibleTo } from '@braid/shares';
import { pageOf } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { App, appId, findApp, findAppsWhere, toApp } from '../../core/app.js';
import { listArguments, ownedSearch } from '../../core/ownership/search.js';
import { withShares } from '../../stores/records.js';
import { dropOrphanedWorkspaces } from '../workspaces/delete-workspace.js';
import { appDetails } from './create-app.js';

export const getApp = useCase({
  description: 'One app, or a draft by its UUID.',
  allow: requireMember,
  input: z.object({ id: appId }),
  output: App,
  run: async (context, { id }) => toApp(context, await findApp(context, id, 'read')),
});

export const listApps = useCase({
  description: 'The apps that the caller may see.',
  allow: requireMember,
  input: ownedSearch,
  output: pageOf(App),
  async run(context, search) {
    const page = listArguments(context.caller, search);
    const where = { ...page.where, editingId: null };
    const [found, total] = await Promise.all([
      context.prisma.app.findMany({ ...page, where, include: withShares }),
      context.prisma.app.count({ where }),
    ]);
    return { items: found.map((each) => toApp(context, each)), start: page.skip, total };
  },
});

export const listAllApps = useCase({
  description: 'Every app that the caller may see, by name, as a plain list.',
  allow: requireMember,
  input: z.object({}),
  output: z.array(App),
  async run(context) {
    const found = await findAppsWhere(context, { ...visibleTo(context.caller), editingId: null });
    return found.map((each) => toApp(context, each));
  },
});

export const updateApp = useCase({
  description:
    "Changes an app's details. Fields that are read-only are ignored, so a client may send back the whole record.",
  allow: requireMember,
  input: z.object({ ...appDetails.shape, id: appId, slug: z.unknown().optional().describe('Ignored.') }),
  output: App,
  async run(context, { id: reference, slug, ...data }) {
    const { id } = await findApp(context, reference, 'write');
    await context.prisma.app.update({
      where: { id },
      data: { ...data, ...(data.defn && { defnUpdatedAt: new Date() }) },
    });
    context.caches.forgetViews();
    return getApp(context, { id });
  },
});

/** Deleting an app's library deletes the app. Its draft goes too, and the databases of both. */
export async function removeApp(resources: Resources, id: string): Promise<void> {
  await resources.prisma.library.deleteMany({ where: { app: { OR: [{ id }, { editingId: id }] } } });
  resources.caches.forgetViews();
  await dropOrphanedWorkspaces(resources);
}

export const deleteApp = useCase({
  description: 'Deletes an app with its files, its draft and its database.',
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.void(),
  run: async (context, { id }) => removeApp(context, (await findApp(context, id, 'delete')).id),
});
