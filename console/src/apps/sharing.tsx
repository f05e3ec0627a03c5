import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  AppLinksDocument,
  CreateAppLinkDocument,
  RevokeAppLinkDocument,
  ShareAppDocument,
  TransferAppDocument,
  UnshareAppDocument,
} from '../generated/graphql.js';
import { Shares } from '../sharing/shares.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Checks, Input, type Option } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Section } from '../ui/page.js';
import { Badges, Copyable, Time } from '../ui/values.js';
import { useApp } from './app.js';
import { Audiences } from './audiences.js';

export function AppSharing(): ReactNode {
  const app = useApp();
  const roles = app.roles.map(({ id, name }): Option => [id, name]);
  return (
    <>
      <Shares
        thing={app}
        shares={app.shares}
        roles={roles}
        share={(variables) => request(ShareAppDocument, variables)}
        unshare={(variables) => request(UnshareAppDocument, variables)}
        transfer={(variables) => request(TransferAppDocument, variables)}
      />
      {app.permissions.share && <Audiences appId={app.id} roles={roles} />}
      {app.permissions.share && <Links appId={app.id} roles={roles} />}
    </>
  );
}

function Links({ appId, roles }: { appId: string; roles: Option[] }): ReactNode {
  const create = (form: FormValues): Promise<unknown> =>
    request(CreateAppLinkDocument, {
      input: { appId, name: form.text('name'), roles: form.all('roles'), expiresAt: form.instant('expiry') },
    });
  const dialog = (
    <FormDialog title="New link" submit="Create" onSubmit={create}>
      <p className="notice warning">
        Anyone who has the link opens the app with your rights and connections, as far as its manifest allows.
      </p>
      <Input label="Name" name="name" required />
      <Input label="Expires" name="expiry" type="datetime-local" />
      {roles.length > 0 && <Checks label="Roles" name="roles" options={roles} />}
    </FormDialog>
  );
  return (
    <Section title="External links" actions={dialog}>
      <List
        items={useData(AppLinksDocument, { id: appId }).app.links}
        empty={<Empty title="No links">A link opens the app for people who have no account.</Empty>}
        columns={{
          Name: ({ name }) => <strong>{name}</strong>,
          Link: ({ url }) => <Copyable label="the link" text={new URL(url, location.origin).href} />,
          Roles: (link) => <Badges names={link.roles} />,
          Expires: ({ expiresAt }) => <Time at={expiresAt} />,
          actions: ({ id }) => (
            <Confirm
              verb="Revoke"
              what="this link"
              loses="Everyone who uses it loses access at once."
              act={() => request(RevokeAppLinkDocument, { id })}
            />
          ),
        }}
      />
    </Section>
  );
}
