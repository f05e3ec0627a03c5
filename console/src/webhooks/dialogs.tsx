import { type ReactNode, useState } from 'react';
import { request, type RequestHeaders } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  type CreateEventWebhookInput,
  CreateEventWebhookDocument,
  CreateWebhookDocument,
  type HookFragment,
  UpdateWebhookDocument,
  WebhookEventsDocument,
} from '../generated/graphql.js';
import { useTables } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { FormDialog, type Sequel } from '../ui/actions.js';
import { Check, Checks, Input, JsonArea, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';

const ROW_EVENTS = ['INSERT', 'UPDATE', 'DELETE'];

/** In the form that Standard Webhooks' libraries take. */
const newSecret = (): string =>
  `whsec_${btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(24))))}`;

const subscriptionIn = (form: FormValues): CreateEventWebhookInput => ({
  url: form.text('url'),
  secret: form.text('secret'),
  events: form.all('events'),
});

function SubscriptionFields({ isTable, of }: { isTable: boolean; of?: HookFragment }): ReactNode {
  const [secret] = useState(newSecret);
  const { webhookEvents } = useData(WebhookEventsDocument, {});
  return (
    <>
      <Input
        label="URL"
        name="url"
        type="url"
        defaultValue={of?.url}
        placeholder="https://example.com/hooks/braid"
        required
      />
      <Checks
        label="Events"
        name="events"
        options={isTable ? ROW_EVENTS : webhookEvents}
        ticked={of?.events ?? ROW_EVENTS}
      />
      {isTable && (
        <JsonArea
          label="Only rows that match"
          name="filter"
          value={of?.filter}
          placeholder='{ "total": { "$gte": 100 } }'
        />
      )}
      {of ? (
        <Input
          label="New secret"
          name="secret"
          placeholder="Unchanged"
          hint="The old one signs too for a day."
        />
      ) : (
        <Input
          label="Secret"
          name="secret"
          defaultValue={secret}
          required
          hint="Copy it now. It signs each delivery, and is not shown again."
        />
      )}
    </>
  );
}

export function NewTableWebhook({ environment }: { environment: string }): ReactNode {
  const { projectId } = useSession();
  async function create(form: FormValues): Promise<Sequel> {
    const input = {
      ...subscriptionIn(form),
      projectId,
      environment,
      table: form.text('table'),
      filter: form.json('filter'),
    };
    const { id } = (await request(CreateWebhookDocument, { input }, { environment })).createWebhook;
    return { goTo: `/webhooks/${id}?environment=${environment}` };
  }
  return (
    <FormDialog title="New table webhook" look="primary" submit="Create" onSubmit={create}>
      <TableSelect projectId={projectId} environmentName={environment} />
      <SubscriptionFields isTable />
    </FormDialog>
  );
}

function TableSelect(place: { projectId: string; environmentName: string }): ReactNode {
  return (
    <Select
      label="Table"
      name="table"
      options={useTables(place)
        .filter(({ isView }) => !isView)
        .map(({ name }) => name)}
      required
    />
  );
}

export function NewEventWebhook(): ReactNode {
  async function create(form: FormValues): Promise<Sequel> {
    return {
      goTo: `/webhooks/${(await request(CreateEventWebhookDocument, { input: subscriptionIn(form) })).createEventWebhook.id}`,
    };
  }
  return (
    <FormDialog title="New event webhook" submit="Create" onSubmit={create}>
      <SubscriptionFields isTable={false} />
    </FormDialog>
  );
}

export function EditWebhook({
  webhook,
  headers,
}: {
  webhook: HookFragment;
  headers: RequestHeaders;
}): ReactNode {
  const isTable = webhook.table !== null;
  async function save(form: FormValues): Promise<unknown> {
    const input = {
      ...subscriptionIn(form),
      secret: form.optional('secret'),
      active: form.flag('active'),
      ...(isTable && { filter: form.json('filter') ?? null }),
    };
    return request(UpdateWebhookDocument, { id: webhook.id, input }, headers);
  }
  return (
    <FormDialog title="Edit" look="quiet" onSubmit={save}>
      <SubscriptionFields isTable={isTable} of={webhook} />
      <Check
        label="Active"
        name="active"
        defaultChecked={webhook.active}
        hint="While it is off, changes are not queued for it."
      />
    </FormDialog>
  );
}
