import { Eye, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useRows } from '../api/rows.js';
import { type Table, typeOf, useMayWrite, usePlace, useTables } from '../session/environments.js';
import { Boundary } from '../ui/boundary.js';
import { Filters, useFilters } from '../ui/filters.js';
import { Grid } from '../ui/grid.js';
import { useParam } from '../ui/location.js';
import { Empty, Toolbar } from '../ui/page.js';
import { plural } from '../ui/values.js';
import { NoTables } from './no-tables.js';
import { RowActions, RowDialog } from './row-dialog.js';
import { cellText, filterFieldOf, NUMBERS, readRows } from './table-operations.js';

export function Rows(): ReactNode {
  const tables = useTables(usePlace());
  const [name] = useParam('table');
  const { search } = useLocation();
  const mayWrite = useMayWrite();
  const table = tables.find((each) => each.name === name) ?? tables[0];
  if (!table) return <NoTables />;
  return (
    <div className="split">
      <nav className="choices" aria-label="Tables">
        {tables.map((each) => (
          <Link key={each.name} to={`?table=${encodeURIComponent(each.name)}`} aria-current={each === table}>
            {each.isView ? <Eye /> : <Table2 />}
            {each.name}
          </Link>
        ))}
      </nav>
      <div className="stack" key={table.name}>
        <Toolbar about={<Filters fields={table.columns.map(filterFieldOf)} />}>
          {mayWrite && !table.isView && <RowDialog table={table} />}
        </Toolbar>
        <Boundary about={search}>
          <TableGrid table={table} />
        </Boundary>
      </div>
    </div>
  );
}

function TableGrid({ table }: { table: Table }): ReactNode {
  const { environmentName } = usePlace();
  const [filters] = useFilters();
  const [sort, setSort] = useParam('sort');
  const mayEdit = useMayWrite() && table.primaryKey.length > 0;
  const { total, ...page } = useRows<string>(['table', environmentName, table, filters, sort], (after) =>
    readRows(environmentName, table, { filters, sort, after }),
  );
  if (total === 0)
    return (
      <Empty title="No rows">
        {filters.length > 0 ? 'None match. Remove a filter.' : 'Insert one here, by SQL, or through the API.'}
      </Empty>
    );

  const columns = table.columns.map((column) => ({
    name: column.field,
    label: column.name,
    note: typeOf(column),
    format: (value: unknown) => cellText(column, value),
    isNumber: NUMBERS.includes(column.type),
  }));
  return (
    <>
      <Grid
        {...page}
        label={table.name}
        columns={columns}
        sort={sort}
        onSort={setSort}
        rowActions={mayEdit ? (row) => <RowActions table={table} row={row} /> : undefined}
      />
      <small>{plural(total, 'row')}</small>
    </>
  );
}
