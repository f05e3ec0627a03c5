import { connect as connectSocket } from 'node:net';
import { promisify } from 'node:util';
import { BraidError } from '@braid/errors';
import mysql, { type Connection, type FieldPacket } from 'mysql2';
import {
  BATCH_ROWS,
  CONNECT_TIMEOUT_MS,
  type Consumer,
  type Driver,
  type ResultColumn,
  type Statement,
  type Target,
  type TextRow,
  type ValueType,
} from './driver.js';

const { Types } = mysql;
const UNSIGNED = 32;
const TYPES = new Map<number | undefined, ValueType>([
  ...[Types.TINY, Types.SHORT, Types.INT24, Types.LONG, Types.LONGLONG, Types.YEAR, Types.BIT].map(
    (type) => [type, 'integer'] as const,
  ),
  [Types.FLOAT, 'double'],
  [Types.DOUBLE, 'double'],
  [Types.NEWDECIMAL, 'decimal'],
  [Types.DATE, 'date'],
  [Types.DATETIME, 'timestamp'],
  [Types.TIMESTAMP, 'timestamptz'],
  [Types.JSON, 'json'],
]);

function toColumn({
  name,
  columnType = 0,
  columnLength,
  flags,
  extendedFormat,
  schema = '',
  orgTable,
  orgName,
}: FieldPacket): ResultColumn {
  // MariaDB's JSON is a text with a mark.
  const type = extendedFormat === 'json' ? 'json' : (TYPES.get(columnType) ?? 'string');
  const isWide = columnType === Types.LONGLONG || columnType === Types.BIT;
  // The length counts the sign or the point too.
  return {
    name,
    type,
    dataTypeID: columnType,
    variant: isWide && Number(flags) & UNSIGNED ? 'unsigned' : undefined,
    precision: (columnLength ?? Infinity) - 1,
    origin: `${schema}.${orgTable}.${orgName}`,
  };
}

function toText(cell: unknown, { dataTypeID, type }: ResultColumn): string | null {
  if (cell === null || typeof cell === 'string') return cell;
  if (Buffer.isBuffer(cell)) {
    if (dataTypeID === Types.BIT) return BigInt(`0x${cell.toString('hex')}`).toString();
    return cell.toString(type === 'json' ? 'utf8' : 'base64');
  }
  if (typeof cell !== 'number' || dataTypeID !== Types.FLOAT) return JSON.stringify(cell);
  // The shortest digits that are this single-precision number.
  return String(
    [6, 7, 8, 9]
      .map((digits) => Number(cell.toPrecision(digits)))
      .find((short) => Math.fround(short) === cell),
  );
}

/** The server would take an untyped number, or digits that are text, for a double. */
function toParameter(value: unknown): unknown {
  if (typeof value !== 'number' && typeof value !== 'bigint') return value;
  if (Number.isSafeInteger(value)) return mysql.TypedParameter.BIGINT(value);
  return /^-?\d+$/.test(String(value)) ? mysql.TypedParameter.NEWDECIMAL(String(value)) : value;
}

async function open(target: Target): Promise<Connection> {
  if ('connectionString' in target) throw new Error('Only PostgreSQL is reached by a connection string.');
  const { host, servername, port = 3306, database, username = 'root', password, ssl } = target;
  const connection = mysql.createConnection({
    host: servername,
    stream: () => connectSocket({ host, port, noDelay: true, keepAlive: true }),
    database,
    user: username,
    password,
    ssl: ssl && { ...ssl, verifyIdentity: ssl.rejectUnauthorized !== false },
    connectTimeout: CONNECT_TIMEOUT_MS,
    // Otherwise a server could ask for any of Braid's files.
    flags: ['-LOCAL_FILES'],
    rowsAsArray: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
  });
  connection.on('error', () => undefined);
  await promisify(connection.connect.bind(connection))();
  return connection;
}

