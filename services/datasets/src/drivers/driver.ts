import { parseExactly } from '../storage/kinds.js';

export type Dialect = 'postgres' | 'mysql';

/** Where to connect. A `host` is an address that has been checked, and `servername` the name that it had. */
export type Target =
  | { connectionString: string }
  | {
      host: string;
      servername: string;
      port?: number;
      database: string;
      username?: string;
      password?: string;
      ssl?: { rejectUnauthorized?: boolean; ca?: string };
      schema?: string;
    };

export interface Statement {
  text: string;
  values: unknown[];
}

export type ValueType =
  'string' | 'integer' | 'double' | 'decimal' | 'boolean' | 'date' | 'timestamp' | 'timestamptz' | 'json';

export interface ResultColumn {
  name: string;
  type: ValueType;
  /** The database's own number for the type. */
  dataTypeID: number;
  /** Of a decimal, where the database says. */
  precision?: number;
  /** An integer that may not fit 64 signed bits, or JSON that is a list of texts. */
  variant?: 'unsigned' | 'texts';
  /** The same as the `origin` of the table's column that it comes from, if any. */
  origin: string;
}

/** Cells are text, so that nothing is rounded or shifted on the way. Binary is base64, and an instant is UTC. */
export type TextRow = (string | null)[];

/** Takes a batch of rows, and answers whether it wants more. It is called at least once. */
export type Consumer = (columns: ResultColumn[], rows: TextRow[]) => boolean | Promise<boolean>;

export interface Session {
  /** One statement, in a read-only transaction. */
  read(statement: Statement, timeoutMs: number, consume: Consumer): Promise<void>;
  /** Commits, and gives the number of rows that it returned or changed. */
  write(statement: Statement, timeoutMs: number, consume: Consumer): Promise<number>;
  /** Ends the transaction, and whatever else the SQL left on the session. */
  reset(): Promise<void>;
  isOpen(): boolean;
  /** Ends the session from another connection, which stops its statement in the database. */
  kill(): Promise<void>;
  close(): Promise<void>;
}

export interface Driver {
  connect(target: Target): Promise<Session>;
  /** A refusal of the SQL, as opposed to a failure of the connection. */
  explain(error: unknown): unknown;
  /** Gives schema, table, column, type, origin, and the schema, table and column that a foreign key points at. */
  columnsSql: string;
}

export const BATCH_ROWS = 2000;
export const CONNECT_TIMEOUT_MS = 10_000;

/** A decimal is always its digits, and an integer is where a number would round it. */
export function toValue(text: string | null, type: ValueType): unknown {
  if (text === null) return null;
  switch (type) {
    case 'integer':
      return Number.isSafeInteger(Number(text)) ? Number(text) : text;
    case 'double':
      return Number.isFinite(Number(text)) ? Number(text) : text;
    case 'boolean':
      return text === 't';
    case 'json':
      return parseExactly(text);
    case 'timestamp':
      return text.replace(' ', 'T');
    case 'timestamptz':
      return text.replace(/ (.*?)(\+00)?$/, 'T$1Z');
    default:
      return text;
  }
}
