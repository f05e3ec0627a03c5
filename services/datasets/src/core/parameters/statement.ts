import type { Dialect, Statement } from '../../drivers/driver.js';
import type { Bound, InputType, Plain } from './inputs.js';

/** SQL, with its values kept apart from its text. `needsType` is for a place from which PostgreSQL cannot tell one. */
export type Part = string | { parameter: string; needsType?: boolean } | Bound;

function postgresCast(type: InputType, value: Plain | null, needsType?: boolean): string {
  if (type === 'string') return needsType ? '::text' : '';
  if (type !== 'number') return type === 'datetime' ? '::timestamptz' : `::${type}`;
  if (value !== null && !/^-?\d{1,18}$/.test(String(value))) return '::numeric';
  // `date - 7` takes no wider integer.
  return Math.abs(Number(value)) < 2 ** 31 ? '::integer' : '::bigint';
}

function mysqlPlaceholder(type: InputType, value: Plain | null): string {
  if (type === 'number' && typeof value === 'string')
    return `CAST(? AS DECIMAL(65, ${Math.min(value.split('.')[1]?.length ?? 0, 30)}))`;
  return { date: 'CAST(? AS DATE)', datetime: 'CAST(? AS DATETIME(6))' }[type as string] ?? '?';
}

function render(
  parts: Part[],
  bound: Map<string, Bound>,
  dialect: Dialect,
  write: (value: Plain | null, type: InputType, needsType?: boolean) => string,
): string {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    const found = 'parameter' in part ? bound.get(part.parameter) : part;
    if (!found) return `:${'parameter' in part ? part.parameter : ''}`;
    const inDialect = (value: Plain | null): Plain | null =>
      dialect === 'mysql' && found.type === 'datetime' && value
        ? String(value).replace('T', ' ').replace('Z', '')
        : value;
    return [found.value]
      .flat()
      .map((value) => write(inDialect(value), found.type, 'needsType' in part && part.needsType))
      .join(', ');
  });
  return pieces.join('');
}

export function toStatement(parts: Part[], bound: Map<string, Bound>, dialect: Dialect): Statement {
  const values: unknown[] = [];
  const text = render(parts, bound, dialect, (value, type, needsType) => {
    const number = values.push(value);
    return dialect === 'mysql'
      ? mysqlPlaceholder(type, value)
      : `$${number}${postgresCast(type, value, needsType)}`;
  });
  return { text, values };
}

/** With the values written in, for people to read. This is never what runs. */
export function toReadable(parts: Part[], bound: Map<string, Bound>, dialect: Dialect): string {
  return render(parts, bound, dialect, (value, type) => {
    if (value === null) return 'NULL';
    if (type === 'number' || type === 'boolean') return String(value).replace(/^-.*/, '($&)');
    return `'${String(value).replace(dialect === 'mysql' ? /['\\]/g : /'/g, '$&$&')}'`;
  });
}
