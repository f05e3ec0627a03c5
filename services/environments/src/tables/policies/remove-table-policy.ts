import { requireMember } from '@braid/access';
import { useCase } from '../../context.js';
import { openEnvironment } from '../../core/find-environment.js';
import { Outcome } from '../../core/outcome.js';
import { setStoredPolicy } from './stored-policies.js';
import { policyTarget } from './table-policy.js';

export const removeTablePolicy = useCase({
  description: "Takes away the role's rule for each of the operations.",
  allow: requireMember,
  input: policyTarget,
  output: Outcome,
  async run(context, { projectId, environmentName, table, role, operations }) {
    const environment = await openEnvironment(context, projectId, environmentName, 'write');
    await setStoredPolicy(
      context,
      environment,
      ...operations.map((operation) => ({ table, role, operation, rule: null })),
    );
    return { success: true, message: `Removed the policy of ${role} on ${table}.` };
  },
});
