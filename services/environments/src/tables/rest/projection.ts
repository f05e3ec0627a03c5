import { mayRead } from '../policies/enforce.js';
import type { OrderBy } from '../queries/order.js';
import type { Table } from '../shape/shape.js';
import type { Selected } from '../statements/selection.js';
import type { Viewer } from '../statements/viewer.js';
import { badRequest, columnNamed, deeper, relationNamed, splitList, unknownField } from './fields.js';

export const field = (name: string, children: Selected[] = [], key = name): Selected => ({
  key,
  name,
  args: {},
  children,
});

/** Reads `id,total,buyer(name),buyer.email`. `*` is each column that the viewer may read. */
export function selectionOfText(viewer: Viewer, table: Table, text = '*', depth = 0): Selected[] {
  const selected = new Map<string, Selected>();
  const nested = new Map<string, string[]>();
  for (const item of splitList(text).map((each) => each.trim())) {
    const column = columnNamed(table, item);
    if (column) selected.set(item, field(column.field, [], item));
    else if (item === '*') {
      for (const each of table.columns.values())
        if (mayRead(viewer, table, each)) selected.set(each.name, field(each.field, [], each.name));
    } else {
      const [, name = item, inside, dotted] = /^([^.(]+)(?:\((.*)\)|\.(.+))$/s.exec(item) ?? [];
      nested.set(name, [...(nested.get(name) ?? []), inside ?? dotted ?? '*']);
    }
  }
  for (const [name, parts] of nested) {
    const relation = relationNamed(table, name);
    if (!relation) throw unknownField(table, name);
    const children = selectionOfText(viewer, relation.table, parts.join(), deeper(depth));
    selected.set(name, { ...field(relation.field, children, name), bare: true });
  }
  return [...selected.values()];
}

/** Reads `-total,buyer.name`. */
export function orderOfText(table: Table, text = ''): OrderBy[] {
  return splitList(text).map((item) => {
    const [, sign, path = '', suffix] = /^\s*([-+]?)(.*?)(?:[.:](asc|desc))?$/s.exec(item) ?? [];
    return orderAlong(table, path.split('.'), sign === '-' || suffix === 'desc' ? 'DESC' : 'ASC', 0);
  });
}

function orderAlong(
  table: Table,
  [name = '', ...rest]: string[],
  direction: 'ASC' | 'DESC',
  depth: number,
): OrderBy {
  const column = rest.length === 0 ? columnNamed(table, name) : undefined;
  if (column) return { [column.field]: direction };
  const relation = relationNamed(table, name);
  if (!relation) throw unknownField(table, name);
  if (relation.toMany) throw badRequest(`Rows cannot be sorted by "${name}", which is a list.`);
  return { [relation.field]: orderAlong(relation.table, rest, direction, deeper(depth)) };
}
