import type { BraidEvent } from '@braid/events';
import type { Resources } from '../../context.js';
import type { Webhook } from '../../generated/client.js';
import { publicEventId } from '../core/event-names.js';
import { columnIdsOf } from '../core/webhook.js';
import { type Change, filterChanges, nameInRow } from './filter-changes.js';
import { type NewDelivery, queueDeliveries } from './queue.js';
import { splitRecord } from './split-record.js';

type RowChanged = BraidEvent<'environments.row-changed.v1'>;

export async function queueRowChanges(resources: Resources, events: RowChanged[]): Promise<void> {
  const { prisma } = resources;
  const environmentIds = [...new Set(events.map(({ data }) => data.environmentId))];
  const webhooks = await prisma.webhook.findMany({
    where: { active: true, environmentId: { in: environmentIds } },
    // Those without a filter do not depend on an environment's answer.
    orderBy: { filter: { sort: 'asc', nulls: 'first' } },
  });
  for (const webhook of webhooks) {
    const own = events
      .filter(({ data }) => data.environmentId === webhook.environmentId && data.tableId === webhook.tableId)
      .filter(({ data }) => webhook.events.includes(data.operation));
    const verdicts = await filterChanges(
      resources,
      webhook,
      own.map(({ data }) => data),
    );
    const deliveries = own.flatMap((event, index) => {
      const verdict = verdicts[index];
      if (!verdict) return [];
      const error =
        verdict === true ? undefined : `Not sent, because the filter could not be tested. ${verdict}`;
      return { ...deliveryOf(webhook, event), error };
    });
    await queueDeliveries(prisma, deliveries);
  }
}

/** The row stays JSON text, so that no number loses a digit. */
function selectedOf(webhook: Webhook, change: Change): string {
  if (webhook.select.length === 0) return change.record;
  const ids = columnIdsOf(webhook);
  const selected = new Set(webhook.select.map((name) => nameInRow(change, name, ids.get(name))));
  const fields = [...splitRecord(change.record)].filter(([name]) => selected.has(name));
  return `{${fields.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join()}}`;
}

function deliveryOf(webhook: Webhook, { id, time, subject, traceparent, data }: RowChanged): NewDelivery {
  const record = selectedOf(webhook, data);
  const head = JSON.stringify({
    id: publicEventId(id),
    timestamp: time,
    project_id: data.projectId,
    environment: data.environmentName,
    table: data.table,
    event: data.operation,
    sequence: data.sequence,
    changed_fields: data.changedFields,
  });
  const payload = `${head.slice(0, -1)},"record":${record},"data":${record}}`;
  return { webhookId: webhook.id, eventId: id, event: data.operation, subject, payload, traceparent };
}
