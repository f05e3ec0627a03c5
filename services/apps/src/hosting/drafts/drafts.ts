import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { App, appId } from '../../core/app.js';
import { appKind } from '../../core/ownership/kinds.js';
import { takeSnapshot } from '../../files/libraries/snapshots.js';
import { copyFiles } from '../../files/tree/store.js';
import { changeTree, openTree } from '../../files/tree/tree.js';
import { isTaken, type StoredApp, withShares } from '../../stores/records.js';
import { detailsOf, insertApp } from '../apps/create-app.js';
import { getApp, removeApp } from '../apps/manage-app.js';
import { deploy } from '../deploy/deploy-app.js';

async function findDraft(
  context: AppsContext,
  reference: string,
): Promise<[app: StoredApp, draft: StoredApp]> {
  const app = await findOwned(appKind, context, reference, 'write');
  const draft = await context.prisma.app.findUnique({ where: { editingId: app.id }, include: withShares });
  if (!draft) throw new BraidError('NOT_FOUND', `"${app.name}" has no draft.`);
  return [app, draft];
}

const input = z.object({ id: appId });

export const getDraft = useCase({
  description: "An app's draft.",
  allow: requireMember,
  input,
  output: App,
  async run(context, { id }) {
    const [, draft] = await findDraft(context, id);
    return getApp(context, draft);
  },
});

export const editApp = useCase({
  description:
    "Returns an app's draft, and makes it if there is none. All editors share it. It can be deployed, with a database of its own.",
  allow: requireMember,
  input,
  output: App,
  async run(context, { id: reference }) {
    const app = await findOwned(appKind, context, reference, 'write');
    const { id, projectId, libraryId } = app;
    const draft = {
      ...detailsOf(app),
      projectId,
      editingId: id,
      ownerKey: id,
      ownerId: `app:${id}`,
      slug: 'draft',
    };
    await insertApp(context, draft, libraryId).catch((error: unknown) => {
      if (!isTaken(error)) throw error;
    });
    return getDraft(context, { id });
  },
});

export const commitDraft = useCase({
  description:
    'Replaces an app with its draft. An app that is deployed is deployed again, and if that fails, both stay as they were.',
  allow: requireMember,
  input,
  output: App,
  async run(context, { id }) {
    const [app, draft] = await findDraft(context, id);
    if (app.version !== null) await deploy(context, { ...app, defn: draft.defn }, draft.libraryId);
    const tree = await openTree(context, { app: app.id }, 'write');
    await changeTree(context, tree, async (transaction) => {
      await takeSnapshot(transaction, { libraryId: tree.id, trigger: 'draft' });
      await copyFiles(transaction, draft.libraryId, tree);
      const data = { ...detailsOf(draft), ...(app.version !== null && { defn: undefined }) };
      await transaction.app.update({ where: { id: app.id }, data });
    });
    await removeApp(context, draft.id);
    return getApp(context, app);
  },
});

export const discardDraft = useCase({
  description: "Deletes an app's draft.",
  allow: requireMember,
  input,
  output: z.void(),
  async run(context, { id }) {
    const [, draft] = await findDraft(context, id);
    await removeApp(context, draft.id);
  },
});
