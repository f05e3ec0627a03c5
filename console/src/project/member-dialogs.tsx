import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  DeleteMemberDocument,
  KnownSecretsDocument,
  type MemberFragment,
  SetGrantDocument,
  UpdateMemberDocument,
} from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { PrincipalSelect } from '../sharing/principals.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Check, Input, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';

export function RoleSelect({ role }: { role?: string }): ReactNode {
  return (
    <Select
      label="Role"
      name="role"
      options={[
        ['member', 'Member'],
        ['admin', 'Admin'],
      ]}
      defaultValue={role}
    />
  );
}

export function EditMember({ member }: { member: MemberFragment }): ReactNode {
  const { isAdmin, me } = useSession();
  const isSelf = member.id === me.id;
  const save = (form: FormValues): Promise<unknown> =>
    request(UpdateMemberDocument, {
      username: member.username,
      input: {
        displayName: form.text('name'),
        password: form.text('password') || undefined,
        currentPassword: form.text('current') || undefined,
        ...(isAdmin && { email: form.optional('email') ?? null }),
        ...(!isSelf && { role: form.text('role'), enabled: form.flag('enabled') }),
      },
    });
  return (
    <FormDialog title={`Edit ${member.username}`} trigger="Edit" look="quiet" onSubmit={save}>
      <Input label="Name" name="name" defaultValue={member.displayName} required />
      {isAdmin && <Input label="Email" name="email" type="email" defaultValue={member.email ?? ''} />}
      <div className="pair">
        {isSelf ? (
          <Input label="Present password" name="current" type="password" autoComplete="current-password" />
        ) : (
          <RoleSelect role={member.role} />
        )}
        <Input
          label="New password"
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={8}
          placeholder="Unchanged"
        />
      </div>
      {!isSelf && <Check label="Can sign in" name="enabled" defaultChecked={member.enabled} />}
    </FormDialog>
  );
}

export function DeleteMember({ member: { username } }: { member: MemberFragment }): ReactNode {
  return (
    <Confirm
      what={username}
      loses="Their chats, memories, sessions, API keys, invitations, grants and shares will be lost."
      act={(form) =>
        request(DeleteMemberDocument, {
          username,
          transferTo: form.optional('heir'),
          clients: form.optional('clients') ?? 'rotate',
        })
      }
    >
      <PrincipalSelect
        label="What they own goes to"
        name="heir"
        except={username}
        none="Nobody: they own nothing"
      />
      <KnownSecrets username={username} />
    </Confirm>
  );
}

function KnownSecrets({ username }: { username: string }): ReactNode {
  const { clients, apiKeys, serviceTokens } = useData(KnownSecretsDocument, { username }).secretsKnownTo;
  const revoked = [
    ...apiKeys.map(({ name }) => `the API key ${name}`),
    ...serviceTokens.map(({ name }) => `a service token of ${name}`),
  ];
  return (
    <>
      {revoked.length > 0 && (
        <p className="notice warning">
          They made these for others, which will be revoked: <strong>{revoked.join(', ')}</strong>
        </p>
      )}
      <KnownClients clients={clients} />
    </>
  );
}

function KnownClients({ clients }: { clients: { name: string }[] }): ReactNode {
  if (clients.length === 0) return null;
  return (
    <>
      <p className="notice warning">
        They may know the secrets of these OAuth clients, which will stop working:{' '}
        <strong>{clients.map(({ name }) => name).join(', ')}</strong>
      </p>
      <Select
        label="Their OAuth clients"
        name="clients"
        options={[
          ['rotate', 'Keep them, with new secrets'],
          ['delete', 'Delete them'],
        ]}
        hint="To use one that is kept, rotate its secret to see it, and approve its events again. A public client is disabled."
      />
    </>
  );
}

export function GrantsDialog({ member: { username, grants } }: { member: MemberFragment }): ReactNode {
  const names = [
    ...new Set([...useEnvironmentNames('read'), ...grants.map(({ environment }) => environment)]),
  ];
  const accessTo = (name: string): string =>
    grants.find(({ environment }) => environment === name)?.access ?? '';
  async function save(form: FormValues): Promise<void> {
    const wanted = new Map(names.map((name) => [name, form.text(`access:${name}`)]));
    for (const branch of form.words('branches')) wanted.set(branch, 'write');
    for (const [environmentName, access] of wanted)
      if (access !== accessTo(environmentName))
        await request(SetGrantDocument, { username, environmentName, access: access || null });
  }
  return (
    <FormDialog title={`Environments of ${username}`} trigger="Grants" look="quiet" onSubmit={save}>
      <div className="pair">
        {names.map((name) => (
          <Select
            key={name}
            label={name}
            name={`access:${name}`}
            options={[
              ['', 'No access'],
              ['read', 'Read'],
              ['write', 'Write'],
            ]}
            defaultValue={accessTo(name)}
          />
        ))}
      </div>
      <Input label="Branches that they may create" name="branches" placeholder="feature-search" />
    </FormDialog>
  );
}
