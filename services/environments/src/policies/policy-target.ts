import { type EnvironmentAccess, requireEnvironmentAccess } from '@braid/access';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { type Environment, findEnvironment } from '../environments/find-environment.js';

export const policyTarget = z.object({
  projectId: z.string(),
  environmentName: z.string(),
  table: z.string().min(1),
  role: z.string().min(1).max(100),
  operations: z.array(z.enum(['READ', 'INSERT', 'UPDATE', 'DELETE'])),
});

export async function openForPolicies(
  context: EnvironmentsContext,
  projectId: string,
  name: string,
  access: EnvironmentAccess,
): Promise<Environment> {
  const project = await resolveProject(context, projectId);
  requireEnvironmentAccess(context.caller, name, access);
  return findEnvironment(context, project.id, name);
}
