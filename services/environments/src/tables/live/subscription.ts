import type { GraphQLRequest, RowChange } from '@braid/calls';
import { BraidError } from '@braid/errors';
import type { GraphQLFormattedError } from 'graphql';
import type { EnvironmentsContext } from '../../context.js';
import { literal } from '../../schema/model/template.js';
import { readOperation } from '../graphql/read-operation.js';
import type { ServedTables } from '../graphql/served-tables.js';
import type { Filter } from '../queries/filter.js';
import { narrow, rowJson, sourceOf } from '../queries/select.js';
import type { Table } from '../shape/shape.js';
import { jsonObject } from '../statements/json.js';
import { Budget } from '../statements/limits.js';
import { Statement } from '../statements/statement.js';
import { viewerOf } from '../statements/viewer.js';

export type Compiled =
  { table: Table; statement: Statement; json: string } | { refused: GraphQLFormattedError[] };

/** An hstore becomes a JSON object, which does not read back. Its text is appended, and the later of two keys counts. */
function readable({ columns }: Table): string {
  const texts = [...columns.values()]
    .filter(({ typeName, isArray }) => typeName === 'hstore' && !isArray)
    .map(({ name }) => {
      const stored = `change.record -> ${literal(name)}`;
      return `${literal(`,${JSON.stringify(name)}:`)}, CASE json_typeof(${stored}) WHEN 'object' THEN (
        SELECT to_json(coalesce(hstore(array_agg(key), array_agg(value))::text, '')) FROM json_each_text(${stored})
      ) ELSE 'null' END`;
    });
  return texts.length > 0
    ? `concat(left(change.record::text, -1), ${texts.join()}, '}')::json`
    : 'change.record';
}

/**
 * SQL that gives a list with the `data` of each change that the caller may see. It reads the changes
 * as rows of the table, so the policy, the filter and the selection are those of a query.
 */
export function compileSubscription(
  { caller }: EnvironmentsContext,
  { graph }: ServedTables,
  request: GraphQLRequest,
  changes: RowChange[],
): Compiled {
  const operation = readOperation(graph, request);
  if ('errors' in operation) return { refused: operation.errors };
  const [field] = operation.fields;
  if (field?.target?.action !== 'watch')
    throw new BraidError('BAD_REQUEST', 'The subscription selects no table.');
  const { table } = field.target;
  const { filter, operations } = field.args as { filter?: Filter; operations?: string[] | null };
  const wanted = changes.filter((change) => operations?.includes(change.operation) ?? true);

  const statement = new Statement({ viewer: viewerOf(caller, 'read'), budget: new Budget() });
  const kinds = statement.bind(wanted.map((change) => change.operation));
  const records = statement.bind(wanted.map((change) => change.record));
  const from = `ROWS FROM (unnest(${kinds}::text[]), unnest(${records}::json[])) WITH ORDINALITY AS change (operation, record, place),
    LATERAL json_populate_record(NULL::${table.sql}, ${readable(table)})`;
  const source = narrow(statement, sourceOf(statement, table, from), filter);
  const data = jsonObject([field], ({ children }) =>
    jsonObject(children, ({ name, children: selected }) =>
      name === 'operation' ? 'to_json(change.operation)' : rowJson(statement, source, selected),
    ),
  );
  return {
    table,
    statement,
    json: `(SELECT concat('[', string_agg(${data}, ',' ORDER BY change.place), ']') ${source.rows})`,
  };
}
