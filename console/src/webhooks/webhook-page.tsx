import type { ReactNode } from 'react';
import { request, type RequestHeaders } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  DeleteWebhookDocument,
  DeliveryBodyDocument,
  type DeliveryFragment,
  type HookFragment,
  ReplayDocument,
  TestWebhookDocument,
  WebhookDocument,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { ActionButton, Confirm, FormDialog, Modal } from '../ui/actions.js';
import { Input } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { Facts, List, OlderPager, StatusPicker } from '../ui/list.js';
import { useId, useParam } from '../ui/location.js';
import { Empty, Page, Section } from '../ui/page.js';
import { toast } from '../ui/toasts.js';
import { Badge, Badges, Code, plural, Status, textOf, Time } from '../ui/values.js';
import { EditWebhook } from './dialogs.js';

export const statusOf = ({ active, pausedUntil }: HookFragment): string =>
  active ? (pausedUntil ? 'paused' : 'active') : 'inactive';

function useHeaders(): RequestHeaders {
  const [environment] = useParam('environment', 'master');
  return { environment };
}

export function WebhookPage(): ReactNode {
  const id = useId();
  const headers = useHeaders();
  const [status] = useParam('status');
  const [before] = useParam('start');
  const { webhook } = useData(
    WebhookDocument,
    { id, status: status || undefined, before: before || undefined },
    { headers, every: () => 2000 },
  );
  const { url, table, environment, events, filter, pausedUntil, deliveries } = webhook;
  const mayWrite = useSession().may('write', environment ?? '');
  async function replayFailed(form: FormValues): Promise<void> {
    const { replayWebhookDeliveries } = await request(
      ReplayDocument,
      { id, since: form.instant('since') },
      headers,
    );
    toast(`${plural(replayWebhookDeliveries, 'event')} queued again`);
  }

  const actions = (
    <>
      <Confirm
        what="this webhook"
        loses="Its history, and the deliveries that are still waiting, will be lost."
        act={() => request(DeleteWebhookDocument, { id }, headers)}
        thenGoTo="/webhooks"
      />
      <EditWebhook {...{ webhook, headers }} />
      <FormDialog title="Replay failures" submit="Replay" onSubmit={replayFailed}>
        <Input label="All that failed since" name="since" type="datetime-local" required />
      </FormDialog>
      {webhook.active && (
        <ActionButton look="primary" act={() => request(TestWebhookDocument, { id }, headers)}>
          Send a test
        </ActionButton>
      )}
    </>
  );
  return (
    <Page
      title={table ?? 'Events'}
      parent={['Webhooks', '/webhooks']}
      about={url}
      actions={mayWrite && actions}
    >
      <Facts
        facts={{
          Status: <Status of={statusOf(webhook)} />,
          Resumes: pausedUntil && <Time at={pausedUntil} />,
          Environment: environment,
          Events: <Badges names={events} />,
          Filter: filter != null && <code>{textOf(filter)}</code>,
        }}
      />
      <Section title="Deliveries" actions={<StatusPicker statuses={['pending', 'succeeded', 'failed']} />}>
        <List
          items={deliveries}
          empty={<Empty title="No deliveries">Send a test, or make a change that it listens to.</Empty>}
          columns={{
            Event: ({ event }) => <strong>{event}</strong>,
            Status: (delivery) => (
              <>
                <Status of={delivery.status} />
                <small>{delivery.error}</small>
              </>
            ),
            Queued: ({ createdAt }) => <Time at={createdAt} />,
            'Next attempt': ({ dueAt }) => <Time at={dueAt} otherwise="None" />,
            actions: (delivery) => (
              <>
                <Modal
                  title={`Attempts to deliver ${delivery.event}`}
                  trigger={plural(delivery.log.length, 'attempt')}
                  look="quiet"
                  isWide
                >
                  {() => <Attempts delivery={delivery} />}
                </Modal>
                {mayWrite && (
                  <ActionButton
                    look="quiet"
                    done="Queued again"
                    act={() => request(ReplayDocument, { id, deliveryId: delivery.id }, headers)}
                  >
                    Replay
                  </ActionButton>
                )}
              </>
            ),
          }}
        />
        <OlderPager shown={deliveries.length} last={deliveries.at(-1)?.id} />
      </Section>
    </Page>
  );
}

function Attempts({ delivery }: { delivery: DeliveryFragment }): ReactNode {
  const body = useData(
    DeliveryBodyDocument,
    { id: useId(), deliveryId: delivery.id },
    { headers: useHeaders() },
  ).webhook.deliveryBody;
  if (delivery.log.length === 0) return <Code>{body}</Code>;
  return (
    <div className="stack">
      {delivery.log.toReversed().map(({ at, url, headers, durationMs, httpStatus, error, response }) => {
        const lines = Object.entries(headers as RequestHeaders).map(([name, value]) => `${name}: ${value}`);
        return (
          <div key={at} className="field">
            <div className="row">
              <Badge tone={error ? 'danger' : 'success'}>{httpStatus ?? 'No answer'}</Badge>
              <span className="muted">
                {new Date(at).toLocaleString()} · {durationMs} ms
              </span>
            </div>
            <div className="pair">
              <div className="field">
                <h3>Request</h3>
                <Code>{[`POST ${url ?? ''}`, ...lines, '', body].join('\n')}</Code>
              </div>
              <div className="field">
                <h3>Response</h3>
                <Code>{response ?? error ?? 'No body.'}</Code>
              </div>
            </div>
          </div>
        );
      })}
      <small>Signatures are not kept, and only the first kilobyte of a response is.</small>
    </div>
  );
}
