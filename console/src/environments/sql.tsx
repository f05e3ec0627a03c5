import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { request, type Row } from '../api/client.js';
import { useAction } from '../api/data.js';
import { ExecuteSqlDocument } from '../generated/graphql.js';
import { typeOf, usePlace, useTables } from '../session/environments.js';
import { Problem } from '../ui/boundary.js';
import { Grid } from '../ui/grid.js';
import { Toolbar } from '../ui/page.js';
import { SqlEditor } from '../ui/sql-editor.js';
import { plural } from '../ui/values.js';

export function Sql(): ReactNode {
  const place = usePlace();
  const tables = useTables(place).map(({ name, columns }) => ({
    name,
    columns: columns.map((column) => ({ name: column.name, type: typeOf(column) })),
  }));
  // The script outlasts a visit to another view.
  const key = `braid-sql/${place.projectId}/${place.environmentName}`;
  const script = (): string => sessionStorage.getItem(key) ?? '';
  const { mutate, data, error, isPending } = useAction(() =>
    request(ExecuteSqlDocument, { input: { ...place, sql: script() } }),
  );
  const run = (): void => {
    if (!isPending) mutate();
  };
  const rows = (data?.executeSql.rows ?? []) as Row[];
  const names = data?.executeSql.columns ?? [];
  const repeated = new Set(names.filter((name, index) => names.indexOf(name) !== index));
  const columns = [...new Set(names)].map((name) => ({
    name,
    isNumber: typeof rows[0]?.[name] === 'number',
  }));

  return (
    <>
      <SqlEditor
        tables={tables}
        initial={script()}
        onChange={(text) => sessionStorage.setItem(key, text)}
        onRun={run}
        placeholder="CREATE TABLE notes (id serial PRIMARY KEY, body text NOT NULL);"
      />
      <Toolbar about="The script runs as one transaction. Ctrl-Enter runs it.">
        <button className="primary" aria-busy={isPending} onClick={run}>
          <Play /> Run
        </button>
      </Toolbar>
      <Problem error={error} />
      {repeated.size > 0 && (
        <p className="notice warning">
          Several columns are named {[...repeated].join(', ')}, and only the last shows. Rename them with AS.
        </p>
      )}
      {rows.length > 0 && <Grid label="Result" columns={columns} rows={rows} />}
      {data && (
        <p className="notice success" role="status">
          Done. {plural(data.executeSql.rowCount, 'row')} in the last statement.
        </p>
      )}
    </>
  );
}
