import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  AppAccessDocument,
  AppLogsDocument,
  DeployAppDocument,
  DeployHistoryDocument,
} from '../generated/graphql.js';
import { Snapshots } from '../libraries/snapshots.js';
import { useSession } from '../session/session.js';
import { FormDialog, type Sequel } from '../ui/actions.js';
import { Facts, List } from '../ui/list.js';
import { Empty, Section } from '../ui/page.js';
import { Badges, inWords, Status, Time } from '../ui/values.js';
import { useApp } from './app.js';

export function DeployButton(): ReactNode {
  const { id, name } = useApp();
  async function deploy(): Promise<Sequel> {
    const { version, warnings, routes, migrations, widgets, agents } = (
      await request(DeployAppDocument, { id })
    ).deployApp;
    const show = (
      <>
        <p className="notice success">Version {version} is serving.</p>
        {warnings.map((warning) => (
          <p key={warning} className="notice warning">
            {warning}
          </p>
        ))}
        <Facts
          facts={{
            Routes: <Badges names={routes} />,
            'Migrations applied': <Badges names={migrations} />,
            Widgets: <Badges names={widgets} />,
            Agents: <Badges names={agents} />,
          }}
        />
      </>
    );
    return { show };
  }
  return (
    <FormDialog title={`Deploy ${name}`} trigger="Deploy" look="primary" submit="Deploy" onSubmit={deploy}>
      <p>
        This checks the manifest, runs pending migrations, and swaps the saved files in. If a step fails, the
        old version goes on serving.
      </p>
      <p>Whatever the manifest lists and you may share, you lend to everyone who can open the app.</p>
    </FormDialog>
  );
}

export function Deploys(): ReactNode {
  const { libraryId, version, deployedAt, roles, permissions } = useApp();
  const { isAdmin } = useSession();
  return (
    <>
      <Facts
        facts={{
          Serving: version ? `Version ${version}` : 'The files as they are, with no API',
          Deployed: <Time at={deployedAt} />,
          Roles: <Badges names={roles.map(({ name }) => name)} />,
        }}
      />
      {permissions.write && <Access />}
      {isAdmin && (
        <Section title="History">
          <History />
        </Section>
      )}
      <Section title="Snapshots">
        <Snapshots libraryId={libraryId} />
      </Section>
    </>
  );
}

function Access(): ReactNode {
  const { access } = useData(AppAccessDocument, { id: useApp().id }).app;
  if (access.length === 0) return null;
  return (
    <Section title="What viewers reach">
      <List
        items={access}
        empty={null}
        columns={{
          Entry: ({ name, kind }) => (
            <>
              <strong>{name}</strong>
              <small>{inWords(kind)}</small>
            </>
          ),
          Access: ({ lentBy, reason }) => reason ?? `Lent by ${lentBy ?? ''}`,
        }}
      />
    </Section>
  );
}

/** From the audit log, which only admins read. */
function History(): ReactNode {
  return (
    <List
      items={useData(DeployHistoryDocument, { target: useApp().id }, { every: () => 5000 }).auditLog.items}
      empty={<Empty title="No deploys yet">Deploy it to turn on its manifest and server routes.</Empty>}
      columns={{
        Version: ({ details }) => <strong>{(details as { version: number }).version}</strong>,
        By: ({ actor }) => actor,
        When: ({ time }) => <Time at={time} />,
      }}
    />
  );
}

export function Logs(): ReactNode {
  return (
    <List
      items={useData(AppLogsDocument, { id: useApp().id }, { every: () => 5000 }).app.logs}
      empty={
        <Empty title="Nothing is logged">
          What server code passes to <code>log</code> appears here, with its errors.
        </Empty>
      }
      columns={{
        When: ({ createdAt }) => <Time at={createdAt} />,
        Level: ({ level }) => <Status of={level} />,
        Source: ({ source }) => source,
        Message: ({ message }) => <code>{message}</code>,
      }}
    />
  );
}
