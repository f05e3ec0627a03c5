import type { ReactNode } from 'react';
import { useData } from '../api/data.js';
import { HistoryDocument, type HistoryQuery } from '../generated/graphql.js';
import { usePlace } from '../session/environments.js';
import { Modal } from '../ui/actions.js';
import { Problem } from '../ui/boundary.js';
import { List } from '../ui/list.js';
import { Empty } from '../ui/page.js';
import { Badge, inWords, plural, Status, Time } from '../ui/values.js';
import { AccessChanges } from './access-changes.js';
import { Restore } from './backups.js';
import { SqlText } from './sql-text.js';

export function History(): ReactNode {
  const { migrationHistory } = useData(HistoryDocument, usePlace(), {
    every: (result) => result.migrationHistory.some(({ status }) => status === 'running') && 1000,
  });
  return (
    <List
      items={migrationHistory}
      empty={
        <Empty title="No merges yet">
          Each merge is listed here, with its SQL and the backup from before it.
        </Empty>
      }
      columns={{
        Merge: ({ sourceEnvironment, targetEnvironment }) => (
          <strong>
            {sourceEnvironment} → {targetEnvironment}
          </strong>
        ),
        Status: ({ status }) => <Status of={status} />,
        By: ({ appliedBy }) => appliedBy?.displayName,
        When: ({ createdAt }) => <Time at={createdAt} />,
        actions: (merge) => (
          <>
            <Modal
              title="The changes of this merge"
              trigger={plural(merge.changes.length, 'change')}
              look="quiet"
              isWide
            >
              {() => <Changes merge={merge} />}
            </Modal>
            {merge.status === 'succeeded' && merge.backupId && (
              <Restore backupId={merge.backupId} into={merge.targetEnvironment} moment="before this merge" />
            )}
          </>
        ),
      }}
    />
  );
}

function Changes({ merge }: { merge: HistoryQuery['migrationHistory'][number] }): ReactNode {
  return (
    <div className="stack">
      <Problem error={merge.failureReason} />
      {merge.changes.map(({ changeType, objectName, sql, accessChanges }, index) => (
        <div key={index} className="field">
          <span>
            {inWords(changeType)} <code>{objectName}</code>{' '}
            {index === merge.failedChangeIndex && <Badge tone="danger">Failed here</Badge>}
          </span>
          <SqlText sql={sql} />
          <AccessChanges changes={accessChanges} />
        </div>
      ))}
    </div>
  );
}
