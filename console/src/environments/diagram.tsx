import { graphlib, layout } from '@dagrejs/dagre';
import { KeyRound, Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { pathOf, type Table, typeOf, usePlace, useTables } from '../session/environments.js';
import { NoTables } from './no-tables.js';

const WIDTH = 230;
const HEAD = 36;
const LINE = 26;
const MARGIN = 28;

interface Box {
  table: Table;
  left: number;
  top: number;
  height: number;
}

function arrange(tables: Table[]): Box[] {
  const graph = new graphlib.Graph().setGraph({
    rankdir: 'RL',
    nodesep: 32,
    ranksep: 100,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  const nodes = tables.map((table) => ({
    table,
    width: WIDTH,
    height: HEAD + LINE * table.columns.length + 6,
    x: 0,
    y: 0,
  }));
  const idOf = (name: string): string => String(tables.findIndex((table) => table.name === name));
  for (const node of nodes) graph.setNode(idOf(node.table.name), node);
  for (const { name, foreignKeys } of tables)
    for (const { table } of foreignKeys) graph.setEdge(idOf(name), idOf(table), {});
  layout(graph);
  return nodes.map(({ table, x, y, height }) => ({
    table,
    height,
    left: x - WIDTH / 2,
    top: y - height / 2,
  }));
}

function heightOf({ table, top }: Box, column?: string): number {
  return top + HEAD + LINE * (table.columns.findIndex(({ name }) => name === column) + 0.5) + 3;
}

/** From a foreign key's column to the one that it refers to, leaving each box on the side that faces the other. */
function curve(from: Box, fromY: number, to: Box, toY: number): string {
  const [leaves, arrives] = [from.left > to.left ? -1 : 1, to.left > from.left ? -1 : 1];
  const [fromX, toX] = [from.left + (leaves > 0 ? WIDTH : 0), to.left + (arrives > 0 ? WIDTH : 0)];
  return `M${fromX} ${fromY} C${fromX + 50 * leaves} ${fromY} ${toX + 50 * arrives} ${toY} ${toX} ${toY}`;
}

export function Diagram(): ReactNode {
  const tables = useTables(usePlace());
  if (tables.length === 0) return <NoTables />;
  const parents = new Set(tables.flatMap(({ foreignKeys }) => foreignKeys.map(({ table }) => table)));
  const isRelated = ({ name, foreignKeys }: Table): boolean => foreignKeys.length > 0 || parents.has(name);
  // The layout would put all tables that have no relation into one long column.
  return (
    <div className="diagram">
      {parents.size > 0 && <Relations boxes={arrange(tables.filter(isRelated))} />}
      <section>
        {tables.map((table) => !isRelated(table) && <TableCard key={table.name} table={table} />)}
      </section>
    </div>
  );
}

function Relations({ boxes }: { boxes: Box[] }): ReactNode {
  const size = {
    width: Math.max(...boxes.map(({ left }) => left)) + WIDTH + 2 * MARGIN,
    height: Math.max(...boxes.map(({ top, height }) => top + height)) + MARGIN,
  };
  const curves = boxes.flatMap((from) =>
    from.table.foreignKeys.flatMap(({ table, columns, references }) =>
      boxes
        .filter((to) => to.table.name === table)
        .map((to) => curve(from, heightOf(from, columns[0]), to, heightOf(to, references[0]))),
    ),
  );

  return (
    <div style={size}>
      <svg {...size} aria-hidden>
        {curves.map((path, index) => (
          <path key={index} d={path} />
        ))}
      </svg>
      {boxes.map(({ table, ...position }) => (
        <TableCard key={table.name} table={table} position={position} />
      ))}
    </div>
  );
}

function TableCard({ table, position }: { table: Table; position?: Omit<Box, 'table'> }): ReactNode {
  const place = usePlace();
  return (
    <article style={{ ...position, width: WIDTH }}>
      <Link to={`${pathOf(place.environmentName)}/rows?table=${encodeURIComponent(table.name)}`}>
        {table.name}
      </Link>
      {table.columns.map((column) => {
        const parent = table.foreignKeys.find(({ columns }) => columns.includes(column.name))?.table;
        return (
          <p key={column.name}>
            <span>{column.name}</span>
            {table.primaryKey.includes(column.name) && <KeyRound role="img" aria-label="primary key" />}
            {parent && <Link2 role="img" aria-label={`refers to ${parent}`} />}
            <small>{typeOf(column)}</small>
          </p>
        );
      })}
    </article>
  );
}
