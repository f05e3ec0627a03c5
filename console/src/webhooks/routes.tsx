import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../api/data.js';
import { EventWebhooksDocument, type HookFragment, TableWebhooksDocument } from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { Boundary } from '../ui/boundary.js';
import { Picker } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { useParam } from '../ui/location.js';
import { Empty, ListAndDetail, Page, Section } from '../ui/page.js';
import { Badges, Status } from '../ui/values.js';
import { NewEventWebhook, NewTableWebhook } from './dialogs.js';
import { statusOf, WebhookPage } from './webhook-page.js';

export default function Webhooks(): ReactNode {
  return <ListAndDetail list={<Overview />} detail={<WebhookPage />} />;
}

function Overview(): ReactNode {
  const { isAdmin, may } = useSession();
  const environments = useEnvironmentNames('read');
  const [environment, setEnvironment] = useParam('environment', environments[0]);
  const actions = (
    <>
      <Picker label="Environment" options={environments} value={environment} onChange={setEnvironment} />
      {may('write', environment) && <NewTableWebhook environment={environment} />}
    </>
  );
  return (
    <Page title="Webhooks" about="Signed deliveries to your systems, retried until they arrive.">
      {environment ? (
        <Section title="Rows of a table" actions={actions}>
          <Boundary key={environment}>
            <TableWebhooks environment={environment} />
          </Boundary>
        </Section>
      ) : (
        <Empty title="No environment is open to you">Ask an admin of the project for a grant.</Empty>
      )}
      {isAdmin && (
        <Section title="Events of the project" actions={<NewEventWebhook />}>
          <EventWebhooks />
        </Section>
      )}
    </Page>
  );
}

function TableWebhooks({ environment }: { environment: string }): ReactNode {
  return (
    <WebhookList
      webhooks={useData(TableWebhooksDocument, {}, { headers: { environment } }).webhooks}
      firstStep="Add one to hear of each insert, update and delete."
    />
  );
}

function EventWebhooks(): ReactNode {
  return (
    <WebhookList
      webhooks={useData(EventWebhooksDocument, {}).eventWebhooks}
      firstStep="Add one to hear of merges, refreshes and deploys."
    />
  );
}

function WebhookList({ webhooks, firstStep }: { webhooks: HookFragment[]; firstStep: string }): ReactNode {
  return (
    <List
      items={webhooks}
      empty={<Empty title="No webhooks">{firstStep}</Empty>}
      columns={{
        URL: ({ id, url, environment }) => (
          <Link to={`/webhooks/${id}${environment ? `?environment=${environment}` : ''}`}>{url}</Link>
        ),
        'Listens to': ({ table, events }) => (
          <>
            {table} <Badges names={events} />
          </>
        ),
        Status: (webhook) => <Status of={statusOf(webhook)} />,
      }}
    />
  );
}
