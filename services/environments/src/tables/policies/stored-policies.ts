import { createHash } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { EnvironmentsContext } from '../../context.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import type { Environment } from '../../core/environment.js';
import { recordAccessChanges } from '../../core/record-access-changes.js';
import { refreshSchema } from '../../core/refresh-schema.js';
import { accessChanges } from '../../schema/diff/access.js';
import {
  keyOf,
  type Model,
  objectIn,
  type SchemaObject,
  splitTablePolicies,
} from '../../schema/model/model.js';
import { type PolicyRule, ruleOf, ruleTemplate } from '../../schema/model/table-policy.js';
import { placeholder, referencesIn } from '../../schema/model/template.js';
import type { PolicyOperation } from '../shape/grant.js';

export interface StoredPolicy {
  table: string;
  role: string;
  operation: PolicyOperation;
  rule: PolicyRule;
}

/** A rule of null removes the policy. */
export type PolicyEdit = Omit<StoredPolicy, 'rule'> & { rule: PolicyRule | null };

/** Applies all of the edits or none. */
export async function setStoredPolicy(
  context: EnvironmentsContext,
  environment: Environment,
  ...edits: PolicyEdit[]
): Promise<void> {
  const userId = requireMember(context.caller).user.id;
  await withEnvironmentLock(context, environment, 'shared', (current) =>
    refreshSchema(context, current, async (objects, transaction) => {
      const edited = edits.reduce(withPolicy, objects);
      await recordAccessChanges(transaction, current, accessChanges(objects, edited), {
        userId,
        through: 'edit',
      });
      return edited;
    }),
  );
}

export function policiesIn(objects: Model): StoredPolicy[] {
  return Object.values(splitTablePolicies(objects).tablePolicies).map((policy) => {
    const [operation, , ...role] = policy.attributes.name.split(' ');
    const table = objectIn(objects, policy.parent).attributes.name;
    return {
      table,
      role: role.join(' '),
      operation: operation as PolicyOperation,
      rule: ruleOf(objects, policy),
    };
  });
}

function withPolicy(objects: Model, { table: tableName, role, operation, rule }: PolicyEdit): Model {
  const all = Object.values(objects);
  const table = all.find(
    ({ kind, attributes }) => (kind === 'table' || kind === 'view') && attributes.name === tableName,
  );
  if (!table) throw new BraidError('TABLE_NOT_FOUND', `There is no table "${tableName}".`);

  const shape = {
    kind: 'tablePolicy',
    keyword: 'TABLE POLICY',
    parent: table.id,
    attributes: { name: `${operation} for ${role}` },
  } as const;
  const key = keyOf(shape);
  // The same policy gets the same id again, so removing it and setting it anew is an edit.
  const id =
    all.find((object) => keyOf(object) === key)?.id ??
    createHash('sha256').update(key).digest('base64url').slice(0, 11);
  const { [id]: replaced, ...others } = objects;
  if (!rule) return others;
  const definition = ruleTemplate(
    rule,
    (name) => columnOf(all, table, name),
    (column, text) => labelOf(objects, columnNamed(all, table, column), text),
  );
  return { ...others, [id]: { ...shape, id, attributes: { ...shape.attributes, definition } } };
}

function columnOf(all: SchemaObject[], table: SchemaObject, name: string): string {
  // A view's columns are no objects of their own.
  if (table.outputs?.includes(name)) return JSON.stringify(name);
  const column = columnNamed(all, table, name);
  if (!column)
    throw new BraidError('VALIDATION_FAILED', `Table "${table.attributes.name}" has no column "${name}".`);
  return placeholder(column.id, 'json');
}

function columnNamed(all: SchemaObject[], table: SchemaObject, name: string): SchemaObject | undefined {
  return all.find(
    ({ kind, parent, attributes }) => kind === 'column' && parent === table.id && attributes.name === name,
  );
}

/** Text that is a label of the column's enum follows that label's renames. */
function labelOf(objects: Model, typed: SchemaObject | undefined, text: string): string {
  const type = objects[referencesIn(typed?.attributes.type)[0] ?? ''];
  if (type?.kind === 'domain') return labelOf(objects, type, text);
  const label =
    type &&
    Object.values(objects).find(
      ({ kind, parent, attributes }) => kind === 'label' && parent === type.id && attributes.name === text,
    );
  return label ? placeholder(label.id, 'json') : JSON.stringify(text);
}
