import { type Condition, parseTableCriteria, variablesOf } from '@braid/criteria';
import { BraidError, parseInput } from '@braid/errors';
import pg from 'pg';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { setStoredPolicy } from '../environments/table-policies.js';
import { Budget } from '../tables/limits.js';
import { type ServedTables, tablesOf } from '../tables/served-tables.js';
import type { Table } from '../tables/shape.js';
import { Statement } from '../tables/statement.js';
import { conditionSql } from './condition-sql.js';
import { openForPolicies, policyTarget } from './policy-target.js';
import { SAMPLE_VARIABLES } from './viewer.js';

const policy = policyTarget.extend({
  filter: z.record(z.string(), z.unknown()).nullish(),
  columns: z.array(z.string()).nullish(),
});

/** Replaces the role's rule for each of the operations, and leaves its others. */
export async function setTablePolicy(
  context: EnvironmentsContext,
  input: unknown,
): Promise<{ message: string }> {
  const {
    table: name,
    role,
    operations,
    filter = null,
    columns = null,
    ...where
  } = parseInput(policy, input);
  const environment = await openForPolicies(context, where.projectId, where.environmentName, 'write');
  if (operations.length === 0)
    throw new BraidError(
      'VALIDATION_FAILED',
      'Name at least one operation. removeTablePolicy takes a policy away.',
    );
  const served = await tablesOf(context, environment.projectId, environment.name);
  const table = served.tables.get(name);
  if (!table) throw new BraidError('TABLE_NOT_FOUND', `There is no table "${name}".`);
  if (table.isView && operations.some((operation) => operation !== 'READ'))
    throw new BraidError('VALIDATION_FAILED', `"${name}" is a view, which can only be read.`);
  if (filter) await tryFilter(context, served, table, parseTableCriteria(filter));

  const rule = { filter: filter && Object.keys(filter).length > 0 ? filter : null, columns };
  await setStoredPolicy(
    context,
    environment,
    ...operations.map((operation) => ({ table: name, role, operation, rule })),
  );
  return { message: `Set the policy of ${role} on ${name}.` };
}

/** A filter that PostgreSQL cannot run is refused now, and not at each user's request. */
async function tryFilter(
  { pools }: EnvironmentsContext,
  { storage }: ServedTables,
  table: Table,
  condition: Condition,
): Promise<void> {
  const unknown = variablesOf(condition).find((name) => !(name in SAMPLE_VARIABLES));
  if (unknown) {
    const known = Object.keys(SAMPLE_VARIABLES).join(', ');
    throw new BraidError('VALIDATION_FAILED', `There is no variable ${unknown}. Use one of ${known}.`);
  }
  const viewer = { roles: null, variables: SAMPLE_VARIABLES, isAnonymous: false };
  const statement = new Statement({ viewer, budget: new Budget() });
  const text = `SELECT FROM ${table.sql} t WHERE ${conditionSql(statement, table, 't', condition)} LIMIT 0`;
  await pools.query(storage, { text, values: statement.values }).catch((error: unknown) => {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new BraidError(
      'VALIDATION_FAILED',
      `The filter does not fit the table's columns: ${error.message}.`,
    );
  });
}
