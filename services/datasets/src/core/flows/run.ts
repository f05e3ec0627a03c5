import { BraidError, causeOf, refuse } from '@braid/errors';
import type { DatasetsContext } from '../../context.js';
import { whereSql } from '../../search/duckdb/where.js';
import { type Relation, relationOf, type Table, tableOf } from '../../storage/table.js';
import type { Other, Step } from '../content/flow-steps.js';
import { openDataset } from '../content/open-dataset.js';
import { compileFlow, select } from './compile.js';

/** A flow's SQL, and the tables that it reads. */
export interface Plan {
  relation: Relation;
  tables: [Table, ...Table[]];
}

export type OpenOther = (other: Other) => Promise<Plan>;

/** Another dataset as the caller may read it, calculated fields included. */
export async function openOtherDataset(context: DatasetsContext, { datasetId }: Other): Promise<Plan> {
  if (datasetId === undefined) refuse("A dataset's flow can read only other datasets. Give datasetId.");
  const { view, rowFilter } = await openDataset(context, datasetId);
  return {
    tables: view.tables,
    relation: select('rows.n', view.fields, `FROM (${view.sql}) AS rows WHERE ${whereSql(rowFilter)}`),
  };
}

export const planOf = (table: Table): Plan => ({ relation: relationOf(table), tables: [table] });

export async function planFlow(
  context: DatasetsContext,
  source: Plan,
  steps: Step[],
  open: OpenOther = (other) => openOtherDataset(context, other),
): Promise<Plan> {
  const tables: Plan['tables'] = [...source.tables];
  const relation = await compileFlow(source.relation, steps, async (other) => {
    const plan = await open(other);
    tables.push(...plan.tables);
    return plan.relation;
  });
  return { relation, tables };
}

export async function storePlan(
  { segments }: DatasetsContext,
  datasetId: string,
  { relation, tables }: Plan,
): Promise<Table> {
  const ordered = { ...relation, sql: `FROM (${relation.sql}) ORDER BY n` };
  const segment = await segments
    .using(tables, () => segments.write(datasetId, ordered))
    .catch((error: unknown) => {
      if (!/^(Conversion|Out of Range)/.test(causeOf(error))) throw error;
      throw new BraidError('VALIDATION_FAILED', `The flow failed: ${causeOf(error).split('\n', 1).join()}`);
    });
  return tableOf([segment]);
}

/** What a dataset with this source and flow shows. */
export async function runFlow(
  context: DatasetsContext,
  datasetId: string,
  source: Table,
  steps: Step[],
): Promise<Table> {
  if (steps.length === 0 || source.columns.length === 0) return source;
  return storePlan(context, datasetId, await planFlow(context, planOf(source), steps));
}
