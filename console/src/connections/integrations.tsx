import { type ReactNode, useState } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  ConnectDocument,
  CreateIntegrationDocument,
  DeleteIntegrationDocument,
  DisconnectDocument,
  IntegrationsDocument,
  type IntegrationsQuery,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Check, Input, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Toolbar } from '../ui/page.js';
import { Status } from '../ui/values.js';

const KINDS: Record<string, string> = {
  oauth2: 'OAuth 2',
  'api-key': 'API key',
  basic: 'Username and password',
};
const PRESETS: Record<string, string> = {
  'google-drive': 'Google Drive',
  'google-sheets': 'Google Sheets',
  microsoft: 'Microsoft',
  github: 'GitHub',
  gitlab: 'GitLab',
};

export function Integrations(): ReactNode {
  const { isAdmin } = useSession();
  const { integrations, integrationConnections } = useData(IntegrationsDocument, {});
  const statusOf = (id: string): string | undefined =>
    integrationConnections.find(({ integration }) => integration.id === id)?.status;
  return (
    <>
      <Toolbar about="Apps call these APIs through Braid's proxy.">{isAdmin && <NewIntegration />}</Toolbar>
      <List
        items={integrations}
        empty={
          <Empty title="No integrations yet">
            An admin describes an API once. Then members connect to it.
          </Empty>
        }
        columns={{
          Name: ({ name, apiBaseUri }) => (
            <>
              <strong>{name}</strong>
              <small>{apiBaseUri}</small>
            </>
          ),
          Kind: ({ type }) => KINDS[type] ?? PRESETS[type] ?? type,
          Credential: ({ isShared }) => (isShared ? 'One for the project' : "Each member's own"),
          Status: ({ id }) => <Status of={statusOf(id) ?? 'not connected'} />,
          actions: (integration) => {
            const { id, name, isShared } = integration;
            const mayConnect = isAdmin || !isShared;
            return (
              <>
                {mayConnect && statusOf(id) !== 'connected' && <ConnectButton integration={integration} />}
                {mayConnect && statusOf(id) && (
                  <Confirm
                    verb="Disconnect"
                    what={name}
                    loses="The credential will be revoked and lost."
                    act={() => request(DisconnectDocument, { integrationId: id })}
                  />
                )}
                {isAdmin && (
                  <Confirm
                    what={name}
                    loses="Every member's connection to it will be lost."
                    act={() => request(DeleteIntegrationDocument, { id })}
                  />
                )}
              </>
            );
          },
        }}
      />
    </>
  );
}

function ConnectButton({
  integration: { id, name, authType },
}: {
  integration: IntegrationsQuery['integrations'][number];
}): ReactNode {
  if (authType === 'oauth2')
    return (
      <a className="button quiet" href={`/api/integrations/${id}/connect`} target="_blank">
        Connect
      </a>
    );
  const isKey = authType === 'api-key';
  const connect = (form: FormValues): Promise<unknown> =>
    request(ConnectDocument, {
      integrationId: id,
      credential: isKey
        ? { apiKey: form.text('secret') }
        : { username: form.text('username'), password: form.text('secret') },
    });
  return (
    <FormDialog
      title={`Connect to ${name}`}
      trigger="Connect"
      look="quiet"
      submit="Connect"
      onSubmit={connect}
    >
      {!isKey && <Input label="Username" name="username" required />}
      <Input label={isKey ? 'API key' : 'Password'} name="secret" type="password" required />
    </FormDialog>
  );
}

function NewIntegration(): ReactNode {
  const [type, setType] = useState('oauth2');
  const texts = [
    'name',
    'apiBaseUri',
    'authorizationUri',
    'tokenUri',
    'clientId',
    'clientSecret',
    'apiKeyHeader',
  ];
  const create = (form: FormValues): Promise<unknown> =>
    request(CreateIntegrationDocument, {
      input: {
        ...Object.fromEntries(texts.map((name) => [name, form.optional(name)])),
        type,
        isShared: form.flag('shared'),
        scopes: form.optional('scopes')?.split(/\s+/),
      },
    });
  return (
    <FormDialog title="New integration" look="primary" submit="Create" onSubmit={create}>
      <div className="pair">
        <Input label="Name" name="name" required />
        <Select
          label="Kind"
          options={Object.entries({ ...KINDS, ...PRESETS })}
          value={type}
          onChange={setType}
        />
      </div>
      {type in KINDS && (
        <Input
          label="API address"
          name="apiBaseUri"
          type="url"
          required
          hint="The only address that the credential is sent to."
        />
      )}
      {type === 'api-key' && <Input label="Header" name="apiKeyHeader" placeholder="Authorization: Bearer" />}
      {type === 'oauth2' && (
        <div className="pair">
          <Input label="Authorization address" name="authorizationUri" type="url" required />
          <Input label="Token address" name="tokenUri" type="url" required />
        </div>
      )}
      {(type === 'oauth2' || type in PRESETS) && (
        <>
          <div className="pair">
            <Input label="Client id" name="clientId" required />
            <Input label="Client secret" name="clientSecret" type="password" />
          </div>
          <Input
            label="Scopes"
            name="scopes"
            hint={`Register ${location.origin}/oauth2/callback with the provider.`}
          />
        </>
      )}
      <Check label="One connection for the whole project" name="shared" />
    </FormDialog>
  );
}
