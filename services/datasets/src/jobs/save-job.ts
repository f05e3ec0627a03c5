import { requireMember } from '@braid/access';
import { refuse } from '@braid/errors';
import { checkHost } from '@braid/outbound';
import { findOwned } from '@braid/shares';
import { asJson, id } from '@braid/subgraph';
import { DateTime } from 'luxon';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { datasetKind, queryKind } from '../core/ownership/kinds.js';
import { descriptionText, displayName } from '../core/ownership/naming.js';
import { Prisma } from '../generated/client.js';
import { toPrismaJson } from '../storage/prisma-json.js';
import { action, type Action, SECRETS } from './action.js';
import { actionsOf, entry, type Entry, findJob, Job, toJob } from './job.js';
import { paramsOf } from './perform.js';
import { nextRun, schedule, type Schedule } from './schedule.js';

export const jobChanges = z
  .strictObject({
    name: displayName,
    description: descriptionText,
    enabled: z.boolean(),
    schedule: schedule.nullable().describe('`{ expression, timezone }`, with a cron expression.'),
    datasets: asJson(z.array(entry).min(1).max(20)).describe('A list in the form of JobEntry.'),
    actions: asJson(z.array(action).max(20)).describe('A list in the form of JobAction, with its secrets.'),
  })
  .partial();

export const JobInput = jobChanges.meta({
  title: 'JobInput',
  description: 'A new job, which needs `name` and `datasets`, or changes to one.',
});

/** Keeps each dataset and query by its UUID, which a transfer does not change. */
async function acceptEntries(context: DatasetsContext, entries: Entry[]): Promise<Prisma.InputJsonValue> {
  const accepted: Entry[] = [];
  for (const each of entries) {
    paramsOf(context, each, DateTime.utc());
    if (each.datasetId === undefined)
      accepted.push({ ...each, queryId: (await findOwned(queryKind, context, each.queryId, 'run')).id });
    else {
      const { id, queryId } = await findOwned(datasetKind, context, each.datasetId, 'read');
      accepted.push({ ...each, datasetId: id, queryId });
    }
  }
  return toPrismaJson(accepted);
}

/** A secret that is left out stays, as long as it would go to the same place. */
function sealActions(
  { outbound, settings, vault }: DatasetsContext,
  actions: Action[],
  old: Action[] = [],
): string {
  const placeOf = (each: Action): string =>
    JSON.stringify(
      'host' in each ? [each.destination, each.host, each.port, each.username] : 'url' in each && each.url,
    );
  const completed = actions.map((each) => {
    if ('url' in each) outbound.check(each.url);
    if ('host' in each) checkHost(each.host, settings.BRAID_ALLOW_PRIVATE_NETWORK);
    const before = Object.entries(old.find((other) => placeOf(other) === placeOf(each)) ?? {});
    return { ...Object.fromEntries(before.filter(([key]) => SECRETS.includes(key))), ...each };
  });
  return vault.seal('job-actions', JSON.stringify(completed));
}

const nextOf = (enabled: boolean, own?: Schedule | null): Date | null =>
  enabled && own ? nextRun(own, new Date()) : null;

export const createJob = useCase({
  description: "Creates a job, which runs with the caller's rights.",
  allow: requireMember,
  input: jobChanges
    .required({ name: true, datasets: true })
    .extend({ id: z.string().optional().describe("A template's, which is not kept.") }),
  output: Job,
  async run(context, { id, datasets, actions = [], schedule: own, enabled = true, ...details }) {
    const { project, user } = context.caller;
    const data = {
      ...details,
      enabled,
      schedule: own ?? undefined,
      nextRun: nextOf(enabled, own),
      datasets: await acceptEntries(context, datasets),
      sealedActions: sealActions(context, actions),
    };
    return toJob(
      context,
      await context.prisma.job.create({
        data: { ...data, projectId: project.id, ownerKey: user.id, ownerId: user.username },
      }),
    );
  },
});

export const updateJob = useCase({
  description:
    "Changes a job. An action's secret that is left out stays, as long as it would go to the same place.",
  allow: requireMember,
  input: jobChanges.extend({ id }),
  output: Job,
  async run(context, { id, datasets, actions, schedule: own, ...details }) {
    const old = await findJob(context, id);
    const { enabled = old.enabled } = details;
    if (enabled && old.ownerId.startsWith('team:'))
      refuse("A team's job cannot run, because it has no one's rights. Create it again as a user.");
    const data = {
      ...details,
      schedule: own === null ? Prisma.DbNull : own,
      ...((own !== undefined || enabled !== old.enabled) && {
        nextRun: nextOf(enabled, own === undefined ? (old.schedule as Schedule | null) : own),
      }),
      datasets: datasets && (await acceptEntries(context, datasets)),
      sealedActions: actions && sealActions(context, actions, actionsOf(context, old)),
      updatedAt: new Date(),
    };
    return toJob(context, await context.prisma.job.update({ where: { id: old.id }, data }));
  },
});

export const deleteJob = useCase({
  description: 'Deletes a job and its runs.',
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run(context, { id }) {
    await context.prisma.job.deleteMany({ where: { id: (await findJob(context, id)).id } });
  },
});
