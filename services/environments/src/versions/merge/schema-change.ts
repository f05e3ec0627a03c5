import { DateTime, id, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { AccessChangeType } from '../../core/api-types.js';

const BrokenOperation = z
  .object({
    operation: z.string(),
    bundle: z.string(),
    clientId: id,
    clientName: z.string(),
    lastUsedAt: inGraphQL(z.string(), { type: DateTime }).nullable(),
    reason: z.string(),
  })
  .meta({
    title: 'BrokenOperation',
    description: "A granted operation of a partner's that a change would break.",
  });

const subject = {
  id: id.describe('Stable between two diffs of the same schemas.'),
  objectName: z.string(),
  table: z.string().nullable().describe("For selecting a table's changes together."),
  accessChanges: z.array(AccessChangeType).default([]),
  brokenOperations: z.array(BrokenOperation).default([]),
};

export const SchemaChangeType = z
  .object({
    ...subject,
    changeType: z
      .string()
      .describe('The kind of object and what happens to it, as in TABLE_CREATED or COLUMN_TYPE_CHANGED.'),
    sql: z.string(),
    isBreaking: z
      .boolean()
      .describe('It drops something, renames what queries name, or narrows or converts a type.'),
    selectedByDefault: z.boolean().describe('Whether a merge without `changeIds` applies it.'),
    dependsOn: z.array(id).describe('The changes that must be selected with it.'),
    hazards: z.array(z.string()).describe('Such as `data loss`, `long lock` and `widens access`.'),
  })
  .meta({ title: 'SchemaChange', description: 'One thing that a merge can apply.' });

export const SchemaConflictType = z
  .object({
    ...subject,
    source: z.string().describe('What the source did.'),
    target: z.string().describe('What the target did.'),
    isBreaking: z.boolean().describe("Whether it is breaking to take the source's side."),
    dataLostIn: z.array(z.string()).describe('The tables, columns and sequences whose data that would lose.'),
    hazards: z.array(z.string()).describe("Of taking the source's side: `data loss` and `widens access`."),
  })
  .meta({
    title: 'SchemaConflict',
    description:
      "Both sides changed one thing. The source's side applies only when its id is in `changeIds`.",
  });
