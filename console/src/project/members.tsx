import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  CreateMemberDocument,
  InvitationsDocument,
  InviteDocument,
  MembersDocument,
  RevokeInvitationDocument,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { useListing } from '../sharing/owned.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Input } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List, SearchBox } from '../ui/list.js';
import { Empty, Section, Toolbar } from '../ui/page.js';
import { Badges, inWords, Status, Time } from '../ui/values.js';
import { DeleteMember, EditMember, GrantsDialog, RoleSelect } from './member-dialogs.js';

const create = (form: FormValues): Promise<unknown> =>
  request(CreateMemberDocument, {
    input: {
      username: form.text('username'),
      displayName: form.optional('name'),
      password: form.text('password') || undefined,
      role: form.text('role'),
    },
  });

const invite = (form: FormValues): Promise<unknown> =>
  request(InviteDocument, { input: { email: form.text('email'), role: form.text('role') } });

export function Members(): ReactNode {
  const { isAdmin, me } = useSession();
  return (
    <>
      <Toolbar about={<SearchBox label="Search members" />}>
        {isAdmin && (
          <>
            <FormDialog title="Add a member" submit="Add" onSubmit={create}>
              <div className="pair">
                <Input label="Username" name="username" required />
                <Input label="Name" name="name" />
              </div>
              <Input
                label="Password"
                name="password"
                type="password"
                autoComplete="new-password"
                minLength={8}
                hint="Without one, they can only use API keys."
              />
              <RoleSelect />
            </FormDialog>
            <FormDialog
              title="Invite"
              look="primary"
              submit="Send invitation"
              done="The invitation is on its way"
              onSubmit={invite}
            >
              <Input label="Email" name="email" type="email" required />
              <RoleSelect />
            </FormDialog>
          </>
        )}
      </Toolbar>
      <List
        {...useData(MembersDocument, useListing()).users}
        empty={<Empty title="Nobody matches">Try other words.</Empty>}
        columns={{
          Member: ({ displayName, username, email }) => (
            <>
              <strong>{displayName}</strong>
              <small>{[username, email].filter(Boolean).join(' · ')}</small>
            </>
          ),
          Role: ({ role, enabled }) => (enabled ? inWords(role) : <Status of="disabled" />),
          Environments: ({ role, grants }) =>
            role === 'admin' ? (
              'All'
            ) : (
              <Badges names={grants.map(({ environment, access }) => `${environment}: ${access}`)} />
            ),
          actions: (member) => {
            const { id, role } = member;
            return (
              <>
                {isAdmin && role !== 'admin' && <GrantsDialog member={member} />}
                {(isAdmin || id === me.id) && <EditMember member={member} />}
                {isAdmin && id !== me.id && <DeleteMember member={member} />}
              </>
            );
          },
        }}
      />
      {isAdmin && <Invitations />}
    </>
  );
}

function Invitations(): ReactNode {
  const { items } = useData(InvitationsDocument, {}).invitations;
  if (items.length === 0) return null;
  return (
    <Section title="Invited">
      <List
        items={items}
        empty={null}
        columns={{
          Email: ({ email }) => <strong>{email}</strong>,
          Role: ({ role }) => inWords(role),
          Expires: ({ expiresAt }) => <Time at={expiresAt} />,
          actions: ({ id }) => (
            <Confirm
              verb="Revoke"
              what="this invitation"
              loses="Its link will stop working."
              act={() => request(RevokeInvitationDocument, { id })}
            />
          ),
        }}
      />
    </Section>
  );
}
