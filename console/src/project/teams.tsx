import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  CreateTeamDocument,
  DeleteTeamDocument,
  PrincipalsDocument,
  RemoveTeamMemberDocument,
  SetTeamMemberDocument,
  TeamMembersDocument,
  TeamsDocument,
  type TeamsQuery,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { NameFields, nameIn } from '../sharing/owned.js';
import { PrincipalSelect } from '../sharing/principals.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Boundary } from '../ui/boundary.js';
import { Select } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { usePaging, useParam } from '../ui/location.js';
import { Empty, Section, Toolbar } from '../ui/page.js';
import { inWords } from '../ui/values.js';

const ROLES = ['member', 'memberPlus', 'designer', 'dataWizard', 'publisher', 'admin'];

export function Teams(): ReactNode {
  const { isAdmin } = useSession();
  const teams = useData(TeamsDocument, {}).teams.items;
  const [picked] = useParam('team');
  const team = teams.find(({ id }) => id === picked) ?? teams[0];
  return (
    <>
      <Toolbar about="A team can own things, and be shared with. Its roles say what each member may do with them.">
        {isAdmin && (
          <FormDialog
            title="New team"
            look="primary"
            submit="Create"
            onSubmit={(form) => request(CreateTeamDocument, { input: nameIn(form) })}
          >
            <NameFields />
          </FormDialog>
        )}
      </Toolbar>
      {team ? (
        <div className="split">
          <nav className="choices" aria-label="Teams">
            {teams.map(({ id, name }) => (
              <Link key={id} to={`?team=${id}`} aria-current={id === team.id}>
                <Users />
                {name}
              </Link>
            ))}
          </nav>
          <Boundary key={team.id}>
            <Team team={team} />
          </Boundary>
        </div>
      ) : (
        <Empty title="No teams yet">Create one to share with a group at once.</Empty>
      )}
    </>
  );
}

function Team({ team: { id, name } }: { team: TeamsQuery['teams']['items'][number] }): ReactNode {
  const { isAdmin, me } = useSession();
  const mayManage = isAdmin || me.teams.some((own) => own.id === id && own.role === 'admin');
  const actions = (
    <>
      <Confirm
        what={name}
        loses="Its memberships, and what is shared with it, will be lost."
        act={(form) => request(DeleteTeamDocument, { id, transferTo: form.optional('heir') })}
      >
        <PrincipalSelect
          label="What it owns goes to"
          name="heir"
          except={id}
          none="Nobody: it owns nothing"
        />
      </Confirm>
      <MemberDialog id={id} />
    </>
  );
  return (
    <Section title={name} actions={mayManage && actions}>
      <List
        {...useData(TeamMembersDocument, { id, ...usePaging() }).teamMembers}
        idOf={({ username }) => username}
        empty={<Empty title="Nobody is in this team">Add its first member.</Empty>}
        columns={{
          Member: ({ displayName, username }) => (
            <>
              <strong>{displayName}</strong>
              <small>{username}</small>
            </>
          ),
          Role: ({ role }) => inWords(role),
          actions: ({ username, role }) =>
            mayManage && (
              <>
                <MemberDialog {...{ id, username, role }} />
                <Confirm
                  verb="Remove"
                  what={username}
                  loses={`They lose the access that ${name} gives them.`}
                  act={() => request(RemoveTeamMemberDocument, { id, username })}
                />
              </>
            ),
        }}
      />
    </Section>
  );
}

function MemberDialog({ id, username, role }: { id: string; username?: string; role?: string }): ReactNode {
  const { users } = useData(PrincipalsDocument, {});
  return (
    <FormDialog
      title={username ? `Role of ${username}` : 'Add to the team'}
      trigger={username && 'Edit'}
      look={username ? 'quiet' : undefined}
      onSubmit={(form) =>
        request(SetTeamMemberDocument, {
          id,
          username: username ?? form.text('username'),
          role: form.text('role'),
        })
      }
    >
      {!username && (
        <Select label="Member" name="username" options={users.items.map((user) => user.username)} />
      )}
      <Select
        label="Role"
        name="role"
        options={ROLES.map((each) => [each, inWords(each)])}
        defaultValue={role}
      />
    </FormDialog>
  );
}
