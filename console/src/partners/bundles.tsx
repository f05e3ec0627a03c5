import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import { BundleDocument, BundlesDocument, CreateBundleDocument } from '../generated/graphql.js';
import { useEnvironmentNames } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { FormDialog, type Sequel } from '../ui/actions.js';
import { Input, Select, TextArea } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { useId, usePaging } from '../ui/location.js';
import { Empty, Page, Section, Toolbar } from '../ui/page.js';
import { Badge, Badges, Code, Copyable, Time } from '../ui/values.js';
import { Grants } from './grants.js';

async function push(form: FormValues): Promise<Sequel> {
  const input = {
    name: form.text('name'),
    documents: [form.text('operations')],
    environmentName: form.text('environment'),
  };
  return {
    goTo: `/partners/bundle/${(await request(CreateBundleDocument, { input })).createOperationBundle.id}`,
  };
}

function BundleDialog({ name, text }: { name?: string; text?: string }): ReactNode {
  const environments = useEnvironmentNames('read');
  if (environments.length === 0) return null;
  return (
    <FormDialog
      title={name ? 'New version' : 'New bundle'}
      look={name ? undefined : 'primary'}
      submit="Check and save"
      isWide
      onSubmit={push}
    >
      <div className="pair">
        <Input label="Name" name="name" defaultValue={name} readOnly={Boolean(name)} required />
        <Select label="Check against" name="environment" options={environments} defaultValue="master" />
      </div>
      <TextArea
        label="Operations"
        name="operations"
        rows={14}
        defaultValue={text}
        required
        placeholder="query Catalogue { productsRows { items { name price } } }"
        hint="GraphQL, or a manifest of persisted queries."
      />
    </FormDialog>
  );
}

export function Bundles(): ReactNode {
  return (
    <>
      <Toolbar about="A bundle is a named set of GraphQL operations. A version never changes.">
        <BundleDialog />
      </Toolbar>
      <List
        {...useData(BundlesDocument, usePaging()).operationBundles}
        empty={
          <Empty title="No bundles yet">
            Write the operations that a partner needs, or push them with <code>braid bundle push</code>.
          </Empty>
        }
        columns={{
          Name: ({ id, name }) => <Link to={`/partners/bundle/${id}`}>{name}</Link>,
          Version: ({ version }) => version,
          Operations: ({ operations }) => (
            <Badges names={[...new Set(operations.slice(0, 8).map(({ name }) => name ?? 'unnamed'))]} />
          ),
          Created: ({ createdAt }) => <Time at={createdAt} />,
        }}
      />
    </>
  );
}

export function BundlePage(): ReactNode {
  const { isAdmin } = useSession();
  const { id, name, version, createdAt, operations } = useData(BundleDocument, {
    id: useId(),
  }).operationBundle;
  // Each operation comes with the fragments that it uses, which would otherwise repeat.
  const definitions = new Set(operations.flatMap(({ document }) => document.split(/\n+(?=fragment )/)));
  return (
    <Page
      title={name}
      parent={['Bundles', '/partners/bundles']}
      about={
        <>
          Version {version}, created <Time at={createdAt} />
        </>
      }
      actions={<BundleDialog name={name} text={[...definitions].join('\n\n')} />}
    >
      {isAdmin && (
        <Section title="Grants">
          <Grants bundleId={id} />
        </Section>
      )}
      <Section title="Operations">
        {operations.map(({ hash, type, document, ...operation }) => (
          <div key={hash} className="field">
            <div className="row">
              <strong>{operation.name ?? 'Unnamed'}</strong>
              <Badge tone={type === 'mutation' ? 'warning' : undefined}>{type}</Badge>
              <span className="grow" />
              <span className="muted">
                <Copyable label="the persisted id" text={hash} />
              </span>
            </div>
            <Code>{document}</Code>
          </div>
        ))}
      </Section>
    </Page>
  );
}
