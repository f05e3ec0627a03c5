import { mutation, query, relation } from '@braid/subgraph';
import { pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { EnvironmentType } from '../../core/api-types.js';
import { readableAmong } from '../../core/find-environment.js';
import { listTablePolicies, policiesOf } from './list-table-policies.js';
import { removeTablePolicy } from './remove-table-policy.js';
import { setTablePolicy } from './set-table-policy.js';
import { TablePolicy } from './table-policy.js';

export const policyResolvers = [
  query('tablePolicies', listTablePolicies),
  mutation('setTablePolicy', setTablePolicy, { inputType: 'SetTablePolicyInput' }),
  mutation('removeTablePolicy', removeTablePolicy, { inputType: 'RemoveTablePolicyInput' }),
  relation(EnvironmentType, 'policies', {
    description: 'Its table policies. Empty without a grant on the environment.',
    input: z.strictObject(paging),
    output: pageOf(TablePolicy),
    async load(context: EnvironmentsContext, environments, page) {
      const policies = await policiesOf(context, await readableAmong(context, environments));
      return environments.map((each) => sliceOf(policies.get(each.id) ?? [], page));
    },
  }),
];
