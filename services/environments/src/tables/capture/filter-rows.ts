import type { CallInput, CallOutput, Cell } from '@braid/calls';
import { parseTableCriteria, variablesOf } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import pg from 'pg';
import type { EnvironmentsContext, Resources } from '../../context.js';
import type { Environment } from '../../core/environment.js';
import { type ServedTables, tablesOf } from '../graphql/served-tables.js';
import { conditionSql } from '../policies/condition-sql.js';
import type { Column } from '../shape/shape.js';
import { Budget } from '../statements/limits.js';
import { Statement } from '../statements/statement.js';

type Question = Omit<CallInput<'environments.filterRows'>, 'environmentId'>;
type Row = Question['rows'][number];
type Verdict = CallOutput<'environments.filterRows'>[number];

/** The connection or the server is at fault, or a type was renamed a moment ago. Asking again can help. */
const PASSING = /^(08|28|3F|40|53|55|57|58|42704)/;

export async function filterRows(
  context: EnvironmentsContext,
  { environmentId, ...question }: CallInput<'environments.filterRows'>,
): Promise<Verdict[]> {
  if (context.caller.kind !== 'system') throw new BraidError('FORBIDDEN', 'Only Braid itself asks this.');
  const environment = await context.prisma.environment.findUnique({ where: { id: environmentId } });
  // Its webhooks are about to be deleted.
  if (!environment) return question.rows.map(() => false);
  const served = await tablesOf(context, environment.projectId, environment.name);
  const attempt = (rows: Row[]): Promise<boolean[] | string> =>
    testRows(context, served, { ...question, rows }).catch(reasonOf);

  const together = await attempt(question.rows);
  if (typeof together !== 'string') return together;
  if (typeof (await attempt([])) === 'string') return question.rows.map(() => together);
  // The filter fits the table, so some row no longer does.
  const verdicts: Verdict[] = [];
  for (const row of question.rows) verdicts.push(...[await attempt([row])].flat());
  return verdicts;
}

/** A filter that PostgreSQL cannot run is refused now, and not at each change. */
export async function checkFilter(
  resources: Resources,
  { projectId, name }: Environment,
  filter: unknown,
  columnIds: Question['columnIds'],
): Promise<void> {
  const served = await tablesOf(resources, projectId, name);
  await testRows(resources, served, { filter, columnIds, rows: [] }).catch((error: unknown) => {
    throw new BraidError(
      'VALIDATION_FAILED',
      `The filter does not fit the table's columns: ${reasonOf(error)}`,
    );
  });
}

/** Throws on what is no fault of the filter or the row. */
function reasonOf(error: unknown): string {
  if (error instanceof BraidError && error.code === 'VALIDATION_FAILED') return error.message;
  if (error instanceof pg.DatabaseError && !PASSING.test(error.code ?? '')) return `${error.message}.`;
  throw error;
}

/**
 * Reads the cells as their columns' types and collations, and runs a policy's own SQL on them. The table is not
 * named, so no lock on it is waited for, and domains are looked through, so a later constraint refuses no old row.
 */
async function testRows(
  { pools }: Resources,
  served: ServedTables,
  { filter, columnIds, rows }: Question,
): Promise<boolean[]> {
  const columns = columnIds.map(([name, id], index) => {
    const column = columnOf(served, id);
    if (!column && rows.some((row) => row[index]))
      throw new BraidError('VALIDATION_FAILED', `Column "${name}" has been dropped since the change.`);
    return { ...asRead(column ?? DROPPED), name, field: name, sql: `c${index}` };
  });
  const condition = parseTableCriteria(filter);
  // A webhook has no user, so what looks like a variable is plain text.
  const variables = Object.fromEntries(variablesOf(condition).map((name) => [name, name]));
  const viewer = { roles: null, variables, isAnonymous: false };
  const statement = new Statement({ viewer, budget: new Budget() });
  const table = { name: 'changes', columnsByName: new Map(columns.map((column) => [column.name, column])) };
  const test = conditionSql(statement, table, 't', condition);
  if (columns.length === 0) columns.push(DROPPED);

  const records = rows.map(
    (row) => `{${columns.map((column, index) => `"${column.sql}":${jsonOf(column, row[index])}`).join()}}`,
  );
  const found = await pools.query<{ matches: boolean }>(served.storage, {
    text: `SELECT (${test}) IS TRUE AS matches
      FROM unnest(${statement.bind(records)}::json[]) WITH ORDINALITY AS change (record, place),
        json_to_record(change.record) AS t (${columns.map(definitionOf).join()})
      ORDER BY change.place`,
    values: statement.values,
  });
  return found.map(({ matches }) => matches);
}

/** A column that has been dropped is empty in every later row. */
const DROPPED: Column = {
  name: '',
  field: '',
  sql: 'dropped',
  scalar: 'String',
  type: 'String',
  typeName: 'text',
  sqlType: 'text',
  collation: null,
  labels: null,
  maxLength: null,
  wholeDigits: null,
  isArray: false,
  notNull: false,
  hasDefault: false,
  isGenerated: false,
  isComputed: false,
};

function columnOf({ places, tables }: ServedTables, id: string): Column | undefined {
  const place = places.get(id);
  const column = place && tables.get(place.table)?.columnsByName.get(place.column);
  if (place && !column) throw new BraidError('UNAVAILABLE', 'The table is being changed. Try again.');
  return column;
}

const isJsonValue = ({ scalar, isArray }: Column): boolean => scalar === 'JSON' && !isArray;

/** A JSON value travels as text, so that its null stays apart from SQL's. A `json` column is cast where it is compared. */
const asRead = (column: Column): Column =>
  isJsonValue(column) ? { ...column, typeName: 'json', sqlType: 'text' } : column;

function definitionOf({ sql, sqlType, isArray, collation }: Column): string {
  return `${sql} ${sqlType}${isArray ? '[]' : ''}${collation ? ` COLLATE ${collation}` : ''}`;
}

function jsonOf(column: Column, cell: Cell | null | undefined): string {
  if (!cell) return 'null';
  if ('text' in cell) return JSON.stringify(cell.text);
  return isJsonValue(column) && cell.json !== 'null' ? JSON.stringify(cell.json) : cell.json;
}
