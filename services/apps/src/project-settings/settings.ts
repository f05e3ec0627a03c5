import { requireProjectAdmin } from '@braid/access';
import { lockUntilCommit } from '@braid/database';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';

const text = z.string().min(1).max(16_384);
const url = z.url({ protocol: /^https?$/ });

/** The JSON key file of a Google service account, as it is downloaded. */
const serviceAccount = z.object({
  project_id: text,
  client_email: text,
  private_key: text.includes('BEGIN PRIVATE KEY'),
  token_uri: url.default('https://oauth2.googleapis.com/token'),
});
export type ServiceAccount = z.infer<typeof serviceAccount>;

const mail = z.discriminatedUnion('provider', [
  z.strictObject({ provider: z.literal('smtp') }),
  z.strictObject({
    provider: z.literal('gmail'),
    sender: z.email(),
    serviceAccount,
    apiUrl: url.default('https://gmail.googleapis.com'),
  }),
  z.strictObject({
    provider: z.literal('graph'),
    sender: z.email(),
    tenantId: text,
    clientId: text,
    clientSecret: text,
    loginUrl: url.default('https://login.microsoftonline.com'),
    apiUrl: url.default('https://graph.microsoft.com'),
  }),
]);

/** An OpenAI-compatible API, and a model on it. */
export const endpoint = z.strictObject({
  baseUrl: url,
  model: text,
  apiKey: text.regex(/^[!-~]+$/).optional(),
});
export type Endpoint = z.infer<typeof endpoint>;

const sections = {
  /** For `$tenant.<name>` in a manifest. */
  variables: z.record(z.string().regex(/^\w+$/), z.union([text, z.number(), z.boolean()])),
  mail,
  embedding: endpoint,
  webSearch: z.strictObject({
    provider: z.enum(['searxng', 'brave']).default('searxng'),
    url,
    apiKey: endpoint.shape.apiKey,
  }),
  push: z.strictObject({ serviceAccount, apiUrl: url.default('https://fcm.googleapis.com') }),
};

export type ProjectSettings = { [Name in keyof typeof sections]?: z.infer<(typeof sections)[Name]> };

const changes = z.strictObject(
  Object.fromEntries(Object.entries(sections).map(([name, schema]) => [name, schema.nullish()])),
);
const SECRET = /^(private_key|clientSecret|apiKey)$/;

export async function settingsOf(
  { prisma, vault }: Pick<Resources, 'vault'> & { prisma: Pick<Resources['prisma'], 'projectSettings'> },
  projectId: string,
): Promise<ProjectSettings> {
  const stored = await prisma.projectSettings.findUnique({ where: { projectId } });
  return stored ? (JSON.parse(vault.open('app-settings', stored.sealedJson)) as ProjectSettings) : {};
}

/** Without the secrets, which are never read back. */
export async function readSettings(context: AppsContext): Promise<object> {
  const settings = await settingsOf(context, requireProjectAdmin(context.caller).project.id);
  return JSON.parse(
    JSON.stringify(settings, (key, value: unknown) => (SECRET.test(key) ? undefined : value)),
  ) as object;
}

/** Replaces each section that is given, and removes one that is null. */
export async function updateSettings(context: AppsContext, input: unknown): Promise<object> {
  const { prisma, vault, outbound, caches } = context;
  const projectId = requireProjectAdmin(context.caller).project.id;
  const given = parseInput(changes, input);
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
  return readSettings(context);
}
updateSettings.input = changes;
