import { SYSTEM } from '@braid/access';
import type { GrantedOperation } from '@braid/calls';
import { type DocumentNode, getNamedType, parse, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import type { Resources } from '../../context.js';
import type { Environment } from '../../core/environment.js';
import { type BrokenOperation, deselectDependents, type Diff } from '../../schema/diff/diff.js';
import { applyEdits } from '../../schema/diff/proposal.js';
import type { Model } from '../../schema/model/model.js';
import { buildTableGraph, type TableGraph } from '../../tables/graphql/graph.js';
import { printTables } from '../../tables/graphql/sdl.js';
import { type ServedTables, tablesOf } from '../../tables/graphql/served-tables.js';
import { shapeTables, type Table } from '../../tables/shape/shape.js';
import { predictCatalog, type ViewColumns } from './predict-catalog.js';
import { lostReliances, reliancesOf, requiredInputsOf } from './reliances.js';

/** Adds to each change the partners' operations that it would break, which makes it a breaking one. */
export async function markBrokenOperations(
  resources: Resources,
  diff: Diff,
  source: Environment,
  { projectId, name: environment }: Environment,
): Promise<void> {
  if (diff.proposals.size === 0) return;
  const granted = await resources.call(SYSTEM, 'auth.listGrantedOperations', { projectId, environment });
  if (granted.length === 0) return;
  const [ours, theirs] = await Promise.all([
    tablesOf(resources, projectId, environment),
    tablesOf(resources, projectId, source.name),
  ]);
  const documents = new Map(
    granted.map(({ hash, document }) => [hash, parse(document, { noLocation: true })]),
  );
  const faultsAfter = faultFinder(diff, documents, ours, theirs);

  const dependencies = new Map(diff.changes.map(({ id, dependsOn }) => [id, dependsOn]));
  for (const item of [...diff.changes, ...diff.conflicts]) {
    const needed = new Set(dependencies.get(item.id));
    for (const id of needed) for (const more of dependencies.get(id) ?? []) needed.add(more);
    needed.delete(item.id);
    const [before, after] = [faultsAfter([...needed]), faultsAfter([...needed, item.id])];
    item.brokenOperations = granted.flatMap((operation) => {
      const reason = after.get(operation.hash)?.find((fault) => !before.get(operation.hash)?.includes(fault));
      return reason ? [toBroken(operation, reason)] : [];
    });
    item.isBreaking ||= item.brokenOperations.length > 0;
  }
  for (const change of diff.changes.filter(({ brokenOperations }) => brokenOperations.length > 0)) {
    change.selectedByDefault = false;
    change.hazards.push(...change.brokenOperations.map(hazardOf));
  }
  deselectDependents(diff.changes);
}

function toBroken(
  { name, hash, bundle, clientId, clientName, lastUsedAt }: GrantedOperation,
  reason: string,
): BrokenOperation {
  return { operation: name ?? hash, bundle, clientId, clientName, lastUsedAt, reason };
}

function hazardOf({ operation, bundle, clientName, clientId, lastUsedAt }: BrokenOperation): string {
  return `breaks ${operation} of ${bundle} for ${clientName} (${clientId}), ${lastUsedAt ? `last used ${lastUsedAt}` : 'never used'}`;
}

/** Returns the function that says, by hash, what is wrong with each operation once some changes are applied. */
function faultFinder(
  { source, target, proposals }: Diff,
  documents: Map<string, DocumentNode>,
  ours: ServedTables,
  theirs: ServedTables,
): (changeIds: string[]) => Map<string, string[]> {
  const tableIds = tablesNear(ours, [...documents.values()]).flatMap(({ name }) => ours.ids.get(name) ?? []);
  const viewColumns: ViewColumns = ({ id, attributes }) => {
    const [served, model] =
      attributes.definition === target.objects[id]?.attributes.definition ? [ours, target] : [theirs, source];
    return [...(served.tables.get(model.objects[id]?.attributes.name ?? '')?.columns.values() ?? [])];
  };
  const predict = (model: Model): Table[] => shapeTables('', predictCatalog(model, tableIds, viewColumns));
  const graphOf = (tables: Table[]): TableGraph => buildTableGraph(printTables(tables), tables);
  const describe = (tables: Table[]): string =>
    printTables(tables) + JSON.stringify(tables.map(({ columns }) => [...columns.values()]));

  const tablesNow = predict(target.objects);
  const graphNow = graphOf(tablesNow);
  const now = [...documents].map(([hash, document]) => ({
    hash,
    document,
    reliances: reliancesOf(graphNow.schema, document),
    required: requiredInputsOf(graphNow, document),
  }));
  // Most changes leave the schema of these tables as it is.
  const known = new Map([[describe(tablesNow), new Map<string, string[]>()]]);

  return (changeIds) => {
    const edits = changeIds.flatMap((id) => proposals.get(id)?.edits ?? []);
    const tables = edits.length > 0 ? predict(applyEdits(target.objects, source.objects, edits)) : tablesNow;
    const key = describe(tables);
    let faults = known.get(key);
    if (faults) return faults;
    const graph = graphOf(tables);
    faults = new Map(
      now.map(({ hash, document, reliances, required }) => [
        hash,
        [
          ...lostReliances(reliances, reliancesOf(graph.schema, document)),
          ...requiredInputsOf(graph, document).filter((each) => !required.includes(each)),
        ],
      ]),
    );
    known.set(key, faults);
    return faults;
  };
}

/** The tables that the documents use, and those related to them, oldest first. */
function tablesNear({ tables, graph }: ServedTables, documents: DocumentNode[]): Table[] {
  if (!graph) return [];
  const types = new TypeInfo(graph.schema);
  const typeNames = new Set<string>();
  const note = (): void => {
    for (const type of [types.getType(), types.getInputType()])
      if (type) typeNames.add(getNamedType(type).name);
  };
  for (const document of documents)
    visit(document, visitWithTypeInfo(types, { Field: note, ObjectField: note }));
  const used = [...tables.values()].filter(({ type }) =>
    [...typeNames].some((name) => name.startsWith(type)),
  );
  const near = new Set(
    used.flatMap((table) => [table, ...[...table.relations.values()].map((each) => each.table)]),
  );
  return [...tables.values()].filter((table) => near.has(table));
}
