import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { checkHost } from '@braid/outbound';
import { findOwned, visibleTo } from '@braid/shares';
import { containing, type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import { datasetDescription, datasetName } from '../catalogue/dataset.js';
import { editsIn } from '../catalogue/sent-back.js';
import type { DatasetsContext } from '../context.js';
import { datasourceKind, type StoredDatasource, withShares } from '../ownership/kinds.js';
import { createWithSlug, orderOf, slugInput, sortInput } from '../ownership/naming.js';
import { refuse } from '../search/dsl/scope.js';
import { type Reachable, readFrom, targetOf } from './connect.js';
import { type Connection, connection, connectionOf, type Datasource, toDatasource } from './datasource.js';

const details = z.looseObject({
  name: datasetName,
  description: datasetDescription,
  password: z.string().nullish(),
  ...slugInput,
});
const changes = details.omit({ id: true, slug: true }).partial();
const EDITABLE = [changes, ...connection.options].flatMap(({ shape }) => Object.keys(shape));
const search = z.strictObject({
  q: z.string().optional(),
  type: z.string().optional(),
  owner: z.string().optional(),
  sort: sortInput,
  ...paging,
});
const TEST_TIMEOUT_MS = 15_000;

/** Checks that the caller may connect there, and keeps a workspace by its UUID. */
async function accept(
  context: DatasetsContext,
  input: unknown,
  password?: string | null,
): Promise<Omit<Reachable, 'id' | 'name'> & { connection: Connection }> {
  const { caller, vault, call, settings } = context;
  const given = parseInput(connection, input);
  if (given.type === 'workspace')
    given.workspace = (
      await call(caller, 'apps.openWorkspace', { reference: given.workspace, mode: 'read' })
    ).id;
  const accepted = {
    type: given.type,
    connection: given,
    sealedPassword: password ? vault.seal('datasource-password', password) : null,
    grantorKey: requireMember(caller).user.id,
  };
  if ('host' in given) checkHost(given.host, settings.BRAID_ALLOW_PRIVATE_NETWORK);
  else await targetOf(context, { ...accepted, id: '', name: '' }, 'read');
  return accepted;
}

export async function createDatasource(context: DatasetsContext, input: unknown): Promise<StoredDatasource> {
  requireMember(context.caller);
  const { name, description, password, id, slug = id, ...rest } = parseInput(details, input);
  const data = { name, description, ...(await accept(context, rest, password)) };
  return createWithSlug(datasourceKind, context, { name, slug }, (named) =>
    context.prisma.datasource.createManyAndReturn({ data: { ...data, ...named }, skipDuplicates: true }),
  );
}
createDatasource.input = details;

export async function updateDatasource(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredDatasource> {
  const stored = await findOwned(datasourceKind, context, reference, 'write');
  const { name, description, password, ...rest } = parseInput(changes, editsIn(input, EDITABLE));
  const old = connectionOf(stored);
  let reached = {};
  if (Object.keys(rest).length > 0 || password !== undefined) {
    const merged = Object.entries({ ...((rest.type ?? old.type) === old.type && old), ...rest }).filter(
      ([, value]) => value !== null,
    );
    const { sealedPassword, ...accepted } = await accept(context, Object.fromEntries(merged), password);
    // Otherwise an editor could have the password sent to a server of their own.
    const placeOf = (each: Connection): unknown =>
      'host' in each && [each.type, each.host, each.port, each.ssl];
    if (
      stored.sealedPassword &&
      password === undefined &&
      !isDeepStrictEqual(placeOf(old), placeOf(accepted.connection))
    )
      refuse('password: Give it again when the type, host, port or ssl changes.');
    reached = { ...accepted, ...(password !== undefined && { sealedPassword }) };
  }
  return context.prisma.datasource.update({
    where: { id: stored.id },
    data: { name, description, ...reached },
    include: withShares,
  });
}
updateDatasource.input = changes;

/** Its queries and datasets stay, and fail to run until they are given another. */
export async function deleteDatasource(context: DatasetsContext, reference: unknown): Promise<void> {
  const { id } = await findOwned(datasourceKind, context, reference, 'delete');
  await context.prisma.datasource.deleteMany({ where: { id } });
}

export async function getDatasource(context: DatasetsContext, reference: unknown): Promise<Datasource> {
  return toDatasource(context, await findOwned(datasourceKind, context, reference, 'read'));
}

/** For a list's filter. A UUID is taken as it is, since one may see a query and not its datasource. */
export async function datasourceIdOf(
  context: DatasetsContext,
  reference?: string,
): Promise<string | undefined> {
  return reference === undefined || isUuid(reference)
    ? reference
    : (await findOwned(datasourceKind, context, reference, 'read')).id;
}

export async function listDatasources(context: DatasetsContext, input: unknown): Promise<Page<Datasource>> {
  const visible = visibleTo(requireMember(context.caller));
  const { q, type, owner, sort, limit, start } = parseInput(search, input);
  const where = {
    AND: visible,
    type,
    ownerId: owner,
    OR: [{ name: containing(q) }, { description: containing(q) }],
  };
  const { datasource } = context.prisma;
  const [found, total] = await Promise.all([
    datasource.findMany({ where, include: withShares, orderBy: orderOf(sort), skip: start, take: limit }),
    datasource.count({ where }),
  ]);
  return { items: found.map((each) => toDatasource(context, each)), start, total };
}
listDatasources.input = search;

export interface TestOutcome {
  success: boolean;
  message: string;
}

async function tryOut(context: DatasetsContext, datasource: Reachable): Promise<TestOutcome> {
  try {
    let version = '';
    await readFrom(
      context,
      datasource,
      { text: 'SELECT version()', values: [] },
      { timeoutMs: TEST_TIMEOUT_MS },
      (_columns, rows) => {
        version = rows[0]?.[0] ?? '';
        return true;
      },
    );
    return { success: true, message: `Connected to ${version}` };
  } catch (error) {
    if (!(error instanceof BraidError)) throw error;
    return { success: false, message: error.message };
  }
}

export async function testDatasource(context: DatasetsContext, reference: unknown): Promise<TestOutcome> {
  return tryOut(context, await findOwned(datasourceKind, context, reference, 'read'));
}

/** Before it is saved. */
export async function testConnection(context: DatasetsContext, input: unknown): Promise<TestOutcome> {
  requireMember(context.caller);
  const { name = '', description, password, id, slug, ...rest } = parseInput(testConnection.input, input);
  return tryOut(context, { ...(await accept(context, rest, password)), id: randomUUID(), name });
}
testConnection.input = details.partial();
