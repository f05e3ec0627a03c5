import type { DatasetsContext } from '../context.js';
import type { Bound } from '../core/parameters/inputs.js';
import { columnsOf, type SourceColumn } from '../datasources/columns.js';
import type { ResultColumn } from '../drivers/driver.js';
import { uniqueNames } from '../storage/column-names.js';
import type { Definition } from './definition.js';
import { compileSource, parametersOf, reader } from './run.js';

/** The table column behind each column of the result that has one, as the database reports it. */
export async function originsOf(
  context: DatasetsContext,
  definition: Definition,
  timeoutMs: number,
): Promise<Map<string, SourceColumn>> {
  const names = [...(await parametersOf(context, definition)), ...Object.keys(definition.inputs)];
  const bound = new Map(
    names.map((name): [string, Bound] => [
      name,
      { type: definition.inputs[name]?.type ?? 'string', value: definition.inputs[name]?.default ?? null },
    ]),
  );
  const compiled = await compileSource(context, definition, bound);
  if (!compiled) return new Map();
  let columns: ResultColumn[] = [];
  const read = reader(context, { definition, bound, limits: { timeoutMs } }, compiled);
  await read((found) => {
    columns = found;
    return false;
  });
  const known = new Map(
    (await columnsOf(context, compiled.datasource)).map((column) => [column.origin, column]),
  );
  return new Map(
    uniqueNames(columns.map(({ name }) => name)).flatMap((name, index) => {
      const source = known.get(columns[index]?.origin ?? '');
      return source ? [[name, source] as const] : [];
    }),
  );
}
