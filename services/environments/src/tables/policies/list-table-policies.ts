import { requireMember } from '@braid/access';
import { optionalPaging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { inEnvironment } from '../../core/api-types.js';
import type { Environment } from '../../core/environment.js';
import { openEnvironment } from '../../core/find-environment.js';
import type { TrackedSchema } from '../../schema/tracking/tracked-schema.js';
import { policiesIn } from './stored-policies.js';
import { TablePolicy } from './table-policy.js';

/** For each environment, in one statement. */
export async function policiesOf(
  { prisma }: Resources,
  environments: Environment[],
): Promise<Map<string, z.output<typeof TablePolicy>[]>> {
  const storages = await prisma.storage.findMany({
    where: { name: { in: environments.map(({ storageName }) => storageName) } },
    select: { madeFor: true, schema: true },
  });
  return new Map(
    storages.map(({ madeFor, schema }) => [
      madeFor,
      policiesIn((JSON.parse(schema) as TrackedSchema).objects).map(({ rule, ...policy }) => ({
        ...policy,
        ...rule,
      })),
    ]),
  );
}

export const listTablePolicies = useCase({
  description: "An environment's table policies, one for each table, role and operation.",
  allow: requireMember,
  input: inEnvironment.extend(optionalPaging),
  output: z.array(TablePolicy),
  async run(context, { projectId, environmentName, ...page }) {
    const environment = await openEnvironment(context, projectId, environmentName, 'read');
    return sliceOf((await policiesOf(context, [environment])).get(environment.id) ?? [], page).items;
  },
});
