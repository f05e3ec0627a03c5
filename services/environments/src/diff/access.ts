import { type Graph, graphOf } from '../model/graph.js';
import { type AttributeName, displayName, type Model, objectIn, type SchemaObject } from '../model/model.js';
import { ruleOf } from '../model/table-policy.js';
import { referencesIn } from '../model/template.js';
import { isWithin } from './narrower-rule.js';
import { withAttributes } from './proposal.js';
import { showDefinition } from './show.js';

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
  const isExposed = (id: string): boolean => isBehindPolicy((graph ??= graphOf(from)), id);
  return (to, id, only) => {
    const before = from[id];
    const sides = { before, after: only && before ? withAttributes(before, to[id], only) : to[id], from, to };
    const object = sides.after ?? sides.before;
    const verdict = object && judge(object, sides, isExposed);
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

function judge({ id, kind }: SchemaObject, sides: Sides, isExposed: (id: string) => boolean): Verdict {
  const { before, after, from, to } = sides;
  const isEdited = before?.attributes.definition !== after?.attributes.definition;
  if (kind === 'tablePolicy') return isEdited ? judgeTablePolicy(sides) : undefined;
  if (kind === 'policy') return isEdited ? judgeRowSecurityPolicy(sides) : undefined;
  if (!before || !after) return undefined;
  if (kind === 'table') return judgeTable(before, after, sides);
  // What a view selects, or a function answers, is part of each rule that rests on it.
  if ((kind !== 'view' && kind !== 'function') || !isEdited || !isExposed(id)) return undefined;
  return { oldRule: showDefinition(from, before), newRule: showDefinition(to, after), widensAccess: true };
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

/** Whether a policy is on the view or function, calls it, or rests on it through other views and functions. */
function isBehindPolicy(graph: Graph, id: string): boolean {
  const functions = graph.objects.filter(({ kind }) => kind === 'function');
  const reached = new Set([id]);
  // The loop also visits what it adds.
  for (const each of reached) {
    for (const { id: dependent, kind } of graph.dependentsOf(each)) {
      if (kind === 'tablePolicy' || kind === 'policy') return true;
      if (kind === 'view' || kind === 'function') reached.add(dependent);
    }
    // PostgreSQL records nothing of what a function's body names, if that body is a string.
    const { name } = objectIn(graph.model, each).attributes;
    for (const caller of functions) if (caller.attributes.definition?.includes(name)) reached.add(caller.id);
  }
  return false;
}
