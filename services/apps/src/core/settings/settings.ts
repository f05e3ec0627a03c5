import { z } from 'zod';
import type { Resources } from '../../context.js';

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
  baseUrl: url.describe('Such as https://api.openai.com/v1.'),
  model: text.describe("The provider's name for the model."),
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

export const settingsChanges = z.strictObject(
  Object.fromEntries(Object.entries(sections).map(([name, schema]) => [name, schema.nullish()])),
);
export async function settingsOf(
  { prisma, vault }: Pick<Resources, 'vault'> & { prisma: Pick<Resources['prisma'], 'projectSettings'> },
  projectId: string,
): Promise<ProjectSettings> {
  const stored = await prisma.projectSettings.findUnique({ where: { projectId } });
  return stored ? (JSON.parse(vault.open('app-settings', stored.sealedJson)) as ProjectSettings) : {};
}
