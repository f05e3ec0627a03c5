import type { EnvironmentsContext } from '../context.js';
import { readStoredPolicies, type StoredPolicy } from '../environments/table-policies.js';
import { openForPolicies } from './policy-target.js';

export async function listTablePolicies(
  context: EnvironmentsContext,
  projectId: string,
  environmentName: string,
): Promise<StoredPolicy[]> {
  const { storageName } = await openForPolicies(context, projectId, environmentName, 'read');
  return readStoredPolicies(context, storageName);
}
