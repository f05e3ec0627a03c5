import type { Field } from '../../storage/field.js';
import type { Table } from '../../storage/table.js';
import type { Step } from './flow-steps.js';
import { syncFields } from './sync-fields.js';

/** What a dataset holds. It is one JSON value, so that a search reads a whole version of it in one lookup. */
export interface Content {
  /** The rows as they came. */
  source: Table;
  /** What the flow made of them when it last ran. */
  rows: Table;
  fields: Field[];
  flow: Step[];
  /** For source columns that the flow leaves out: their fields, and the names of those that were deleted. */
  setAside?: { fields: Field[]; deleted: string[] };
}

const NO_ROWS: Table = { generation: 'none', columns: [], segments: [] };

export const NO_CONTENT: Content = { source: NO_ROWS, rows: NO_ROWS, fields: [], flow: [] };

export function contentOf({ content }: { content: unknown }): Content {
  return { ...NO_CONTENT, ...(content as Partial<Content> | null) };
}

/**
 * New rows with fields to match. A deleted field stays away, and one that a flow hid comes back as it was.
 * With `prunes`, a field goes when its column has gone.
 */
export function withRows(content: Content, source: Table, rows: Table, prunes = true): Omit<Content, 'flow'> {
  const { fields: waiting = [], deleted: gone = [] } = content.setAside ?? {};
  const named = new Set(content.fields.map(({ name }) => name));
  const deleted = new Set([...namesIn(content.rows), ...gone].filter((name) => !named.has(name)));
  const [shown, stored] = [namesIn(rows), namesIn(source)];
  const known = [...content.fields, ...waiting.filter(({ name }) => !named.has(name))];
  const current = known.filter(({ name }) => named.has(name) || shown.has(name));
  const fields = syncFields(current, rows.columns, { deleted, prunes });
  const isHidden = (name: string): boolean => stored.has(name) && !shown.has(name);
  const setAside = {
    fields: known.filter((field) => isHidden(field.name) && !fields.includes(field)),
    deleted: [...deleted].filter(isHidden),
  };
  return { source, rows, fields, setAside };
}

const namesIn = ({ columns }: Table): Set<string> => new Set(columns.map(({ name }) => name));
