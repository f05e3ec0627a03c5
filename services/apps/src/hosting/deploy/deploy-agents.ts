import { BraidError } from '@braid/errors';
import type { Bundle } from '@braid/sandbox';
import { lookUpModel, notConfigured } from '../../ai/models/model.js';
import { findAttachments } from '../../ai/tools/attachments.js';
import { NO_SEARCH } from '../../ai/tools/web-search.js';
import type { Resources, Transaction } from '../../context.js';
import { settingsOf } from '../../core/settings/settings.js';
import type { Problem } from '../../manifest/parse.js';
import type { Manifest } from '../../manifest/schema.js';
import { nextRunOf } from '../triggers/triggers.js';

/** Adds each reference that does not resolve to `problems`. What an admin can still set up afterwards is returned as warnings. */
export async function checkAgents(
  resources: Resources,
  projectId: string,
  manifest: Manifest,
  bundle: Bundle,
  problems: Problem[],
): Promise<string[]> {
  const warnings: string[] = [];
  for (const [name, agent] of Object.entries(manifest.agents)) {
    const warn = (message: string): void => void warnings.push(`Agent ${name}: ${message}`);
    for (const [index, tool] of agent.tools.entries()) {
      if (bundle.tools.some((each) => each.name === tool)) continue;
      problems.push({
        path: ['agents', name, 'tools', index],
        message: `No file in tools/ exports a handler for "${tool}".`,
      });
    }
    for (const kind of ['toolkit', 'assistant'] as const) {
      for (const [index, reference] of agent[`${kind}s`].entries()) {
        await findAttachments(resources, projectId, kind, [reference]).catch((error: unknown) => {
          if (!(error instanceof BraidError)) throw error;
          problems.push({ path: ['agents', name, `${kind}s`, index], message: error.message });
        });
      }
    }
    if (!(await lookUpModel(resources, projectId, agent.model))) warn(notConfigured(agent.model).message);
    if (agent.webSearch && !(await settingsOf(resources, projectId)).webSearch)
      warn(`It runs without webSearch. ${NO_SEARCH}`);
    for (const event of agent.on)
      if (!Object.hasOwn(manifest.events, event)) warn(`The event ${event} is not listed under "events".`);
  }
  return warnings;
}

/** An agent keeps its runs, its override and a stop by hand. One that the manifest has lost is stopped. */
export async function saveAgents(
  { agent: table }: Transaction,
  app: { id: string; editingId: string | null },
  { agents }: Manifest,
): Promise<void> {
  const { id: appId } = app;
  const gone = { status: 'stopped', removed: true, nextRunAt: null };
  await table.updateMany({ where: { appId, name: { notIn: Object.keys(agents) } }, data: gone });
  for (const [name, { on: events, cron = null, description = null, ...rest }] of Object.entries(agents)) {
    const where = { appId_name: { appId, name } };
    const known = await table.findUnique({ where });
    const status = known && !known.removed ? known.status : 'active';
    // A draft is for trying out, so its agents have no schedule.
    const schedule = app.editingId ? null : cron;
    const nextRunAt = (known?.cron === schedule && known.nextRunAt) || nextRunOf({ cron: schedule, status });
    const data = { ...rest, events, cron: schedule, description, status, removed: false, nextRunAt };
    await table.upsert({ where, create: { appId, name, ...data }, update: data });
  }
}
