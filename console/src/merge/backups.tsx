import type { ReactNode } from 'react';
import { request, succeeded } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  BackupsDocument,
  CreateBackupDocument,
  RestoreBackupDocument,
  type RestoreBackupInput,
} from '../generated/graphql.js';
import { pathOf, useEnvironments, useMayWrite, usePlace } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { Confirm, FormDialog, type Sequel } from '../ui/actions.js';
import { Boundary } from '../ui/boundary.js';
import { Input } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { Empty, Toolbar } from '../ui/page.js';
import { toast } from '../ui/toasts.js';
import { Status, Time } from '../ui/values.js';
import { AccessChanges } from './access-changes.js';

const KINDS: Record<string, string | undefined> = {
  manual: 'Manual',
  pre_merge: 'Before a merge',
  pre_restore: 'Before a restore',
};

async function restore(projectId: string, backupId: string, targetEnvironment: string): Promise<void> {
  const input = { projectId, backupId, targetEnvironment };
  toast(succeeded((await request(RestoreBackupDocument, { input })).restoreBackup).message);
}

export function Backups(): ReactNode {
  const place = usePlace();
  const mayWrite = useMayWrite();
  const { isAdmin } = useSession();
  const back = async (label?: string): Promise<unknown> =>
    succeeded((await request(CreateBackupDocument, { input: { ...place, label } })).createBackup);
  return (
    <>
      <Toolbar about="A backup holds the schema and the rows. One is taken before each merge and restore.">
        {mayWrite && (
          <FormDialog
            title="Back up now"
            look="primary"
            submit="Back up"
            onSubmit={(form) => back(form.optional('label'))}
          >
            <Input label="Label" name="label" />
          </FormDialog>
        )}
      </Toolbar>
      <List
        items={useData(BackupsDocument, place).environmentBackups}
        empty={<Empty title="No backups">Take one before a change that you may want to undo.</Empty>}
        columns={{
          Backup: ({ kind, label }) => (
            <>
              <strong>{KINDS[kind] ?? kind}</strong>
              <small>{label}</small>
            </>
          ),
          Status: ({ status }) => <Status of={status} />,
          Taken: ({ createdAt }) => <Time at={createdAt} />,
          actions: ({ id, status, createdAt }) =>
            status === 'completed' && (
              <>
                {isAdmin && <OpenAsBranch backupId={id} />}
                <Restore
                  backupId={id}
                  into={place.environmentName}
                  moment={`at ${new Date(createdAt).toLocaleString()}`}
                />
              </>
            ),
        }}
      />
    </>
  );
}

function OpenAsBranch({ backupId }: { backupId: string }): ReactNode {
  const { projectId } = useSession();
  const existing = useEnvironments();
  async function open(name: string): Promise<Sequel> {
    if (existing.some((each) => each.name === name))
      throw new Error(`There is already an environment "${name}".`);
    await restore(projectId, backupId, name);
    return { goTo: pathOf(name) };
  }
  return (
    <FormDialog
      title="Open as a branch"
      look="quiet"
      submit="Create branch"
      onSubmit={(form) => open(form.text('name'))}
    >
      <Input label="Name" name="name" required />
    </FormDialog>
  );
}

export function Restore({
  backupId,
  into,
  moment,
}: {
  backupId: string;
  into: string;
  moment: string;
}): ReactNode {
  const { projectId, may } = useSession();
  if (!may('write', into)) return null;
  return (
    <Confirm
      verb="Restore"
      what={into}
      loses={`Its schema and rows go back to how they were ${moment}. All that was written since leaves ${into}, and stays only in a backup that is taken first.`}
      act={() => restore(projectId, backupId, into)}
    >
      <Boundary>
        <PolicyPreview input={{ projectId, backupId, targetEnvironment: into }} />
      </Boundary>
    </Confirm>
  );
}

function PolicyPreview({ input }: { input: RestoreBackupInput }): ReactNode {
  const { policyChanges } = succeeded(
    useData(RestoreBackupDocument, { input: { ...input, dryRun: true } }).restoreBackup,
  );
  if (!policyChanges?.length) return <p className="muted">No policy changes.</p>;
  return (
    <>
      <p className="notice warning">These policies will change:</p>
      <AccessChanges changes={policyChanges} isNamed />
    </>
  );
}
