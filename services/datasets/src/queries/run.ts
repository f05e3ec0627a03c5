import { randomUUID } from 'node:crypto';
import { bindParameters, parameterNamesOf } from '@braid/criteria';
import type { DatasetsContext } from '../context.js';
import type { Step } from '../core/content/flow-steps.js';
import {
  type OpenOther,
  openOtherDataset,
  type Plan,
  planFlow,
  planOf,
  storePlan,
} from '../core/flows/run.js';
import type { StoredDatasource } from '../core/ownership/kinds.js';
import { bindInputs, type Bound } from '../core/parameters/inputs.js';
import { parametersIn, parseSql } from '../core/parameters/parse-sql.js';
import { type Part, toStatement } from '../core/parameters/statement.js';
import { collect, storeRows } from '../datasources/collect-rows.js';
import { columnsOf } from '../datasources/columns.js';
import { readFrom } from '../datasources/connect.js';
import { dialectOf } from '../datasources/connection.js';
import type { QueryResults } from '../datasources/query-results.js';
import type { Consumer } from '../drivers/driver.js';
import type { Limits } from '../drivers/pools.js';
import { parsePage } from '../search/dsl/page.js';
import { Scope } from '../search/dsl/scope.js';
import { ALL } from '../search/model.js';
import { viewOver } from '../search/view.js';
import { keepOnly } from '../storage/parts.js';
import type { Table } from '../storage/table.js';
import { type Definition, laterSteps, openDatasource, readsSql } from './definition.js';
import { compileI5, i5Parameters, withLinkFields } from './i5-ql.js';

/** A definition with its values. */
export interface Run {
  definition: Definition;
  bound: Map<string, Bound>;
  limits: Limits;
}

export interface Compiled {
  datasource: StoredDatasource;
  parts: Part[];
}

/** The SQL that gives the first rows. Undefined for a flow that begins with a dataset. */
export async function compileSource(
  context: DatasetsContext,
  definition: Definition,
  bound: Run['bound'],
): Promise<Compiled | undefined> {
  const [first] = definition.flow;
  const sql =
    definition.language === 'sql'
      ? definition.payload.sql
      : first?.type === 'source'
        ? first.query
        : undefined;
  if (definition.language === 'flow' && sql === undefined) return undefined;
  const datasource = await openDatasource(context, definition, definition.datasourceId);
  const dialect = dialectOf(datasource);
  if (definition.language !== 'i5-ql') return { datasource, parts: parseSql(sql ?? '', dialect) };
  return {
    datasource,
    parts: compileI5(
      await withLinkFields(definition.payload, () => columnsOf(context, datasource)),
      bound,
      dialect,
    ),
  };
}

/** The parameters that the definition names, whether it declares them or not. */
export async function parametersOf(context: DatasetsContext, definition: Definition): Promise<string[]> {
  const names = definition.language === 'i5-ql' ? i5Parameters(definition.payload) : [];
  const own =
    definition.language === 'sql'
      ? [{ query: definition.payload.sql, datasourceId: definition.datasourceId }]
      : [];
  for (const { query, datasourceId = null } of [...own, ...definition.flow.filter(readsSql)])
    names.push(
      ...parametersIn(parseSql(query, dialectOf(await openDatasource(context, definition, datasourceId)))),
    );
  names.push(...parameterNamesOf(definition.flow.filter(({ type }) => type === 'filter')));
  return [...new Set(names)];
}

export async function prepare(
  context: DatasetsContext,
  definition: Definition,
  params: Record<string, unknown> | undefined,
  limits: Limits,
): Promise<Run> {
  return {
    definition,
    limits,
    bound: bindInputs(definition.inputs, await parametersOf(context, definition), params),
  };
}

export function reader(
  context: DatasetsContext,
  { bound, limits }: Run,
  { datasource, parts }: Compiled,
): (consume: Consumer) => Promise<void> {
  return (consume) =>
    readFrom(context, datasource, toStatement(parts, bound, dialectOf(datasource)), limits, consume);
}

/** Stores the rows of each source under `datasetId`, and plans the steps over them. */
async function plan(context: DatasetsContext, run: Run, datasetId: string): Promise<Plan> {
  const { definition, bound } = run;
  const stored = async (compiled: Compiled): Promise<Plan> =>
    planOf(await storeRows(context, datasetId, reader(context, run, compiled)));
  const open: OpenOther = async (other) => {
    if (other.query === undefined) return openOtherDataset(context, other);
    const datasource = await openDatasource(context, definition, other.datasourceId ?? null);
    return stored({ datasource, parts: parseSql(other.query, dialectOf(datasource)) });
  };
  const compiled = await compileSource(context, definition, bound);
  const [first] = definition.flow;
  const source = compiled ? await stored(compiled) : await open(first?.type === 'source' ? first : {});
  const steps = laterSteps(definition).flatMap((step): Step[] => {
    if (step.type !== 'filter') return [step];
    const valueOf = (name: string): unknown => bound.get(name)?.value;
    // As in i5-QL, a filter whose optional parameter has no value is left out.
    return parameterNamesOf(step).map(valueOf).includes(null) ? [] : [bindParameters(step, valueOf)];
  });
  return planFlow(context, source, steps, open);
}

export async function runToTable(context: DatasetsContext, run: Run, datasetId: string): Promise<Table> {
  const planned = await plan(context, run, datasetId);
  return run.definition.flow.length === 0 ? planned.tables[0] : storePlan(context, datasetId, planned);
}

export async function runToResults(context: DatasetsContext, run: Run, limit: number): Promise<QueryResults> {
  const compiled =
    run.definition.flow.length === 0 && (await compileSource(context, run.definition, run.bound));
  if (compiled) return collect(limit, reader(context, run, compiled));

  const datasetId = randomUUID();
  try {
    const { relation, tables } = await plan(context, run, datasetId);
    const view = { ...viewOver(relation), datasetId, tables };
    const page = parsePage(new Scope(view), { from: 0, size: limit, _source: true });
    const { hits, total } = await context.scanner.search(view, { query: ALL, page, aggregations: [] });
    const fields = view.fields.map(({ name, dataType }) => ({ name, dataType }));
    return {
      rows: hits.map(({ record }) => record),
      rowCount: hits.length,
      fields,
      truncated: total > hits.length,
    };
  } finally {
    await keepOnly(context.prisma, datasetId, []);
  }
}
