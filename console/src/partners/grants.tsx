import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  BundlesDocument,
  GrantBundleDocument,
  GrantsDocument,
  RevokeBundleDocument,
} from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { Confirm, FormDialog, type Sequel } from '../ui/actions.js';
import { Input, JsonArea, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Toolbar } from '../ui/page.js';
import { textOf, Time } from '../ui/values.js';
import { ClientLink, useClients } from './clients.js';

/** One of the two is given. */
interface Side {
  bundleId?: string;
  clientId?: string;
}

export function Grants(side: Side): ReactNode {
  async function grant(form: FormValues): Promise<Sequel | undefined> {
    const { grantOperationBundle } = await request(GrantBundleDocument, {
      input: {
        bundleId: side.bundleId ?? form.text('bundle'),
        clientId: side.clientId ?? form.text('client'),
        environmentName: form.text('environment'),
        ...fixingIn(form),
      },
    });
    const { message, warnings } = grantOperationBundle;
    if (!warnings?.length) return undefined;
    return {
      show: (
        <>
          <p>{message}</p>
          <GrantWarnings warnings={warnings} />
        </>
      ),
    };
  }
  return (
    <>
      <Toolbar about="A client can run the operations that it is granted, and nothing else.">
        <FormDialog title="Grant" look="primary" submit="Grant" onSubmit={grant}>
          <GrantFields {...side} />
        </FormDialog>
      </Toolbar>
      <List
        items={useData(GrantsDocument, side).operationBundleGrants}
        empty={<Empty title="Nothing is granted">Grant a bundle to a client to let it in.</Empty>}
        columns={{
          Client: ({ clientId }) => <ClientLink id={clientId} />,
          Bundle: ({ bundle: { id, name, version } }) => (
            <Link to={`/partners/bundle/${id}`}>
              {name}@{version}
            </Link>
          ),
          Environment: ({ environment }) => environment,
          'Fixed variables': ({ variables, warnings }) => (
            <>
              <code>{textOf(variables).replace(/^\{\}$/, '')}</code>
              {warnings.map((warning, index) => (
                <small key={index}>{warning}</small>
              ))}
            </>
          ),
          Granted: ({ grantedAt }) => <Time at={grantedAt} />,
          actions: ({ clientId, bundle, environment }) => (
            <Confirm
              verb="Revoke"
              what={bundle.name}
              loses="The client's calls of these operations fail at once, and its subscriptions end."
              act={() =>
                request(RevokeBundleDocument, {
                  input: { clientId, bundleId: bundle.id, environmentName: environment },
                })
              }
            />
          ),
        }}
      />
    </>
  );
}

export const fixingIn = (form: FormValues): { variables: unknown; clearVariables: string[] } => ({
  variables: form.json('variables'),
  clearVariables: form.words('clear').map((name) => name.replace(/^\$/, '')),
});

export function GrantWarnings({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning, index) => (
    <p key={index} role="status" className="notice warning">
      {warning}
    </p>
  ));
}

export function FixedVariables(): ReactNode {
  return (
    <>
      <JsonArea
        label="Fixed variables"
        name="variables"
        placeholder='{ "customerId": 7 }'
        hint="They replace whatever the partner sends, so it sees only its own rows."
      />
      <Input
        label="Variables to clear"
        name="clear"
        hint="What an earlier grant fixed stays fixed, unless you name it here."
      />
      <p className="notice warning">
        With the client's own token these operations have an admin's rights, and no table policy applies. The
        partner fills any variable that you leave open.
      </p>
    </>
  );
}

function GrantFields({ bundleId, clientId }: Side): ReactNode {
  const clients = useClients();
  const bundles = useData(BundlesDocument, { limit: 1000 }).operationBundles.items;
  return (
    <>
      <div className="pair">
        {!clientId && (
          <Select label="Client" name="client" options={clients.map(({ id, name }) => [id, name])} required />
        )}
        {!bundleId && (
          <Select
            label="Bundle"
            name="bundle"
            options={bundles.map(({ id, name, version }) => [id, `${name}@${version}`])}
            required
          />
        )}
        <Select
          label="Environment"
          name="environment"
          options={useEnvironmentNames('read')}
          defaultValue="master"
        />
      </div>
      <FixedVariables />
    </>
  );
}
