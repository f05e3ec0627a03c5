import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { findOwned, ownerNamesOf, visibleTo } from '@braid/shares';
import { containing, type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { datasetDescription, datasetName } from '../catalogue/dataset.js';
import { asJson } from '../catalogue/content.js';
import { editsIn } from '../catalogue/sent-back.js';
import type { DatasetsContext } from '../context.js';
import { datasourceIdOf } from '../datasources/manage.js';
import { Prisma } from '../generated/client.js';
import { queryKind, type StoredQuery, withShares } from '../ownership/kinds.js';
import { createWithSlug, orderOf, slugInput, sortInput } from '../ownership/naming.js';
import { acceptDefinition, type Definition, languages, queryFlow } from './definition.js';
import { inputs } from './inputs.js';
import {
  DEFAULT_SETTINGS,
  definitionOf,
  formatting,
  type SavedQuery,
  settings,
  settingsOf,
  toQuery,
} from './query.js';

const changes = z
  .strictObject({
    name: datasetName,
    description: datasetDescription,
    language: z.enum(languages),
    datasourceId: z.string().nullable(),
    payload: z.unknown(),
    inputs: inputs.nullable(),
    flow: queryFlow.nullable(),
    fields: formatting.nullable(),
    settings,
  })
  .partial();
const newQuery = changes.required({ name: true }).extend({ ...slugInput, embedded: z.boolean().optional() });
const search = z.strictObject({
  q: z.string().optional(),
  owner: z.string().optional(),
  datasource: z.string().optional(),
  sort: sortInput,
  ...paging,
});

type Columns = Pick<Definition, 'language' | 'datasourceId' | 'authorKey'> &
  Record<'payload' | 'inputs' | 'flow', Prisma.InputJsonValue>;

const toColumns = (definition: Definition): Columns => ({
  ...definition,
  payload: asJson(definition.payload),
  inputs: asJson(definition.inputs),
  flow: asJson(definition.flow),
});

export async function createQuery(context: DatasetsContext, input: unknown): Promise<StoredQuery> {
  requireMember(context.caller);
  const {
    id,
    slug = id,
    name,
    description,
    embedded,
    fields,
    settings: own,
    language = 'sql',
    ...given
  } = parseInput(newQuery, input);
  const definition = await acceptDefinition(context, {
    ...given,
    language,
    inputs: given.inputs ?? {},
    flow: given.flow ?? [],
  });
  const data = {
    name,
    description,
    embedded,
    fields: fields ?? undefined,
    settings: { ...DEFAULT_SETTINGS, ...own },
    ...toColumns(definition),
  };
  return createWithSlug(queryKind, context, { name, slug }, (named) =>
    context.prisma.query.createManyAndReturn({ data: { ...data, ...named }, skipDuplicates: true }),
  );
}
createQuery.input = newQuery;

export async function updateQuery(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredQuery> {
  const stored = await findOwned(queryKind, context, reference, 'write');
  const {
    name,
    description,
    fields,
    settings: own,
    ...given
  } = parseInput(changes, editsIn(input, Object.keys(changes.shape)));
  const data: Prisma.QueryUpdateInput = {
    name,
    description,
    fields: fields === null ? Prisma.DbNull : fields,
    settings: own,
  };
  if (Object.keys(given).length > 0) {
    const old = definitionOf(stored);
    const merged = {
      ...old,
      ...(given.language && given.language !== old.language && { payload: undefined, flow: [] }),
      ...given,
    };
    const definition = await acceptDefinition(
      context,
      { ...merged, inputs: merged.inputs ?? {}, flow: merged.flow ?? [] },
      old,
    );
    Object.assign(data, toColumns(definition), { defnUpdatedAt: new Date() });
  }
  return context.prisma.query.update({ where: { id: stored.id }, data, include: withShares });
}
updateQuery.input = changes;

/** Datasets that were made from it keep their rows. Those of its runs go. */
export async function deleteQuery(context: DatasetsContext, reference: unknown): Promise<void> {
  const { id } = await findOwned(queryKind, context, reference, 'delete');
  const { prisma } = context;
  await prisma.$transaction([
    prisma.dataset.updateMany({ where: { queryId: id, embedded: true }, data: { expiresAt: new Date() } }),
    prisma.query.deleteMany({ where: { id } }),
  ]);
}

export async function getQuery(context: DatasetsContext, reference: unknown): Promise<SavedQuery> {
  return toQuery(context, await findOwned(queryKind, context, reference, 'read'));
}

export async function listQueries(context: DatasetsContext, input: unknown): Promise<Page<SavedQuery>> {
  const visible = visibleTo(requireMember(context.caller));
  const { q, owner, datasource, sort, limit, start } = parseInput(search, input);
  const matches = containing(q);
  const where = {
    AND: visible,
    ownerId: owner,
    datasourceId: await datasourceIdOf(context, datasource),
    OR: [{ name: matches }, { slug: matches }, { description: matches }],
  };
  const { query } = context.prisma;
  const [found, total] = await Promise.all([
    query.findMany({ where, include: withShares, orderBy: orderOf(sort), skip: start, take: limit }),
    query.count({ where }),
  ]);
  return { items: found.map((each) => toQuery(context, each)), start, total };
}
listQueries.input = search;

export async function listAllQueries(context: DatasetsContext): Promise<SavedQuery[]> {
  const found = await context.prisma.query.findMany({
    where: visibleTo(requireMember(context.caller)),
    include: withShares,
    orderBy: { name: 'asc' },
  });
  const namesOf = await ownerNamesOf(context, found);
  return found.map((each) => ({ ...toQuery(context, each), ...namesOf(each) }));
}

export async function getSettings(context: DatasetsContext, reference: unknown): Promise<object> {
  const query = await findOwned(queryKind, context, reference, 'read');
  const params = (query.userParams as Record<string, object | undefined>)[
    requireMember(context.caller).user.id
  ];
  return { ...settingsOf(query), userSettings: { params: params ?? {} } };
}

/** Settings that are not given stay. Without `input`, all go back to their defaults. */
export async function changeSettings(
  context: DatasetsContext,
  reference: unknown,
  input?: unknown,
): Promise<object> {
  const query = await findOwned(queryKind, context, reference, 'write');
  const { userSettings, ...given } = parseInput(settings, input ?? {});
  return settingsOf(
    await updateQuery(context, query.id, {
      settings: input ? { ...settingsOf(query), ...given } : DEFAULT_SETTINGS,
    }),
  );
}
changeSettings.input = settings;

export async function removePayloadFields(context: DatasetsContext, reference: unknown): Promise<void> {
  const query = await findOwned(queryKind, context, reference, 'write');
  const { fields, ...payload } = query.payload as Record<string, unknown>;
  await updateQuery(context, query.id, { payload });
}
