import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  ApproveRequestDocument,
  BundleRequestsDocument,
  DeclineRequestDocument,
} from '../generated/graphql.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Input } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { Empty } from '../ui/page.js';
import { Code, Status, Time } from '../ui/values.js';
import { ClientLink } from './clients.js';
import { FixedVariables, fixingIn, GrantWarnings } from './grants.js';

export function Requests(): ReactNode {
  const note = <Input label="Note to the partner" name="note" />;
  // Kept here, because a request's dialog goes as soon as the request is decided.
  const [warnings, setWarnings] = useState<string[]>([]);
  return (
    <>
      <GrantWarnings warnings={warnings} />
      <List
        items={useData(BundleRequestsDocument, {}).operationBundleRequests}
        empty={
          <Empty title="No requests">
            A partner asks for operations with <code>POST /api/v1/platform/requests</code>.
          </Empty>
        }
        columns={{
          Request: ({ name, bundleId, reason }) => (
            <>
              {bundleId ? <Link to={`/partners/bundle/${bundleId}`}>{name}</Link> : <strong>{name}</strong>}
              <small>{reason}</small>
            </>
          ),
          Client: ({ clientId }) => <ClientLink id={clientId} />,
          Environment: ({ environment }) => environment,
          Status: (each) => (
            <>
              <Status of={each.status} />
              <small>{each.note}</small>
            </>
          ),
          Asked: ({ createdAt }) => <Time at={createdAt} />,
          actions: ({ id, name, status, documents }) =>
            status === 'pending' && (
              <>
                <Confirm
                  verb="Decline"
                  what={name}
                  loses="The partner will have to ask again."
                  act={(form) => request(DeclineRequestDocument, { id, note: form.optional('note') })}
                >
                  {note}
                </Confirm>
                <FormDialog
                  title={`Review ${name}`}
                  trigger="Review"
                  submit="Approve"
                  isWide
                  onSubmit={(form) =>
                    request(ApproveRequestDocument, {
                      id,
                      note: form.optional('note'),
                      ...fixingIn(form),
                    }).then((reply) => setWarnings(reply.approveOperationBundleRequest.warnings ?? []))
                  }
                >
                  {documents.map((document, index) => (
                    <Code key={index}>{document}</Code>
                  ))}
                  {documents.length === 0 && <p>It asks for the newest version of your bundle {name}.</p>}
                  <FixedVariables />
                  {note}
                </FormDialog>
              </>
            ),
        }}
      />
    </>
  );
}
