import { type ReactNode, useState } from 'react';
import { useData } from '../api/data.js';
import { type ConnectionFragment, type DatasourceInput, WorkspacesDocument } from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { NameFields, nameIn } from '../sharing/owned.js';
import { Check, Input, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';

export const TYPES: Record<string, string> = {
  environment: 'Environment',
  postgres: 'PostgreSQL',
  mysql: 'MySQL',
  mariadb: 'MariaDB',
  workspace: 'App workspace',
};

export function connectionIn(form: FormValues, before?: ConnectionFragment): DatasourceInput {
  const type = before?.type ?? form.text('type');
  const shared = { ...nameIn(form), type };
  if (type === 'environment' || type === 'workspace') return { ...shared, [type]: form.text(type) };
  return {
    ...shared,
    host: form.text('host'),
    port: form.number('port'),
    database: form.text('database'),
    username: form.optional('username'),
    password: form.text('password') || undefined,
    // A certificate that was given through the API stays.
    ssl: form.flag('ssl') === Boolean(before?.ssl) ? undefined : form.flag('ssl'),
  };
}

export function ConnectionFields({ of }: { of?: ConnectionFragment }): ReactNode {
  const [type, setType] = useState<string>(of?.type ?? 'environment');
  const environments = useEnvironmentNames('read');
  const { workspaces } = useData(WorkspacesDocument, {});
  const workspaceOptions = new Map(workspaces.map(({ id, naturalId }) => [id, naturalId]));
  if (of?.workspace && !workspaceOptions.has(of.workspace)) workspaceOptions.set(of.workspace, of.workspace);
  return (
    <>
      <NameFields of={of} />
      {!of && (
        <Select label="Type" name="type" options={Object.entries(TYPES)} value={type} onChange={setType} />
      )}
      {type === 'environment' && (
        <Select
          label="Environment"
          name="environment"
          options={environments}
          defaultValue={of?.environment ?? 'master'}
          required
          hint="It only reads, and sees every row, whatever the policies."
        />
      )}
      {type === 'workspace' && (
        <Select
          label="Workspace"
          name="workspace"
          options={[...workspaceOptions]}
          defaultValue={of?.workspace ?? undefined}
          required
        />
      )}
      {type !== 'environment' && type !== 'workspace' && (
        <div className="pair">
          <Input label="Host" name="host" defaultValue={of?.host ?? ''} required />
          <Input
            label="Port"
            name="port"
            type="number"
            defaultValue={of?.port ?? ''}
            placeholder={type === 'postgres' ? '5432' : '3306'}
          />
          <Input label="Username" name="username" defaultValue={of?.username ?? ''} />
          <Input
            label="Password"
            name="password"
            type="password"
            autoComplete="new-password"
            placeholder={of && 'Unchanged'}
          />
          <Input label="Database" name="database" defaultValue={of?.database ?? ''} required />
          <span />
          <Check label="Connect with TLS" name="ssl" defaultChecked={Boolean(of?.ssl)} />
        </div>
      )}
    </>
  );
}
