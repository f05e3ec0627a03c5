import type { BraidEvent } from '@braid/events';
import { parse, stringify } from 'lossless-json';

/** The body of a delivery. The row stays JSON text wherever it can, so no number loses a digit. */
export function payloadOf(
  { id, time, data }: BraidEvent<'environments.row-changed.v1'>,
  select: string[],
): string {
  const record = select.length === 0 ? data.record : pick(data.record, select);
  const head = JSON.stringify({
    id: deliveryHeaderId(id),
    timestamp: time,
    project_id: data.projectId,
    environment: data.environmentName,
    table: data.table,
    event: data.operation,
    changed_fields: data.changedFields,
  });
  return `${head.slice(0, -1)},"record":${record},"data":${record}}`;
}

export function deliveryHeaderId(eventId: string): string {
  return `evt_${eventId.replaceAll('-', '')}`;
}

function pick(record: string, columns: string[]): string {
  const entries = Object.entries(parse(record) as object);
  return stringify(Object.fromEntries(entries.filter(([column]) => columns.includes(column)))) ?? '{}';
}
