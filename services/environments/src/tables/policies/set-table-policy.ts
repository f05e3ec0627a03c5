import { requireMember } from '@braid/access';
import { type Condition, parseTableCriteria, variablesOf } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import type { Storage } from '@braid/user-sql';
import pg from 'pg';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { openEnvironment } from '../../core/find-environment.js';
import { Outcome } from '../../core/outcome.js';
import { readTables } from '../shape/read-tables.js';
import { shapeTables, type Table } from '../shape/shape.js';
import { Budget } from '../statements/limits.js';
import { Statement } from '../statements/statement.js';
import { SAMPLE_VARIABLES } from '../statements/viewer.js';
import { conditionSql } from './condition-sql.js';
import { setStoredPolicy } from './stored-policies.js';
import { policyTarget } from './table-policy.js';

export const setTablePolicy = useCase({
  description: "Replaces the role's rule for each of the operations, and leaves its others.",
  allow: requireMember,
  input: policyTarget.extend({
    filter: z
      .record(z.string(), z.unknown())
      .optional()
      .describe('Criteria over column names. Left out, every row.'),
    columns: z.array(z.string()).optional().describe('Left out, every column.'),
  }),
  output: Outcome,
  async run(
    context,
    { projectId, environmentName, table: name, role, operations, filter = null, columns = null },
  ) {
    const environment = await openEnvironment(context, projectId, environmentName, 'write');
    if (operations.length === 0)
      throw new BraidError(
        'VALIDATION_FAILED',
        'Name at least one operation. removeTablePolicy takes a policy away.',
      );
    const { storage } = environment;
    const table = shapeTables(storage.name, await readTables(context, storage)).find(
      (each) => each.name === name,
    );
    if (!table) throw new BraidError('TABLE_NOT_FOUND', `There is no table "${name}".`);
    if (table.isView && operations.some((operation) => operation !== 'READ'))
      throw new BraidError('VALIDATION_FAILED', `"${name}" is a view, which can only be read.`);
    if (filter) await tryFilter(context, storage, table, parseTableCriteria(filter));

    const rule = { filter: filter && Object.keys(filter).length > 0 ? filter : null, columns };
    await setStoredPolicy(
      context,
      environment,
      ...operations.map((operation) => ({ table: name, role, operation, rule })),
    );
    return { success: true, message: `Set the policy of ${role} on ${name}.` };
  },
});

/** A filter that PostgreSQL cannot run is refused now, and not at each user's request. */
async function tryFilter(
  { pools }: EnvironmentsContext,
  storage: Storage,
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
