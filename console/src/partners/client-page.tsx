import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  type ClientFragment,
  DeleteClientDocument,
  GovernClientDocument,
  MintTokenDocument,
  RevokeTokenDocument,
  RotateSecretDocument,
  TokensDocument,
  UpdateClientDocument,
  WebhookEventsDocument,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { Confirm, Form, FormDialog, type Sequel } from '../ui/actions.js';
import { Check, Checks, Input, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { useId } from '../ui/location.js';
import { Empty, NotFound, Page, Tabs, Toolbar } from '../ui/page.js';
import { Badges, Copyable, inWords, Secret, Status, Time } from '../ui/values.js';
import { ClientFields, clientIn, useClients } from './clients.js';
import { Grants } from './grants.js';
import { Usage } from './usage.js';

const DAY = 86_400;

export function ClientPage(): ReactNode {
  const id = useId();
  const { isAdmin } = useSession();
  const client = useClients().find((each) => each.id === id);
  if (!client) return <NotFound />;
  async function rotate(form: FormValues): Promise<Sequel> {
    const { secret } = (
      await request(RotateSecretDocument, { id, overlapSeconds: form.number('overlap') ?? 0 })
    ).rotateOAuthClientSecret;
    return { show: <Secret label="the new secret" text={secret ?? ''} /> };
  }
  const settings = (
    <div className="narrow">
      <Form
        submit="Save"
        done="Saved"
        onSubmit={(form) => request(UpdateClientDocument, { id, input: clientIn(form) })}
      >
        <ClientFields of={client} />
      </Form>
    </div>
  );
  return (
    <Page
      title={client.name}
      parent={['Partners', '/partners']}
      about={<Copyable label="the client id" text={id} />}
      actions={
        <>
          <Confirm
            what={client.name}
            loses="Its tokens stop working at once. Its grants and webhooks will be lost."
            act={() => request(DeleteClientDocument, { id })}
            thenGoTo="/partners"
          />
          {!client.isPublic && (
            <FormDialog title="Rotate secret" submit="Rotate" onSubmit={rotate}>
              <Select
                label="The old secret stops working"
                name="overlap"
                options={[
                  [String(DAY), 'In a day'],
                  [String(7 * DAY), 'In a week'],
                  ['0', 'At once'],
                ]}
              />
            </FormDialog>
          )}
        </>
      }
    >
      <Tabs
        tabs={[
          isAdmin && ['grants', 'Grants', <Grants clientId={id} />],
          ['usage', 'Usage', <Usage clientId={id} />],
          isAdmin && ['tokens', 'Tokens', <Tokens client={client} />],
          ['settings', 'Settings', settings],
          isAdmin && ['governance', 'Governance', <Governance client={client} />],
        ]}
      />
    </Page>
  );
}

function Governance({ client }: { client: ClientFragment }): ReactNode {
  const { webhookEvents } = useData(WebhookEventsDocument, {});
  const save = (form: FormValues): Promise<unknown> =>
    request(GovernClientDocument, {
      id: client.id,
      input: {
        enabled: form.flag('enabled'),
        allowServiceTokens: form.flag('service'),
        enforcePkce: form.flag('pkce'),
        allowedEvents: form.all('events'),
        requestsPerMinute: form.number('rate') ?? null,
      },
    });
  return (
    <div className="narrow">
      <Form submit="Save" done="Saved" onSubmit={save}>
        <Check
          label="Enabled"
          name="enabled"
          defaultChecked={client.enabled}
          hint="While it is off, none of its tokens work."
        />
        <Check
          label="Allow service tokens"
          name="service"
          defaultChecked={client.allowServiceTokens}
          hint="Turning this off revokes them."
        />
        <Check label="Require PKCE" name="pkce" defaultChecked={client.enforcePkce} />
        <Input
          label="Requests a minute"
          name="rate"
          type="number"
          min={1}
          defaultValue={client.requestsPerMinute ?? ''}
          placeholder="No limit"
        />
        <Checks
          label="Events that it may subscribe to"
          name="events"
          options={webhookEvents}
          ticked={client.allowedEvents}
        />
      </Form>
    </div>
  );
}

function Tokens({ client: { id: clientId, allowServiceTokens } }: { client: ClientFragment }): ReactNode {
  async function mint(form: FormValues): Promise<Sequel> {
    const { accessToken } = (
      await request(MintTokenDocument, { clientId, expiresIn: (form.number('days') ?? 1) * DAY })
    ).mintServiceToken;
    return { show: <Secret label="the token" text={accessToken} /> };
  }
  return (
    <>
      <Toolbar about="The newest 100.">
        {allowServiceTokens && (
          <FormDialog title="New service token" submit="Create" onSubmit={mint}>
            <Input
              label="Days that it lasts"
              name="days"
              type="number"
              min={1}
              max={365}
              defaultValue={30}
              required
            />
          </FormDialog>
        )}
      </Toolbar>
      <List
        items={useData(TokensDocument, { clientId }).oauthTokens}
        empty={
          <Empty title="No tokens">
            The client gets one from <code>POST /oauth/token</code>.
          </Empty>
        }
        columns={{
          Issued: ({ issuedBy, username, createdAt }) => (
            <>
              <Time at={createdAt} />
              <small>
                {inWords(issuedBy)}
                {username && `, for ${username}`}
              </small>
            </>
          ),
          Status: ({ active }) => <Status of={active ? 'active' : 'ended'} />,
          Scopes: ({ permissions }) => <Badges names={permissions} />,
          Expires: ({ expiresAt }) => <Time at={expiresAt} />,
          actions: ({ id, active }) =>
            active && (
              <Confirm
                verb="Revoke"
                what="this token"
                loses="Whatever uses it loses access at once."
                act={() => request(RevokeTokenDocument, { id })}
              />
            ),
        }}
      />
    </>
  );
}
