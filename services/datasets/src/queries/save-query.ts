import { requireMember } from '@braid/access';
import { findOwned } from '@braid/shares';
import { asJson, id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../context.js';
import { queryKind, withShares } from '../core/ownership/kinds.js';
import { createWithSlug, descriptionText, displayName, slugInput } from '../core/ownership/naming.js';
import { inputs } from '../core/parameters/inputs.js';
import { Prisma } from '../generated/client.js';
import { toPrismaJson } from '../storage/prisma-json.js';
import { acceptDefinition, type Definition, definitionOf, languages, queryFlow } from './definition.js';
import { formatting } from './formatting.js';
import { queryId, SavedQuery, toQuery } from './saved-query.js';
import { DEFAULT_SETTINGS, settings } from './settings.js';

export const queryChanges = z
  .strictObject({
    name: displayName,
    description: descriptionText,
    language: z.enum(languages),
    datasourceId: id.nullable(),
    payload: z.unknown().describe('The query itself, in its language: for SQL, `{ sql }`.'),
    inputs: inputs.nullable().describe('Its parameters, by name.'),
    flow: asJson(queryFlow).nullable().describe('Steps that shape its rows.'),
    fields: formatting.nullable().describe('Formatting, by column.'),
    settings,
  })
  .partial();

export const SavedQueryInput = queryChanges.meta({
  title: 'SavedQueryInput',
  description: 'A new query, which needs `name`, or changes to one.',
});

type Columns = Pick<Definition, 'language' | 'datasourceId' | 'authorKey'> &
  Record<'payload' | 'inputs' | 'flow', Prisma.InputJsonValue>;

const toColumns = (definition: Definition): Columns => ({
  ...definition,
  payload: toPrismaJson(definition.payload),
  inputs: toPrismaJson(definition.inputs),
  flow: toPrismaJson(definition.flow),
});

export const createQuery = useCase({
  description: 'Saves a query. That needs the permission "run" on its datasource.',
  allow: requireMember,
  input: queryChanges.required({ name: true }).extend({ ...slugInput, embedded: z.boolean().optional() }),
  output: SavedQuery,
  async run(context, input) {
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
    } = input;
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
    const stored = await createWithSlug(queryKind, context, { name, slug }, (named) =>
      context.prisma.query.createManyAndReturn({ data: { ...data, ...named }, skipDuplicates: true }),
    );
    return toQuery(context, stored);
  },
});

export const updateQuery = useCase({
  description: 'Changes a query. To change what it sends to its datasource needs the permission "run" there.',
  allow: requireMember,
  input: queryChanges.extend({ id: queryId }),
  output: SavedQuery,
  async run(context, { id, name, description, fields, settings: own, ...given }) {
    const stored = await findOwned(queryKind, context, id, 'write');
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
    return toQuery(
      context,
      await context.prisma.query.update({ where: { id: stored.id }, data, include: withShares }),
    );
  },
});

export const deleteQuery = useCase({
  description: 'Deletes a query. Datasets that were made from it keep their rows, and those of its runs go.',
  allow: requireMember,
  input: z.object({ id: queryId }),
  output: z.void(),
  async run(context, input) {
    const { id } = await findOwned(queryKind, context, input.id, 'delete');
    const { prisma } = context;
    await prisma.$transaction([
      prisma.dataset.updateMany({ where: { queryId: id, embedded: true }, data: { expiresAt: new Date() } }),
      prisma.query.deleteMany({ where: { id } }),
    ]);
  },
});
