import type { ReactNode } from 'react';
import { request, succeeded } from '../api/client.js';
import { BranchDocument } from '../generated/graphql.js';
import { pathOf, useEnvironments } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { FormDialog, type Sequel } from '../ui/actions.js';
import { Check, Input, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';

export function BranchDialog({ source, look }: { source: string; look?: 'primary' | 'quiet' }): ReactNode {
  const { projectId, isAdmin, me, may } = useSession();
  const existing = useEnvironments().map(({ name }) => name);
  // A member needs a grant for the name of the new branch.
  const granted = me.grants
    .map(({ environment }) => environment)
    .filter((name) => may('write', name) && !existing.includes(name));
  if (!may('read', source) || (!isAdmin && granted.length === 0)) return null;

  async function branch(form: FormValues): Promise<Sequel> {
    const name = form.text('name');
    const input = {
      projectId,
      name,
      sourceEnvironment: source,
      mode: form.flag('rows') ? ('FULL' as const) : ('SYSTEM' as const),
      copyTablePolicies: form.flag('policies'),
      copyAuthSettings: form.flag('auth'),
      copyWebhooks: form.flag('webhooks'),
    };
    succeeded((await request(BranchDocument, { input })).branchEnvironment);
    return { goTo: pathOf(name) };
  }

  return (
    <FormDialog
      title={`Branch from ${source}`}
      trigger={look === 'quiet' ? 'Branch' : 'New branch'}
      look={look}
      submit="Create branch"
      onSubmit={branch}
    >
      {isAdmin ? (
        <Input label="Name" name="name" required hint="Letters, digits, - and _." />
      ) : (
        <Select label="Name" name="name" options={granted} />
      )}
      <Check label="Copy the rows" name="rows" defaultChecked />
      <Check label="Copy the table policies" name="policies" defaultChecked />
      <Check
        label="Copy the sign-in settings and roles"
        name="auth"
        hint="End users and keys are never copied."
      />
      <Check
        label="Copy the webhooks"
        name="webhooks"
        hint="The copies are inactive until they get a secret."
      />
    </FormDialog>
  );
}
