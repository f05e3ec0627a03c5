import { isDeepStrictEqual } from 'node:util';
import { requireMember } from '@braid/access';
import { parseInput, refuse } from '@braid/errors';
import { checkHost } from '@braid/outbound';
import { findOwned } from '@braid/shares';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { datasourceKind, withShares } from '../core/ownership/kinds.js';
import { createWithSlug, descriptionText, displayName, slugInput } from '../core/ownership/naming.js';
import { type Reachable, targetOf } from './connect.js';
import { connection, type Connection, connectionFields, connectionOf } from './connection.js';
import { Datasource, datasourceId, toDatasource } from './datasource.js';

const password = z.string().nullish();

export const newDatasource = z.looseObject({
  ...z.object(connectionFields).partial().shape,
  name: displayName,
  description: descriptionText,
  password,
  ...slugInput,
});

export const datasourceChanges = z.looseObject({
  ...(Object.fromEntries(
    Object.entries(connectionFields).map(([key, field]) => [key, field.nullish()]),
  ) as object),
  name: displayName.optional(),
  description: descriptionText,
  password,
});

export const DatasourceInput = datasourceChanges.meta({
  title: 'DatasourceInput',
  description:
    'A new datasource, which needs `name` and `type`, or changes to one, where null clears a field.',
});

/** Checks that the caller may connect there, and keeps a workspace by its UUID. */
export async function acceptConnection(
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

const withoutNulls = (fields: object): object =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));

export const createDatasource = useCase({
  description: 'Saves a connection to a database, an environment or a workspace.',
  allow: requireMember,
  input: newDatasource,
  output: Datasource,
  async run(context, { name, description, password, id, slug = id, ...connection }) {
    const data = {
      name,
      description,
      ...(await acceptConnection(context, withoutNulls(connection), password)),
    };
    const stored = await createWithSlug(datasourceKind, context, { name, slug }, (named) =>
      context.prisma.datasource.createManyAndReturn({ data: { ...data, ...named }, skipDuplicates: true }),
    );
    return toDatasource(context, stored);
  },
});

const serverOf = (each: Connection): unknown => 'host' in each && [each.type, each.host, each.port, each.ssl];

export const updateDatasource = useCase({
  description: 'Changes a datasource. A new type, host, port or ssl needs the password again.',
  allow: requireMember,
  input: datasourceChanges.extend({ id: datasourceId }),
  output: Datasource,
  async run(context, { id, name, description, password, ...changes }) {
    const stored = await findOwned(datasourceKind, context, id, 'write');
    const old = connectionOf(stored);
    let reconnected = {};
    if (Object.keys(changes).length > 0 || password !== undefined) {
      const kept = (changes.type ?? old.type) === old.type && old;
      const merged = withoutNulls({ ...kept, ...changes, type: changes.type ?? old.type });
      const { sealedPassword, ...accepted } = await acceptConnection(context, merged, password);
      // Otherwise an editor could have the password sent to a server of their own.
      const isMoved = !isDeepStrictEqual(serverOf(old), serverOf(accepted.connection));
      if (stored.sealedPassword && password === undefined && isMoved)
        refuse('password: Give it again when the type, host, port or ssl changes.');
      reconnected = { ...accepted, ...(password !== undefined && { sealedPassword }) };
    }
    const updated = await context.prisma.datasource.update({
      where: { id: stored.id },
      data: { name, description, ...reconnected },
      include: withShares,
    });
    return toDatasource(context, updated);
  },
});

export const deleteDatasource = useCase({
  description:
    'Deletes a datasource. Its queries and datasets stay, and fail to run until they are given another.',
  allow: requireMember,
  input: z.object({ id: datasourceId }),
  output: z.void(),
  async run(context, input) {
    const { id } = await findOwned(datasourceKind, context, input.id, 'delete');
    await context.prisma.datasource.deleteMany({ where: { id } });
  },
});
