import { isIP } from 'node:net';
import { connect } from '@braid/database';
import { toSqlError } from '@braid/user-sql';
import pg from 'pg';
import Cursor from 'pg-cursor';
import {
  BATCH_ROWS,
  CONNECT_TIMEOUT_MS,
  type Consumer,
  type Driver,
  type ResultColumn,
  type Target,
  type TextRow,
  toValue,
  type ValueType,
} from './driver.js';

const BYTEA = 17;
const TEXT_ARRAY = 1009;
const VARCHAR_ARRAY = 1015;
/** By the type's number, and that of its array. */
const TYPES: [own: number, array: number, type: ValueType][] = [
  [16, 1000, 'boolean'],
  [BYTEA, 1001, 'string'],
  [20, 1016, 'integer'],
  [21, 1005, 'integer'],
  [23, 1007, 'integer'],
  [25, TEXT_ARRAY, 'string'],
  [114, 199, 'json'],
  [700, 1021, 'double'],
  [701, 1022, 'double'],
  [1042, 1014, 'string'],
  [1043, VARCHAR_ARRAY, 'string'],
  [1082, 1182, 'date'],
  [1114, 1115, 'timestamp'],
  [1184, 1185, 'timestamptz'],
  [1700, 1231, 'decimal'],
  [2950, 2951, 'string'],
  [3802, 3807, 'json'],
];

const parseArray = (pg.types.getTypeParser as (oid: number) => (text: string) => unknown[])(TEXT_ARRAY);

function textParserOf(oid: number): (text: string) => string {
  if (oid === BYTEA) return (text) => Buffer.from(text.slice(2), 'hex').toString('base64');
  const [element, , type] = TYPES.find(([, array]) => array === oid) ?? [];
  if (!element || !type) return (text) => text;
  const parse = textParserOf(element);
  const convert = (item: unknown): unknown =>
    Array.isArray(item) ? item.map(convert) : typeof item === 'string' ? toValue(parse(item), type) : null;
  return (text) => JSON.stringify(convert(parseArray(text)));
}

const AS_TEXT = { rowMode: 'array', types: { getTypeParser: textParserOf } } as const;

function toColumn({ name, dataTypeID, dataTypeModifier, tableID, columnID }: pg.FieldDef): ResultColumn {
  const isArray = TYPES.some(([, array]) => array === dataTypeID);
  const type = isArray ? 'json' : (TYPES.find(([own]) => own === dataTypeID)?.[2] ?? 'string');
  const precision = type === 'decimal' && dataTypeModifier > 0 ? (dataTypeModifier - 4) >> 16 : undefined;
  const variant = dataTypeID === TEXT_ARRAY || dataTypeID === VARCHAR_ARRAY ? 'texts' : undefined;
  return { name, type, dataTypeID, precision, variant, origin: `${tableID}.${columnID}` };
}

function configOf(target: Target): pg.ClientConfig {
  const common = { application_name: 'braid datasource', connectionTimeoutMillis: CONNECT_TIMEOUT_MS };
  if ('connectionString' in target) return { ...common, ...target };
  const { host, servername, port = 5432, database, username = 'postgres', password = '', ssl } = target;
  // Each is given, or the driver would fill it in from Braid's own environment and ~/.pgpass.
  return {
    ...common,
    host,
    port,
    database,
    user: username,
    password: () => password,
    ssl: ssl ? { ...ssl, servername: isIP(servername) ? undefined : servername } : false,
  };
}

