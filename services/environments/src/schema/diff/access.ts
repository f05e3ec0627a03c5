import { type Graph, graphOf } from '../model/graph.js';
import { type AttributeName, displayName, type Model, type SchemaObject } from '../model/model.js';
import { ruleOf } from '../model/table-policy.js';
import { referencesIn } from '../model/template.js';
import { changedAttributes } from '../plan/impact.js';
import { isWidening } from '../plan/type-change.js';
import {
  cascadesOf,
  isBehindPolicy,
  isFilteredBy,
  overloadsExposedFunction,
  pointsAtWritableRows,
} from './exposure.js';
import { isWithin } from './narrower-rule.js';
import { withAttributes } from './proposal.js';
import { showAttributes, showDefinition } from './show.js';

/** A change to what decides who reaches which rows. */
export interface AccessChange {
  objectName: string;
  oldRule: string;
  newRule: string;
  /** False only where nobody can reach more afterwards. */
  widensAccess: boolean;
}

interface Sides {
  before: SchemaObject | undefined;
  after: SchemaObject | undefined;
  from: Model;
  to: Model;
}

type Verdict = Omit<AccessChange, 'objectName'> | undefined;

/** What reaching the model `to` does to access through one object, or through just some of its attributes. */
export type AccessChangeFinder = (
  to: Model,
  objectId: string,
  only?: AttributeName[],
) => AccessChange | undefined;

export function accessChangeFinder(from: Model): AccessChangeFinder {
  let graph: Graph | undefined;
  const graphBefore = (): Graph => (graph ??= graphOf(from));
  return (to, id, only) => {
    const before = from[id];
    const sides = { before, after: only && before ? withAttributes(before, to[id], only) : to[id], from, to };
    const object = sides.after ?? sides.before;
    const verdict = object && judge(object, sides, graphBefore);
    return verdict && { objectName: displayName(sides.after ? to : from, object), ...verdict };
  };
}

/** Both models must use the same ids. */
export function accessChanges(from: Model, to: Model): AccessChange[] {
  const find = accessChangeFinder(from);
  return Object.keys({ ...from, ...to })
    .flatMap((id) => find(to, id) ?? [])
    .sort((a, b) => a.objectName.localeCompare(b.objectName));
}

function judge({ kind }: SchemaObject, sides: Sides, graphBefore: () => Graph): Verdict {
  const { before, after, from, to } = sides;
  if (before && after && kind === 'table') return judgeTable(before, after, sides);
  if (before && after && kind === 'column') return judgeColumn(before, after, sides, graphBefore);
  if (before?.attributes.definition === after?.attributes.definition) return undefined;
  if (kind === 'tablePolicy') return judgeTablePolicy(sides);
  if (kind === 'policy') return judgeRowSecurityPolicy(sides);
  if (!after) return undefined;

  const widensAccess = opensByDefinition(before, after, graphBefore);
  if (!widensAccess) return undefined;
  return {
    oldRule: before ? showDefinition(from, before) : 'none',
    newRule: showDefinition(to, after),
    widensAccess,
  };
}

/** What a view selects, or a function answers, is part of each rule that rests on it. No rule checks a cascade. */
function opensByDefinition(
  before: SchemaObject | undefined,
  after: SchemaObject,
  graphBefore: () => Graph,
): boolean {
  const { id, kind, parent = '' } = after;
  if (kind === 'function' && !before) return overloadsExposedFunction(graphBefore(), after);
  if (kind === 'function' || kind === 'view')
    return before !== undefined && isBehindPolicy(graphBefore(), id);
  const addsCascade = cascadesOf(after).some((action) => !cascadesOf(before).includes(action));
  return addsCascade && parent in graphBefore().model && pointsAtWritableRows(graphBefore(), after);
}

/** These decide which values a column has, or how they compare. */
const DECIDING: AttributeName[] = ['type', 'collation', 'generated', 'default'];

function judgeColumn(
  before: SchemaObject,
  after: SchemaObject,
  { from, to }: Sides,
  graphBefore: () => Graph,
): Verdict {
  const keepsValues = isWidening(before.attributes.type ?? '', after.attributes.type ?? '');
  const changed = changedAttributes(before, after).filter(
    (name) => DECIDING.includes(name) && !(name === 'type' && keepsValues),
  );
  if (changed.length === 0 || !isFilteredBy(graphBefore(), before.id)) return undefined;
  return {
    oldRule: showAttributes(from, before.id, changed),
    newRule: showAttributes(to, after.id, changed),
    widensAccess: true,
  };
}

function judgeTablePolicy({ before, after, from, to }: Sides): Verdict {
  const show = (model: Model, policy: SchemaObject | undefined): string => {
    if (!policy) return 'no access';
    const { filter, columns } = ruleOf(model, policy);
    const rows = filter ? `rows where ${JSON.stringify(filter)}` : 'every row';
    return `${rows}; ${columns ? (columns.length > 0 ? `columns ${columns.join(', ')}` : 'no column') : 'every column'}`;
  };
  const widensAccess = after !== undefined && !(before && isWithin(after, before));
  return { oldRule: show(from, before), newRule: show(to, after), widensAccess };
}

function judgeRowSecurityPolicy({ before, after, from, to }: Sides): Verdict {
  const isRestrictive = ({ attributes }: SchemaObject): boolean =>
    attributes.definition?.startsWith('AS RESTRICTIVE') === true;
  const permits = after !== undefined && !isRestrictive(after);
  const restricted = before !== undefined && isRestrictive(before) && Boolean(to[before.parent ?? '']);
  return {
    oldRule: before ? showDefinition(from, before) : 'no policy',
    newRule: after ? showDefinition(to, after) : 'no policy',
    widensAccess: permits || restricted,
  };
}

function judgeTable(before: SchemaObject, after: SchemaObject, { from, to }: Sides): Verdict {
  const levelOf = ({ attributes }: SchemaObject): number =>
    attributes.rowSecurity ? (attributes.forceRowSecurity ? 2 : 1) : 0;
  const show = (table: SchemaObject): string =>
    `row security ${['off', 'on', 'forced'][levelOf(table)] ?? ''}`;
  if (levelOf(before) !== levelOf(after))
    return { oldRule: show(before), newRule: show(after), widensAccess: levelOf(after) < levelOf(before) };

  const parent = to[referencesIn(after.attributes.partitionOf)[0] ?? ''];
  const isAttached = parent && before.attributes.partitionOf !== after.attributes.partitionOf;
  if (
    !isAttached ||
    !Object.values(from).some((each) => each.kind === 'tablePolicy' && each.parent === parent.id)
  )
    return undefined;
  const newRule = `its rows are also reached by the policies of ${parent.attributes.name}`;
  return { oldRule: 'its rows are reached by its own policies', newRule, widensAccess: true };
}