export const driver: Driver = {
  explain(error) {
    const { sqlState, sqlMessage, fatal } = error as {
      sqlState?: string;
      sqlMessage?: string;
      fatal?: boolean;
    };
    return sqlMessage && !fatal
      ? new BraidError('SQL_ERROR', `${sqlMessage}.`, { sqlState }, { cause: error })
      : error;
  },
  columnsSql: `
    SELECT field.table_schema, field.table_name, field.column_name, CAST(field.data_type AS CHAR),
      CONCAT_WS('.', field.table_schema, field.table_name, field.column_name),
      link.referenced_table_schema, link.referenced_table_name, link.referenced_column_name
    FROM information_schema.columns field LEFT JOIN (
      SELECT table_name, MIN(column_name) AS column_name, MIN(referenced_table_schema) AS referenced_table_schema,
        MIN(referenced_table_name) AS referenced_table_name, MIN(referenced_column_name) AS referenced_column_name
      FROM information_schema.key_column_usage WHERE table_schema = DATABASE() AND referenced_table_name IS NOT NULL
      GROUP BY table_name, constraint_name HAVING COUNT(*) = 1
    ) link ON link.table_name = field.table_name AND link.column_name = field.column_name
    WHERE field.table_schema = DATABASE() ORDER BY 2, field.ordinal_position`,

  async connect(target) {
    const connection = await open(target);
    // The driver tells a stream of rows nothing when its connection ends.
    const lost = new AbortController();
    for (const event of ['end', 'error']) connection.on(event, () => lost.abort());
    const close = (): Promise<void> => {
      lost.abort();
      connection.destroy();
      return Promise.resolve();
    };
    const kill = async (): Promise<void> => {
      const other = (await open(target)).promise();
      await other.query(`KILL CONNECTION ${connection.threadId}`).finally(() => other.destroy());
    };

    async function run({ text, values }: Statement, consume: Consumer): Promise<number> {
      const typed = values.map(toParameter);
      let columns: ResultColumn[] = [];
      let rows: TextRow[] = [];
      let count = 0;
      // A prepared statement binds its values in the server, and cannot be two statements.
      const stream = connection
        .execute(text, typed as string[])
        .on('fields', (fields?: FieldPacket[]) => (columns = fields?.map(toColumn) ?? columns))
        .stream({ highWaterMark: BATCH_ROWS });
      const lose = (): void => void stream.destroy(new Error('The connection was lost.'));
      lost.signal.addEventListener('abort', lose);
      try {
        for await (const row of stream as AsyncIterable<unknown[] | { affectedRows: number }>) {
          count += Array.isArray(row) ? 1 : row.affectedRows;
          if (
            !Array.isArray(row) ||
            rows.push(columns.map((column, index) => toText(row[index], column))) < BATCH_ROWS
          )
            continue;
          if (!(await consume(columns, rows))) {
            // The protocol has no other way to decline the rest.
            await kill().finally(close);
            return count;
          }
          rows = [];
        }
      } finally {
        lost.signal.removeEventListener('abort', lose);
      }
      await consume(columns, rows);
      return count;
    }

    const session = connection.promise();
    async function begin(mode: 'READ ONLY' | 'READ WRITE'): Promise<void> {
      await session.query(`SET SESSION time_zone = '+00:00'`);
      // For the session, since DDL would end a transaction that alone was read-only.
      await session.query(`SET SESSION TRANSACTION ${mode}`);
      await session.query('START TRANSACTION');
    }

    return {
      async read(statement, _timeoutMs, consume) {
        await begin('READ ONLY');
        await run(statement, consume);
      },
      async write(statement, _timeoutMs, consume) {
        await begin('READ WRITE');
        const count = await run(statement, consume);
        await session.query('COMMIT');
        return count;
      },
      reset: () => session.changeUser({}),
      isOpen: () => !lost.signal.aborted,
      kill,
      close,
    };
  },
};
