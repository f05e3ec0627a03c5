import { requireProjectAdmin } from '@braid/access';
import { lockUntilCommit } from '@braid/database';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { settingsChanges, settingsOf } from './settings.js';

const SECRET = /^(private_key|clientSecret|apiKey)$/;
const ShownSettings = z
  .record(z.string(), z.looseObject({}))
  .describe('By section: `variables`, `mail`, `embedding`, `webSearch` and `push`.');

export const readSettings = useCase({
  description: "The project's settings for apps, without their secrets, which are never read back.",
  allow: requireProjectAdmin,
  input: z.object({}),
  output: ShownSettings,
  async run(context) {
    const settings = await settingsOf(context, context.caller.project.id);
    const json = JSON.stringify(settings, (key, value: unknown) => (SECRET.test(key) ? undefined : value));
    return JSON.parse(json) as z.output<typeof ShownSettings>;
  },
});

export const updateSettings = useCase({
  description: "Replaces sections of the project's settings for apps.",
  allow: requireProjectAdmin,
  input: z.object({ sections: settingsChanges.describe('By name. Null removes one.') }),
  output: ShownSettings,
  async run(context, { sections: given }) {
    const { prisma, vault, outbound, caches } = context;
    const projectId = context.caller.project.id;
    JSON.stringify({ ...given, variables: undefined }, (key, value: unknown) => {
      if (/(url|_uri)$/i.test(key)) outbound.check(String(value));
      return value;
    });

    await prisma.$transaction(async (transaction) => {
      await lockUntilCommit(transaction, `app settings ${projectId}`);
      const merged = Object.entries({
        ...(await settingsOf({ prisma: transaction, vault }, projectId)),
        ...given,
      });
      const sealedJson = vault.seal(
        'app-settings',
        JSON.stringify(Object.fromEntries(merged.filter(([, section]) => section as unknown))),
      );
      await transaction.projectSettings.upsert({
        where: { projectId },
        create: { projectId, sealedJson },
        update: { sealedJson },
      });
    });
    caches.forgetViews();
    if (
      'embedding' in given &&
      (await prisma.passage.findFirst({ where: { projectId }, select: { id: true } }))
    )
      context.backlog.wake(projectId);
    return readSettings(context, {});
  },
});
