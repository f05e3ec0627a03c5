import { createHash } from 'node:crypto';
import { BraidError } from '@braid/errors';
import type { Resources } from '../context.js';
import { keyOf, type Model, objectIn, type SchemaObject, splitTablePolicies } from '../model/model.js';
import { type PolicyRule, ruleOf, ruleTemplate } from '../model/table-policy.js';
import { placeholder } from '../model/template.js';
import type { TrackedSchema } from '../tracking/tracked-schema.js';
import type { Environment } from './find-environment.js';
import { withEnvironmentLock } from './lock.js';
import { refreshSchema } from './refresh-schema.js';

export type { PolicyRule };
export type PolicyOperation = 'READ' | 'INSERT' | 'UPDATE' | 'DELETE';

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
  resources: Resources,
  environment: Environment,
  ...edits: PolicyEdit[]
): Promise<void> {
  await withEnvironmentLock(resources, environment, 'shared', (current) =>
    refreshSchema(resources, current, (objects) => edits.reduce(withPolicy, objects)),
  );
}

export async function readStoredPolicies(
  { prisma }: Pick<Resources, 'prisma'>,
  storageName: string,
): Promise<StoredPolicy[]> {
  const { schema } = await prisma.storage.findUniqueOrThrow({ where: { name: storageName } });
  const { objects } = JSON.parse(schema) as TrackedSchema;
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
  const definition = ruleTemplate(rule, (name) => columnOf(all, table, name));
  return { ...others, [id]: { ...shape, id, attributes: { ...shape.attributes, definition } } };
}

function columnOf(all: SchemaObject[], table: SchemaObject, name: string): string {
  // A view's columns are no objects of their own.
  if (table.outputs?.includes(name)) return JSON.stringify(name);
  const column = all.find(
    ({ kind, parent, attributes }) => kind === 'column' && parent === table.id && attributes.name === name,
  );
  if (!column)
    throw new BraidError('VALIDATION_FAILED', `Table "${table.attributes.name}" has no column "${name}".`);
  return placeholder(column.id, 'json');
}
