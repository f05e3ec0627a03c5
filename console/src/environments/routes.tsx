import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { request, succeeded } from '../api/client.js';
import { DeleteEnvironmentDocument } from '../generated/graphql.js';
import { Backups } from '../merge/backups.js';
import { History } from '../merge/history.js';
import { Merge } from '../merge/merge.js';
import { pathOf, useEnvironments, useMayWrite, usePlace } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { Confirm } from '../ui/actions.js';
import { Empty, ListAndDetail, NotFound, Page, Tabs } from '../ui/page.js';
import { Status, Time } from '../ui/values.js';
import { BranchDialog } from './branch-dialog.js';
import { Diagram } from './diagram.js';
import { Policies } from './policies.js';
import { Rows } from './rows.js';
import { Sql } from './sql.js';
import { Tree } from './tree.js';
import './environments.css';

export default function Environments(): ReactNode {
  return <ListAndDetail list={<Tree />} detail={<EnvironmentPage />} />;
}

function EnvironmentPage(): ReactNode {
  const place = usePlace();
  const mayWrite = useMayWrite();
  const mayRead = useSession().may('read', place.environmentName);
  const all = useEnvironments();
  const environment = all.find(({ name }) => name === place.environmentName);
  if (!environment) return <NotFound />;
  const { name, parentName, status, createdAt } = environment;
  const isLeaf = name !== 'master' && !all.some((other) => other.parentName === name);

  return (
    <Page
      title={name}
      parent={['Environments', '/environments']}
      about={
        <>
          <Status of={status} />{' '}
          {parentName ? (
            <>
              Branched from <Link to={pathOf(parentName)}>{parentName}</Link>
            </>
          ) : (
            'Created'
          )}{' '}
          <Time at={createdAt} />
        </>
      }
      actions={
        <>
          {mayWrite && isLeaf && (
            <Confirm
              what={name}
              loses="Its tables, rows, end users and webhooks will be lost, with any change that is not merged. Its backups and history stay."
              act={async () =>
                succeeded((await request(DeleteEnvironmentDocument, { input: place })).deleteEnvironment)
              }
              thenGoTo="/environments"
            />
          )}
          <BranchDialog source={name} />
        </>
      }
    >
      {mayRead ? (
        <Tabs
          tabs={[
            ['rows', 'Rows', <Rows />],
            mayWrite && ['sql', 'SQL', <Sql />],
            ['diagram', 'Diagram', <Diagram />],
            ['policies', 'Policies', <Policies />],
            ['merge', 'Merge', <Merge />],
            ['history', 'History', <History />],
            ['backups', 'Backups', <Backups />],
          ]}
        />
      ) : (
        <Empty title={`${name} is not open to you`}>Ask an admin of the project for a grant.</Empty>
      )}
    </Page>
  );
}
