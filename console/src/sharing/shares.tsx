import type { ReactNode } from 'react';
import type { GrantFragment, RightsFragment } from '../generated/graphql.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Checks, type Option, Select } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { Empty, Toolbar } from '../ui/page.js';
import { Badges } from '../ui/values.js';
import { PrincipalSelect } from './principals.js';

const LEVELS: Record<string, string> = {
  1: 'Read',
  2: 'Run',
  3: 'Edit',
  5: 'Edit and share',
  10: 'Full access',
};

interface Props {
  thing: { id: string; name: string; ownerId: string; permissions: RightsFragment };
  shares: GrantFragment[];
  share: (variables: {
    id: string;
    principalId: string;
    accessLevel: number;
    roles?: string[];
  }) => Promise<unknown>;
  unshare: (variables: { id: string; principalId: string }) => Promise<unknown>;
  transfer: (variables: { id: string; ownerId: string }) => Promise<unknown>;
  /** An app's. */
  roles?: Option[];
}

/** Datasets, queries, datasources, apps and libraries are all shared in this one way. */
export function Shares(props: Props): ReactNode {
  const {
    thing: { id, name, ownerId, permissions },
    shares,
    unshare,
    transfer,
    roles = [],
  } = props;
  return (
    <>
      <Toolbar about={`Owned by ${ownerId}. The project's admins have full access too.`}>
        {permissions.changeOwner && (
          <FormDialog title="Change owner" onSubmit={(form) => transfer({ id, ownerId: form.text('owner') })}>
            <PrincipalSelect label="New owner" name="owner" except={ownerId} />
            <p className="muted">
              {ownerId} loses the owner's rights, and the natural id changes. Shares stay.
            </p>
          </FormDialog>
        )}
        {permissions.share && <ShareDialog {...props} />}
      </Toolbar>
      <List
        items={shares}
        idOf={({ principalId }) => principalId}
        empty={<Empty title="No shares">Share it with a member or a team.</Empty>}
        columns={{
          Who: ({ principalId }) => <strong>{principalId}</strong>,
          Access: ({ accessLevel }) => LEVELS[accessLevel] ?? `Level ${accessLevel}`,
          ...(roles.length > 0 && { Roles: (share: GrantFragment) => <Badges names={share.roles ?? []} /> }),
          actions: (share) =>
            permissions.share && (
              <>
                <ShareDialog {...props} existing={share} />
                <Confirm
                  verb="Remove"
                  what={share.principalId}
                  loses={`They lose the access to ${name} that this share gives.`}
                  act={() => unshare({ id, principalId: share.principalId })}
                />
              </>
            ),
        }}
      />
    </>
  );
}

function ShareDialog({
  thing,
  share,
  roles = [],
  existing,
}: Props & { existing?: GrantFragment }): ReactNode {
  return (
    <FormDialog
      title={existing ? `Access of ${existing.principalId}` : `Share ${thing.name}`}
      trigger={existing ? 'Edit' : 'Share'}
      look={existing ? 'quiet' : 'primary'}
      onSubmit={(form) =>
        share({
          id: thing.id,
          principalId: existing?.principalId ?? form.text('principal'),
          accessLevel: form.number('level') ?? 1,
          ...(roles.length > 0 && { roles: form.all('roles') }),
        })
      }
    >
      {!existing && <PrincipalSelect label="With" name="principal" except={thing.ownerId} />}
      <Select
        label="Access"
        name="level"
        options={Object.entries(LEVELS)}
        defaultValue={existing?.accessLevel ?? 2}
      />
      {roles.length > 0 && (
        <Checks label="Roles" name="roles" options={roles} ticked={existing?.roles ?? []} />
      )}
    </FormDialog>
  );
}
