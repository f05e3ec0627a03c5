import { type Caller, requireClient } from '@braid/access';
import { fieldsOf, parseTableCriteria } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import type { Webhook } from '../../generated/client.js';
import { namedEvents, rowEvents } from '../core/event-names.js';

const common = {
  url: z.string().max(2048),
  secret: z.string().min(1).max(1024).describe('Signs each delivery.'),
  active: z.boolean().optional(),
};

export const namedFields = z.strictObject({ ...common, events: z.array(z.enum(namedEvents)).min(1) });

export const tableFields = z.strictObject({
  ...common,
  projectId: z.string(),
  environment: z.string(),
  table: z.string().min(1),
  events: z.array(z.enum(rowEvents)).min(1),
  select: z.array(z.string()).max(1600).nullish().describe('The columns to send. By default, all.'),
  filter: z.record(z.string(), z.unknown()).nullish().describe('Criteria that a row must meet.'),
});

/** Returns the fields to store. */
export function checkApproval(caller: Caller, events: string[] = []): { approvedEvents?: string[] } {
  if (caller.kind !== 'partner') return {};
  const { allowedEvents } = caller.client;
  const refused = events.filter((event) => !allowedEvents.includes(event));
  if (refused.length === 0) return { approvedEvents: allowedEvents };
  const message = `The client is not approved for ${refused.join(', ')}. An admin sets allowed_events in its governance.`;
  throw new BraidError('FORBIDDEN', message);
}

export async function checkBodyAgreesWithHeaders(
  context: IntegrationsContext,
  named: { projectId?: string; environment?: string },
): Promise<void> {
  const { project, environment } = requireClient(context.caller);
  if (named.environment !== undefined && named.environment !== environment) {
    throw new BraidError(
      'BAD_REQUEST',
      `The body names environment "${named.environment}", but the header names "${environment}".`,
    );
  }
  if (named.projectId !== undefined && (await resolveProject(context, named.projectId)).id !== project.id) {
    throw new BraidError(
      'BAD_REQUEST',
      `The body names project "${named.projectId}", but X-Project-Id names another.`,
    );
  }
}

type Watched = Pick<Webhook, 'environmentId' | 'tableId' | 'table' | 'select' | 'filter'> & {
  columnIds: [string, string][];
};

/** Has the environment check the table and columns, and send their changes. Returns the fields to store. */
export async function watch(
  context: IntegrationsContext,
  watcherId: string,
  wanted: { table: string; select?: string[] | null; filter?: unknown },
): Promise<Watched> {
  const { table, filter } = wanted;
  const select = wanted.select ?? [];
  const columns = [...select, ...(filter ? fieldsOf(parseTableCriteria(filter)) : [])];
  const watched = await context.call(context.caller, 'environments.watchTable', {
    watcherId,
    table,
    columns,
    filter,
  });
  return { ...watched, table, select, filter: filter ? JSON.stringify(filter) : null };
}
