import type { EnvironmentAccess } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { EnvironmentsContext } from '../../context.js';
import type { Run } from '../../storage/pools.js';
import { withRetries } from '../graphql/retries.js';
import { callersTables } from '../graphql/served-tables.js';
import { denial, hasAnyGrant } from '../policies/enforce.js';
import type { Filter } from '../queries/filter.js';
import type { Table } from '../shape/shape.js';
import { Budget } from '../statements/limits.js';
import type { Scope } from '../statements/statement.js';
import { viewerOf } from '../statements/viewer.js';

/** What a REST request works with. `run` is in a transaction if the request writes. */
export interface Opened extends Scope {
  table: Table;
  run: Run;
}

export type WithTable = <Result>(work: (opened: Opened) => Promise<Result>) => Promise<Result>;

/** A table on which the caller has no grant at all is not there. */
export async function openTable(
  context: EnvironmentsContext,
  name: string,
  access: EnvironmentAccess,
): Promise<WithTable> {
  const viewer = viewerOf(context.caller, access);
  const current = await callersTables(context).catch((error: unknown) => {
    throw viewer.isAnonymous && error instanceof BraidError && error.code === 'NOT_FOUND'
      ? denial(viewer, '')
      : error;
  });
  const find = (tables: ReadonlyMap<string, Table>): Table => {
    const table = tables.get(name) ?? [...tables.values()].find(({ field }) => field === name);
    if (!table || !hasAnyGrant(viewer, table))
      throw viewer.isAnonymous
        ? denial(viewer, '')
        : new BraidError('TABLE_NOT_FOUND', `There is no table "${name}".`);
    if (table.isView && access === 'write')
      throw new BraidError('VIEW_IS_READONLY', `"${name}" is a view, which can only be read.`);
    return table;
  };
  find(current.tables);
  const budget = new Budget();
  return (work) =>
    withRetries(context, current, ({ tables, storage }) =>
      context.pools[access](storage, (run) => work({ viewer, budget, table: find(tables), run })),
    );
}

export function keyField({ name, primaryKey: [key, ...more] }: Table): string {
  if (key && more.length === 0) return key.field;
  throw new BraidError('NOT_FOUND', `Rows of "${name}" have no single id. Use filters.`);
}

export const byId = (table: Table, id: string): Filter => ({ [keyField(table)]: { eq: id } });

export function noSuchRow(table: Table, id: string): BraidError {
  return new BraidError('ITEM_NOT_FOUND', `There is no row "${id}" in "${table.name}".`);
}
