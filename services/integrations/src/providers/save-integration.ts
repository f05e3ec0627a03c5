import { requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import type { IntegrationsContext } from '../context.js';
import { findIntegration, type Integration, toIntegration } from './integration.js';
import { type PresetName, presets, withPreset } from './presets.js';

const ADDRESSES = ['apiBaseUri', 'authorizationUri', 'tokenUri', 'revocationUri'] as const;
const address = z.string().max(2048);

const given = z.looseObject({ type: z.enum(Object.keys(presets) as PresetName[]).default('oauth2') });

const complete = z
  .strictObject({
    name: z.string().trim().min(1).max(255),
    slug: z
      .string()
      .regex(/^[a-z0-9][\w-]{0,99}$/, 'Use lower-case letters, digits and hyphens')
      .optional(),
    type: z.string(),
    authType: z.enum(['oauth2', 'api-key', 'basic']).default('oauth2'),
    isShared: z.boolean().default(false),
    apiBaseUri: address,
    authorizationUri: address.nullish(),
    tokenUri: address.nullish(),
    revocationUri: address.nullish(),
    clientId: z.string().max(1024).nullish(),
    clientSecret: z.string().max(4096).nullish(),
    clientAuth: z.enum(['basic', 'body']).default('basic'),
    scopes: z.array(z.string().regex(/^\S+$/)).default([]),
    authorizationParams: z.record(z.string(), z.string()).default({}),
    apiKeyHeader: z
      .string()
      .regex(/^[\w-]+$/)
      .default('Authorization'),
    apiKeyPrefix: z
      .string()
      .regex(/^[ -~]*$/)
      .optional(),
  })
  .refine(
    ({ authType, authorizationUri, tokenUri, clientId }) =>
      authType !== 'oauth2' || (authorizationUri && tokenUri && clientId),
    'OAuth 2 needs authorizationUri, tokenUri and clientId',
  );

type Fields = Omit<z.infer<typeof complete>, 'clientSecret'> & {
  slug: string;
  apiKeyPrefix: string;
  sealedClientSecret?: string | null;
};

function check({ outbound, vault }: IntegrationsContext, input: object): Fields {
  const { clientSecret, ...fields } = parseInput(complete, input);
  for (const name of ADDRESSES) if (fields[name]) outbound.check(fields[name]);
  return {
    ...fields,
    slug: fields.slug ?? (slugify(fields.name, { decamelize: false }).slice(0, 100) || 'integration'),
    apiKeyPrefix:
      fields.apiKeyPrefix ?? (fields.apiKeyHeader.toLowerCase() === 'authorization' ? 'Bearer ' : ''),
    sealedClientSecret: clientSecret && vault.seal('provider-secret', clientSecret),
  };
}

const slugTaken = (slug: string): BraidError =>
  new BraidError('CONFLICT', `There is already an integration "${slug}".`);

export async function createIntegration(context: IntegrationsContext, input: unknown): Promise<Integration> {
  const { project } = requireProjectAdmin(context.caller);
  const own = parseInput(given, input);
  const data = { ...check(context, withPreset(own)), projectId: project.id };
  const [created] = await context.prisma.integration.createManyAndReturn({ data, skipDuplicates: true });
  if (!created) throw slugTaken(data.slug);
  return toIntegration(created);
}

export async function updateIntegration(
  context: IntegrationsContext,
  reference: string | undefined,
  input: unknown,
): Promise<Integration> {
  const { prisma } = context;
  requireProjectAdmin(context.caller);
  const stored = await findIntegration(context, reference);
  const { id, createdAt, updatedAt, ...current } = toIntegration(stored);
  const data = check(context, { ...current, ...parseInput(z.looseObject({}), input), type: stored.type });
  if (
    await prisma.integration.count({ where: { projectId: stored.projectId, slug: data.slug, NOT: { id } } })
  )
    throw slugTaken(data.slug);

  // A credential was given for one address. An edit must not send it to another, or hand it to other people.
  const differs = (name: keyof Fields & keyof typeof stored): boolean =>
    (data[name] ?? null) !== stored[name];
  const redirected = [...ADDRESSES, 'authType', 'isShared', 'clientId'] as const;
  if (differs('tokenUri') || differs('revocationUri')) data.sealedClientSecret ??= null;
  return prisma.$transaction(async (transaction) => {
    if (redirected.some(differs)) {
      await transaction.connection.deleteMany({ where: { integrationId: id } });
      await transaction.oAuthState.deleteMany({ where: { integrationId: id } });
    }
    return toIntegration(await transaction.integration.update({ where: { id }, data }));
  });
}
