import { hash, randomUUID, timingSafeEqual } from 'node:crypto';
import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { type AppsContext, type Resources, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import type { Version, View } from '../../stores/app-view.js';
import { type StoredApp, withShares } from '../../stores/records.js';
import { versionOf } from '../versions/version.js';
import { unattendedView } from '../views/view.js';

const digest = (text: unknown): Buffer => hash('sha256', String(text), 'buffer');

/** The token is the only credential. A wrong one does not tell whether the app exists. */
export async function openWebhook(resources: Resources, reference = '', token: unknown): Promise<View> {
  const named = isUuid(reference) ? { id: reference } : { slug: reference.replace(/^.*:|\0/g, '') };
  const apps = await resources.prisma.app.findMany({ where: named, include: withShares });
  const app = apps.find(({ hookToken }) => timingSafeEqual(digest(hookToken), digest(token)));
  if (!app)
    throw new BraidError(
      'UNAUTHENTICATED',
      'A webhook needs its ?token=. GET /api/apps/{id}/webhooks gives the URLs.',
    );
  return unattendedView(resources, app);
}

export const AppWebhook = z
  .object({
    methods: z.array(z.string()).describe('The HTTP methods that it answers.'),
    url: z.string().describe('With the token, which is its only credential.'),
  })
  .meta({ title: 'AppWebhook', description: "An address at which another system calls an app's code." });

export function webhooksOf(
  { caller }: AppsContext,
  app: StoredApp,
  version: Version | undefined,
): z.output<typeof AppWebhook>[] {
  const base = `${requireMember(caller).origin ?? ''}/api/apps/${app.id}/_hook`;
  return (version?.bundle.webhooks ?? []).map(({ methods, pattern }) => ({
    methods,
    url: `${base}${pattern}?token=${app.hookToken}`,
  }));
}

export const listWebhooks = useCase({
  description: "The addresses of an app's webhooks. For its editors.",
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.array(AppWebhook),
  async run(context, { id }) {
    const app = await findApp(context, id, 'write');
    return webhooksOf(context, app, await versionOf(context, app));
  },
});

export const rotateWebhookToken = useCase({
  description: "Gives an app's webhooks a new token. The old addresses stop working at once.",
  allow: requireMember,
  input: listWebhooks.input,
  output: z.array(AppWebhook),
  async run(context, input) {
    const { id } = await findApp(context, input.id, 'write');
    await context.prisma.app.update({ where: { id }, data: { hookToken: randomUUID() } });
    return listWebhooks(context, { id });
  },
});
