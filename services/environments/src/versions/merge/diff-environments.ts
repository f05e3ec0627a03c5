import { type EnvironmentAccess, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { type EnvironmentsContext, type Resources, useCase } from '../../context.js';
import { inProject } from '../../core/api-types.js';
import type { Environment } from '../../core/environment.js';
import { openEnvironment } from '../../core/find-environment.js';
import { withConnectionSlot } from '../../core/locks.js';
import { refreshSchema } from '../../core/refresh-schema.js';
import { type Diff, diff } from '../../schema/diff/diff.js';
import { markBrokenOperations } from '../partners/mark-broken-operations.js';
import { SchemaChangeType, SchemaConflictType } from './schema-change.js';

export const direction = inProject.extend({ sourceEnvironment: z.string(), targetEnvironment: z.string() });

export async function openBoth(
  context: EnvironmentsContext,
  input: z.output<typeof direction>,
  neededOnTarget: EnvironmentAccess,
): Promise<[Environment, Environment]> {
  const source = await openEnvironment(context, input.projectId, input.sourceEnvironment, 'read');
  const target = await openEnvironment(context, input.projectId, input.targetEnvironment, neededOnTarget);
  if (source.id === target.id)
    throw new BraidError('VALIDATION_FAILED', 'The source and the target are the same environment.');
  return [source, target];
}

export async function diffNow(resources: Resources, source: Environment, target: Environment): Promise<Diff> {
  const [theirs, ours] = await Promise.all([
    refreshSchema(resources, source),
    refreshSchema(resources, target),
  ]);
  const found = diff(theirs, ours);
  await markBrokenOperations(resources, found, source, target);
  return found;
}

export const diffEnvironments = useCase({
  description:
    'What merging the source into the target could do, by a three-way comparison of their schemas.',
  allow: requireMember,
  input: direction,
  output: z
    .object({
      changes: z.array(SchemaChangeType).describe('In the order in which they would be applied.'),
      conflicts: z.array(SchemaConflictType),
      unsupported: z.array(z.string()).describe('Objects that differ, and that a merge cannot carry.'),
      fingerprint: z
        .string()
        .describe('Send it with the merge, to be refused if either side has changed since.'),
    })
    .meta({
      title: 'EnvironmentDiff',
      description: 'What one environment has changed, and another has not.',
    }),
  async run(context, input) {
    const [source, target] = await openBoth(context, input, 'read');
    return withConnectionSlot(source.projectId, () => diffNow(context, source, target));
  },
});
