import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { isJsonObject } from '@braid/json';
import { ownerFields } from '@braid/shares';
import { asJson } from '@braid/subgraph';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { App, appId, findApp, toApp } from '../../core/app.js';
import { description, displayName, slug, withFreeSlug } from '../../core/ownership/slugs.js';
import { copyFiles } from '../../files/tree/store.js';
import type { Prisma } from '../../generated/client.js';
import { type StoredApp, withShares } from '../../stores/records.js';

type NewApp = Omit<Prisma.AppUncheckedCreateInput, 'libraryId'>;
type Details = Pick<NewApp, 'type' | 'name' | 'description' | 'icon' | 'defn' | 'settings' | 'datasets'>;

const jsonObject = z.record(z.string(), z.json());
const linkedDataset = z.strictObject({
  datasetId: z.string(),
  alias: z.string().min(1),
  label: z.string().optional(),
});

export const appDetails = z
  .strictObject({
    name: displayName,
    description,
    icon: z.string().max(100_000).nullable(),
    defn: jsonObject.describe("The app's own definition."),
    settings: jsonObject.describe("The app's own settings."),
    // They are read by alias, and may be written so too.
    datasets: asJson(
      z.preprocess(
        (given) => (isJsonObject(given) ? Object.values(given) : given),
        z.array(linkedDataset).max(100),
      ),
    )
      .transform((list) => Object.fromEntries(list.map((dataset) => [dataset.alias, dataset])))
      .describe('`[{ datasetId, alias, label }]`'),
  })
  .partial();

/** What a copy or a draft takes over. */
export function detailsOf({ type, name, description, icon, defn, settings, datasets }: StoredApp): Details {
  return { type, name, description, icon, defn, settings, datasets } as Details;
}

/** Makes the app and its library, with the files of another if one is named. */
export function insertApp(context: AppsContext, app: NewApp, filesFrom?: string): Promise<StoredApp> {
  const { projectId, id = randomUUID() } = app;
  const { username } = requireMember(context.caller).user;
  return context.prisma.$transaction(async (transaction) => {
    const library = await transaction.library.create({
      data: { projectId, ownerKey: id, ownerId: `app:${id}`, slug: 'files', name: app.name, embedded: true },
    });
    if (filesFrom)
      await copyFiles(transaction, filesFrom, { id: library.id, projectId, embedded: true, username });
    return transaction.app.create({ data: { ...app, id, libraryId: library.id }, include: withShares });
  });
}

export const createApp = useCase({
  description: 'Makes an app with no files, which the caller owns.',
  allow: requireMember,
  input: appDetails.extend({
    id: z.uuid().optional(),
    type: z.literal('report').default('report'),
    name: displayName,
    slug: slug.optional(),
  }),
  output: App,
  async run(context, input) {
    if (input.id && (await context.prisma.app.count({ where: { id: input.id } }))) {
      throw new BraidError('CONFLICT', `The id ${input.id} is taken.`);
    }
    const app = { ...input, ...ownerFields(context.caller) };
    return toApp(
      context,
      await withFreeSlug('app', input, (free) => insertApp(context, { ...app, slug: free })),
    );
  },
});

export const copyApp = useCase({
  description:
    'Makes the caller a copy with the same files. It is not deployed, and has none of the data, secrets or shares.',
  allow: requireMember,
  input: z.strictObject({ id: appId, name: displayName.optional() }),
  output: App,
  async run(context, input) {
    const source = await findApp(context, input.id, 'write');
    const { name = `Copy of ${source.name}` } = input;
    const copy = { ...detailsOf(source), ...ownerFields(context.caller), name };
    return toApp(
      context,
      await withFreeSlug('app', { name }, (free) =>
        insertApp(context, { ...copy, slug: free }, source.libraryId),
      ),
    );
  },
});
