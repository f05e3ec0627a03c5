import { parseInput } from '@braid/errors';
import type { EnvironmentsContext } from '../context.js';
import { setStoredPolicy } from '../environments/table-policies.js';
import { openForPolicies, policyTarget } from './policy-target.js';

export async function removeTablePolicy(
  context: EnvironmentsContext,
  input: unknown,
): Promise<{ message: string }> {
  const { projectId, environmentName, table, role, operations } = parseInput(policyTarget, input);
  const environment = await openForPolicies(context, projectId, environmentName, 'write');
  await setStoredPolicy(
    context,
    environment,
    ...operations.map((operation) => ({ table, role, operation, rule: null })),
  );
  return { message: `Removed the policy of ${role} on ${table}.` };
}
