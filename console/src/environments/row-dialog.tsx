import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Row } from '../api/client.js';
import { type Column, type Table, typeOf, usePlace } from '../session/environments.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Check, Input, Select, TextArea } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { textOf } from '../ui/values.js';
import { cellText, deleteRow, insertRow, storedValueOf, updateRow } from './table-operations.js';

/** As a form's field gives it back, which is with no carriage return. */
function textIn(column: Column, row: Row): string {
  return cellText(column, row[column.field]).replace(/\r\n?/g, '\n');
}

/** Only what was typed or changed, so that defaults apply and others' edits of other columns stay. */
function changesIn(form: FormValues, columns: Column[], row?: Row): Row {
  const entries = columns.flatMap((column): [string, unknown][] => {
    const { field } = column;
    const wasNull = row?.[field] === null;
    if (form.flag(`null:${field}`)) return wasNull ? [] : [[field, null]];
    const text = form.text(`value:${field}`);
    const isUnchanged = row ? !wasNull && text === textIn(column, row) : text === '';
    return isUnchanged ? [] : [[field, storedValueOf(column, text, row?.[field])]];
  });
  return Object.fromEntries(entries);
}

/** The grid may be read again under an open dialog, so each keeps the row that it was opened on. */
export function RowActions({ table, row: current }: { table: Table; row: Row }): ReactNode {
  const { environmentName } = usePlace();
  const [row, setRow] = useState(current);
  const hold = (): void => setRow(current);
  const key = table.columns
    .filter(({ name }) => table.primaryKey.includes(name))
    .map(({ name, field }) => `${name} ${textOf(row[field])}`);
  return (
    <>
      <RowDialog table={table} row={row} onOpen={hold} />
      <Confirm
        what="this row"
        trigger={<Trash2 />}
        loses={`The row with ${key.join(' and ')} will be lost, with any rows whose foreign keys cascade from it.`}
        onOpen={hold}
        act={() => deleteRow(environmentName, table, row)}
      />
    </>
  );
}

export function RowDialog({
  table,
  row,
  onOpen,
}: {
  table: Table;
  row?: Row;
  onOpen?: () => void;
}): ReactNode {
  const { environmentName } = usePlace();
  const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
  if (columns.length === 0) return null;
  async function save(form: FormValues): Promise<void> {
    const values = changesIn(form, columns, row);
    if (!row) await insertRow(environmentName, table, values);
    else if (Object.keys(values).length > 0) await updateRow(environmentName, table, row, values);
  }
  return (
    <FormDialog
      title={row ? 'Edit row' : 'Insert row'}
      trigger={row && <Pencil />}
      look={row ? 'quiet' : 'primary'}
      onOpen={onOpen}
      onSubmit={save}
    >
      {columns.map((column) => (
        <CellField key={column.field} column={column} row={row} />
      ))}
    </FormDialog>
  );
}

function CellField({ column, row }: { column: Column; row?: Row }): ReactNode {
  const { name, field, type, labels, isArray, notNull, hasDefault } = column;
  const [isNull, setNull] = useState(row?.[field] === null);
  const text = row ? textIn(column, row) : '';
  const shared = {
    label: name,
    // A field named `nodeName`, say, would hide that property of its form.
    name: `value:${field}`,
    defaultValue: text,
    disabled: isNull,
    hint: isArray ? `${typeOf(column)}, as a JSON list` : typeOf(column),
  };
  const options = isArray ? null : type === 'Boolean' ? ['true', 'false'] : labels;
  const isLong = type === 'JSON' || text.includes('\n') || text.length > 80;
  const placeholder = row ? undefined : hasDefault ? 'Default' : notNull ? 'Required' : 'Null';
  return (
    <div className="row">
      <div className="grow">
        {options ? (
          <Select {...shared} options={row ? options : [['', placeholder ?? ''], ...options]} />
        ) : isLong ? (
          <TextArea {...shared} placeholder={placeholder} />
        ) : (
          <Input {...shared} placeholder={placeholder} />
        )}
      </div>
      {(row ?? hasDefault) && !notNull && (
        <Check
          label="Null"
          aria-label={`${name} is null`}
          name={`null:${field}`}
          checked={isNull}
          onChange={({ target }) => setNull(target.checked)}
        />
      )}
    </div>
  );
}
