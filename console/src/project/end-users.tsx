import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  AuthSettingsDocument,
  ConfigureAuthDocument,
  CreateEndUserDocument,
  DeleteEndUserDocument,
  EndUsersDocument,
  SetEndUserRolesDocument,
  SetEndUserStatusDocument,
  SignOutEndUserDocument,
} from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { useListing } from '../sharing/owned.js';
import { ActionButton, Confirm, FormDialog } from '../ui/actions.js';
import { Picker, Check, Checks, Input } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List, SearchBox } from '../ui/list.js';
import { useParam } from '../ui/location.js';
import { Empty, Toolbar } from '../ui/page.js';
import { Badges, Status, Time } from '../ui/values.js';

export function EndUsers(): ReactNode {
  const environments = useEnvironmentNames('read');
  const [environmentName, setEnvironment] = useParam('environment', environments[0]);
  const mayWrite = useSession().may('write', environmentName);
  const { enabled, roles } = useData(AuthSettingsDocument, { environmentName }).projectAuth;
  const create = (form: FormValues): Promise<unknown> =>
    request(CreateEndUserDocument, {
      input: { environmentName, email: form.text('email'), password: form.text('password') },
    });
  return (
    <>
      <Toolbar
        about={
          <>
            <Picker
              label="Environment"
              options={environments}
              value={environmentName}
              onChange={setEnvironment}
            />
            <SearchBox label="Search by address" />
          </>
        }
      >
        {mayWrite && (
          <>
            <Settings environmentName={environmentName} />
            <FormDialog title="New end user" look="primary" submit="Create" onSubmit={create}>
              <Input label="Email" name="email" type="email" required />
              <Input label="Password" name="password" type="password" autoComplete="new-password" required />
            </FormDialog>
          </>
        )}
      </Toolbar>
      {!enabled && (
        <p className="notice warning">
          Sign-in is off in {environmentName}. Turn it on in the sign-in settings.
        </p>
      )}
      <List
        {...useData(EndUsersDocument, { environmentName, ...useListing() }).adminListCredentials}
        empty={
          <Empty title="No end users">
            The users of your app appear here when they sign up. Table policies say what they reach.
          </Empty>
        }
        columns={{
          Email: ({ email }) => <strong>{email}</strong>,
          Status: ({ status }) => <Status of={status} />,
          Roles: (user) => <Badges names={user.roles} />,
          'Last sign-in': ({ lastLoginAt }) => <Time at={lastLoginAt} />,
          actions: (user) => {
            const input = { environmentName, userId: user.id };
            const isBarred = ['disabled', 'locked'].includes(user.status);
            return (
              mayWrite && (
                <>
                  {roles.length > 0 && (
                    <FormDialog
                      title={`Roles of ${user.email}`}
                      trigger="Roles"
                      look="quiet"
                      onSubmit={(form) =>
                        request(SetEndUserRolesDocument, { input: { ...input, roles: form.all('roles') } })
                      }
                    >
                      <Checks
                        label="Roles"
                        name="roles"
                        options={roles.map(({ name }) => name)}
                        ticked={user.roles}
                      />
                    </FormDialog>
                  )}
                  <ActionButton
                    look="quiet"
                    done="Their sessions have ended"
                    act={() => request(SignOutEndUserDocument, { input })}
                  >
                    Sign out
                  </ActionButton>
                  <ActionButton
                    look="quiet"
                    act={() => request(SetEndUserStatusDocument, { input: { ...input, enabled: isBarred } })}
                  >
                    {isBarred ? 'Enable' : 'Disable'}
                  </ActionButton>
                  <Confirm
                    what={user.email}
                    loses="The account and its sessions will be lost. Their rows in your tables stay."
                    act={() => request(DeleteEndUserDocument, { input })}
                  />
                </>
              )
            );
          },
        }}
      />
    </>
  );
}

function Settings({ environmentName }: { environmentName: string }): ReactNode {
  const settings = useData(AuthSettingsDocument, { environmentName }).projectAuth;
  const save = (form: FormValues): Promise<unknown> =>
    request(ConfigureAuthDocument, {
      input: {
        environmentName,
        enabled: form.flag('enabled'),
        selfSignup: form.flag('signup'),
        requireVerification: form.flag('verify'),
        passwordMinLength: form.number('length'),
        allowedDomains: form.words('domains'),
        roles: (form.optional('roles')?.split(/\s*,\s*/) ?? []).map(
          (name) => settings.roles.find((role) => role.name === name) ?? { name },
        ),
      },
    });
  return (
    <FormDialog title="Sign-in settings" onSubmit={save}>
      <Check label="End users can sign in" name="enabled" defaultChecked={settings.enabled} />
      <Check label="Anyone can sign up" name="signup" defaultChecked={settings.selfSignup} />
      <Check
        label="They must confirm their address"
        name="verify"
        defaultChecked={settings.requireVerification}
      />
      <div className="pair">
        <Input
          label="Shortest password"
          name="length"
          type="number"
          defaultValue={settings.passwordMinLength}
          required
        />
        <Input
          label="Allowed domains"
          name="domains"
          defaultValue={settings.allowedDomains.join(', ')}
          placeholder="Any"
        />
      </div>
      <Input
        label="Roles"
        name="roles"
        defaultValue={settings.roles.map(({ name }) => name).join(', ')}
        hint="Separate them with commas. One that you remove is lost by all who have it."
      />
    </FormDialog>
  );
}
