import { requireMember } from '@braid/access';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import type { StoredApp } from '../../stores/records.js';

function secretsOf(
  { vault }: Resources,
  { sealedEnv }: Pick<StoredApp, 'sealedEnv'>,
): Record<string, string> {
  return sealedEnv ? (JSON.parse(vault.open('app-env', sealedEnv)) as Record<string, string>) : {};
}

/** What server code gets as `env`. */
export function envOf(resources: Resources, app: StoredApp): Record<string, string> {
  return { ...(app.defn as { env?: Record<string, string> }).env, ...secretsOf(resources, app) };
}

export const envNamesOf = (resources: Resources, app: StoredApp): string[] =>
  Object.keys(secretsOf(resources, app)).sort();

export const listEnvNames = useCase({
  description: "The names of an app's secrets. Their values are never read back.",
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.array(z.string()),
  run: async (context, { id }) => envNamesOf(context, await findApp(context, id, 'write')),
});

export const updateEnv = useCase({
  description: "Sets secrets that the app's server code gets as `env`. Returns the names that are now set.",
  allow: requireMember,
  input: z.object({
    id: appId,
    values: z
      .record(z.string().regex(/^[A-Za-z_]\w{0,127}$/), z.string().max(65_536).nullable())
      .describe('By name. Null removes one.'),
  }),
  output: z.array(z.string()),
  async run(context, input) {
    const { id } = await findApp(context, input.id, 'write');
    await context.prisma.$transaction(async ({ app }) => {
      const locked = await app.update({ where: { id }, data: { updatedAt: new Date() } });
      const kept = Object.entries({ ...secretsOf(context, locked), ...input.values }).filter(
        ([, value]) => value !== null,
      );
      await app.update({
        where: { id },
        data: { sealedEnv: context.vault.seal('app-env', JSON.stringify(Object.fromEntries(kept))) },
      });
    });
    context.caches.forgetViews();
    return listEnvNames(context, { id });
  },
});
