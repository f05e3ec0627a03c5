import type { DatasetsContext } from '../context.js';
import { loadDriver } from '../drivers/pools.js';
import type { DataType } from '../storage/kinds.js';
import { type Reachable, readFrom } from './connect.js';
import { dialectOf } from './connection.js';

export interface SourceColumn {
  schemaId: string;
  mappingId: string;
  fieldId: string;
  /** As the database names it. */
  type: string;
  origin: string;
  references?: Pick<SourceColumn, 'schemaId' | 'mappingId' | 'fieldId'>;
}

const TIMEOUT_MS = 60_000;

/** Every column that the datasource's user may read. Those of its default schema come first. */
export async function columnsOf(context: DatasetsContext, datasource: Reachable): Promise<SourceColumn[]> {
  const columns: SourceColumn[] = [];
  const { columnsSql } = await loadDriver(dialectOf(datasource));
  await readFrom(
    context,
    datasource,
    { text: columnsSql, values: [] },
    { timeoutMs: TIMEOUT_MS },
    (_columns, rows) => {
      for (const row of rows) {
        const [schemaId = '', mappingId = '', fieldId = '', type = '', origin = '', ...other] = row.map(
          (cell) => cell ?? '',
        );
        const references = other[1]
          ? { schemaId: other[0] ?? '', mappingId: other[1], fieldId: other[2] ?? '' }
          : undefined;
        if (columns.at(-1)?.origin !== origin)
          columns.push({ schemaId, mappingId, fieldId, type, origin, references });
      }
      return true;
    },
  );
  return columns;
}

export function dataTypeOfColumn({ type }: SourceColumn): DataType {
  if (/json|\[\]$/.test(type)) return 'object';
  if (/^((tiny|small|medium|big)?int(eger)?|numeric|decimal|real|float|double.*|year)$/.test(type))
    return 'number';
  if (/^(date|timestamp)/.test(type)) return 'date';
  return type === 'boolean' ? 'boolean' : 'string';
}
