import type { Action, Session } from '../client/session.js';
import { exitCodes } from '../exit.js';
import { paint, printable } from '../terminal/output.js';
import { ACCESS_CHANGE_FIELDS, type AccessChange, describeRules } from './access-changes.js';

const RISK_FIELDS = `hazards accessChanges { ${ACCESS_CHANGE_FIELDS} }`;
export const CHANGE_FIELDS = `id changeType objectName table sql isBreaking selectedByDefault dependsOn ${RISK_FIELDS}`;

export interface Change {
  id: string;
  changeType: string;
  objectName: string;
  table: string | null;
  sql: string;
  isBreaking: boolean;
  selectedByDefault: boolean;
  dependsOn: string[];
  hazards: string[];
  accessChanges: AccessChange[];
}

export interface Conflict extends Pick<Change, 'id' | 'objectName' | 'table' | 'hazards' | 'accessChanges'> {
  source: string;
  target: string;
}

export interface Diff {
  changes: Change[];
  conflicts: Conflict[];
  unsupported: string[];
  fingerprint: string;
}

export function fetchDiff(
  { ask }: Session,
  sourceEnvironment: string,
  targetEnvironment: string,
): Promise<Diff> {
  const operation = `query ($input: EnvironmentDiffInput!) { environmentDiff(input: $input) {
    changes { ${CHANGE_FIELDS} } conflicts { id objectName table source target ${RISK_FIELDS} } unsupported fingerprint } }`;
  return ask<Diff>('Comparing', operation, { input: { sourceEnvironment, targetEnvironment } });
}

/** Each table with its conflicts and changes, and last what belongs to no table. */
export function byTable({
  changes,
  conflicts,
}: Diff): { title: string; changes: Change[]; conflicts: Conflict[] }[] {
  const tables = new Set([...changes, ...conflicts].map(({ table }) => table));
  const named = [...tables].filter((table) => table !== null).sort();
  return [...named, ...(tables.has(null) ? [null] : [])].map((table) => ({
    title: paint('bold', table === null ? 'Other objects' : `Table ${printable(table)}`),
    changes: changes.filter((change) => change.table === table),
    conflicts: conflicts.filter((conflict) => conflict.table === table),
  }));
}

/** Red when breaking, yellow with a hazard, and otherwise green. The words say the same without colour. */
export function describeChange({ changeType, objectName, isBreaking, hazards }: Change): string {
  const warnings = [...(isBreaking ? ['breaking'] : []), ...hazards];
  const colour = hazards.length > 0 ? 'yellow' : 'green';
  const text = `${changeType} ${objectName}${warnings.length > 0 ? ` (${warnings.join(', ')})` : ''}`;
  return paint(isBreaking ? 'red' : colour, printable(text));
}

export function describeConflict({ objectName, hazards }: Conflict): string {
  const risks = hazards.length > 0 ? ` (if the source's side is taken: ${hazards.join(', ')})` : '';
  return paint('magenta', `CONFLICT ${printable(objectName)}${risks}`);
}

export function sidesOf({ source, target }: Conflict): string {
  return printable(`In the source, ${source}\nIn the target, ${target}`);
}

export function detailsOf({ sql, accessChanges }: Change): string {
  return [printable(sql), ...accessChanges.map(describeRules)].join('\n');
}

const indent = (text: string): string => text.replace(/^/gm, '      ');

function formatDiff(diff: Diff): string {
  const groups = byTable(diff).map(({ title, changes, conflicts }) =>
    [
      title,
      ...conflicts.map(
        (each) => `  [ ] ${describeConflict(each)}  ${paint('dim', each.id)}\n${indent(sidesOf(each))}`,
      ),
      ...changes.map((each) => {
        const needs = each.dependsOn.length > 0 ? `, needs ${each.dependsOn.join(', ')}` : '';
        const box = each.selectedByDefault ? '[x]' : '[ ]';
        return `  ${box} ${describeChange(each)}  ${paint('dim', each.id + needs)}\n${indent(detailsOf(each))}`;
      }),
    ].join('\n'),
  );
  const unsupported = diff.unsupported
    .map((name) => paint('yellow', `Cannot be merged: ${printable(name)}`))
    .join('\n');
  const summary =
    groups.length > 0 ? `[x] is selected by default. Fingerprint: ${diff.fingerprint}` : 'Nothing to merge.';
  return [...groups, unsupported, summary].filter(Boolean).join('\n\n');
}

export const diff: Action = async (session, [source = '', target = '']) => {
  const found = await fetchDiff(session, source, target);
  const differs = found.changes.length + found.unsupported.length > 0 ? exitCodes.differs : 0;
  const exitCode = found.conflicts.length > 0 ? exitCodes.conflict : differs;
  return { json: found, text: formatDiff(found), exitCode: session.options.exitCode ? exitCode : 0 };
};