export const driver: Driver = {
  explain: (error) =>
    error instanceof pg.DatabaseError && error.severity !== 'FATAL' ? toSqlError(error) : error,
  columnsSql: `
    SELECT space.nspname, class.relname, field.attname, format_type(field.atttypid, NULL), class.oid || '.' || field.attnum,
      other_space.nspname, other.relname, other_field.attname
    FROM pg_class class JOIN pg_namespace space ON space.oid = class.relnamespace
    JOIN pg_attribute field ON field.attrelid = class.oid AND field.attnum > 0 AND NOT field.attisdropped
    LEFT JOIN LATERAL (SELECT confrelid, confkey FROM pg_constraint
      WHERE contype = 'f' AND conrelid = class.oid AND conkey = ARRAY[field.attnum] LIMIT 1) link ON true
    LEFT JOIN pg_class other ON other.oid = link.confrelid LEFT JOIN pg_namespace other_space ON other_space.oid = other.relnamespace
    LEFT JOIN pg_attribute other_field ON other_field.attrelid = other.oid AND other_field.attnum = link.confkey[1]
    WHERE class.relkind IN ('r', 'p', 'v', 'm', 'f') AND space.nspname !~ '^(pg_|information_schema$)'
      AND has_schema_privilege(space.oid, 'USAGE') AND has_column_privilege(class.oid, field.attnum, 'SELECT')
    ORDER BY space.nspname <> current_schema(), 1, 2, field.attnum`,

  async connect(target) {
    const config = configOf(target);
    const client = await connect(config);
    const state = { isOpen: true, pid: 0 };
    for (const event of ['end', 'error'] as const) client.on(event as 'end', () => (state.isOpen = false));

    async function begin(mode: 'READ ONLY' | 'READ WRITE', timeoutMs: number): Promise<void> {
      const schema =
        'schema' in target && target.schema
          ? `SET LOCAL search_path = ${pg.escapeIdentifier(target.schema)};`
          : '';
      const results =
        await client.query(`BEGIN ${mode}; ${schema} SET LOCAL statement_timeout = ${timeoutMs + 1000};
        SET LOCAL TimeZone = UTC; SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 1; SET LOCAL bytea_output = hex;
        SET LOCAL standard_conforming_strings = on; SELECT pg_backend_pid() AS pid`);
      state.pid = (results as unknown as pg.QueryResult<{ pid: number }>[]).at(-1)?.rows[0]?.pid ?? 0;
    }

    async function drain(cursor: Cursor<TextRow>, consume: Consumer): Promise<void> {
      const read = (): Promise<{ rows: TextRow[]; fields?: pg.FieldDef[] }> =>
        new Promise((resolve, reject) => {
          cursor.read(BATCH_ROWS, (error, rows, result?: pg.QueryResult) =>
            error ? reject(error) : resolve({ rows, fields: result?.fields }),
          );
        });
      let batch = await read();
      const columns = (batch.fields ?? []).map(toColumn);
      while (batch.rows.length === BATCH_ROWS) {
        // The database works on the next batch meanwhile.
        const [wantsMore, next] = await Promise.all([
          Promise.resolve(batch.rows).then((rows) => consume(columns, rows)),
          read(),
        ]);
        if (!wantsMore) return cursor.close();
        batch = next;
      }
      await consume(columns, batch.rows);
    }

    return {
      async read({ text, values }, timeoutMs, consume) {
        await begin('READ ONLY', timeoutMs);
        // A cursor uses the extended protocol, which takes no second statement.
        await drain(client.query(new Cursor<TextRow>(text, values, AS_TEXT)), consume);
      },
      async write({ text, values }, timeoutMs, consume) {
        await begin('READ WRITE', timeoutMs);
        const {
          fields = [],
          rows = [],
          rowCount,
        } = [await client.query<TextRow>({ text, values, ...AS_TEXT })].flat().at(-1) ?? {};
        await consume(fields.map(toColumn), rows);
        await client.query('COMMIT');
        return rowCount ?? 0;
      },
      async reset() {
        await client.query('ROLLBACK');
        await client.query('DISCARD ALL');
      },
      isOpen: () => state.isOpen,
      async kill() {
        const other = await connect(config);
        await other.query('SELECT pg_terminate_backend($1)', [state.pid]).finally(() => other.end());
      },
      close() {
        state.isOpen = false;
        return client.end();
      },
    };
  },
};
