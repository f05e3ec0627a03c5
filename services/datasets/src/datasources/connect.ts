import { type Caller, requireMember, SYSTEM } from '@braid/access';
import { BraidError } from '@braid/errors';
import { resolveHost } from '@braid/outbound';
import type { DatasetsContext } from '../context.js';
import type { StoredDatasource } from '../core/ownership/kinds.js';
import type { Consumer, Session, Statement, Target } from '../drivers/driver.js';
import type { Limits } from '../drivers/pools.js';
import { connectionOf, dialectOf } from './connection.js';

export type Reachable = Pick<
  StoredDatasource,
  'id' | 'name' | 'type' | 'connection' | 'sealedPassword' | 'grantorKey'
>;

type Mode = 'read' | 'write';

/** A member as they are now. Undefined if they have been deleted or disabled. */
export async function callerFor(
  { call }: Pick<DatasetsContext, 'call'>,
  projectId: string,
  userId: string,
): Promise<Caller | undefined> {
  return (await call(SYSTEM, 'auth.describeUser', { projectId, userId }))?.caller;
}

/** Asked at each use, so a grant that is withdrawn, or a host that moves to a private address, stops working. */
export async function targetOf(context: DatasetsContext, datasource: Reachable, mode: Mode): Promise<Target> {
  const { settings, vault, call } = context;
  const given = connectionOf(datasource);
  if ('host' in given) {
    const { host, port, database, username, ssl, options } = given;
    return {
      host: await resolveHost(host, settings.BRAID_ALLOW_PRIVATE_NETWORK),
      servername: host,
      port,
      database,
      username,
      password: datasource.sealedPassword
        ? vault.open('datasource-password', datasource.sealedPassword)
        : undefined,
      ssl: ssl === true ? {} : ssl || undefined,
      schema: options?.schema,
    };
  }

  const caller = requireMember(context.caller);
  const grantor =
    datasource.grantorKey === caller.user.id
      ? caller
      : await callerFor(context, caller.project.id, datasource.grantorKey);
  if (!grantor)
    throw new BraidError(
      'FORBIDDEN',
      `Whoever connected "${datasource.name}" is gone. Set its ${given.type} again.`,
    );
  const { connectionString } = await (given.type === 'environment'
    ? call(grantor, 'environments.openForReading', { name: given.environment })
    : call(grantor, 'apps.openWorkspace', { reference: given.workspace, mode }));
  return { connectionString };
}

export async function withDatasource<Result>(
  context: DatasetsContext,
  datasource: Reachable,
  mode: Mode,
  limits: Limits,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  return context.pools.withSession(
    // A workspace is read and written as two roles.
    datasource.type === 'workspace' ? `${datasource.id} ${mode}` : datasource.id,
    dialectOf(datasource),
    await targetOf(context, datasource, mode),
    limits,
    work,
  );
}

export function readFrom(
  context: DatasetsContext,
  datasource: Reachable,
  statement: Statement,
  limits: Limits,
  consume: Consumer,
): Promise<void> {
  return withDatasource(context, datasource, 'read', limits, (session) =>
    session.read(statement, limits.timeoutMs, consume),
  );
}
