import { requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import slugify from '@sindresorhus/slugify';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import {
  authType,
  ClientAuth,
  findIntegration,
  Integration,
  integrationId,
  toIntegration,
} from './integration.js';
import { type PresetName, presets, withPreset } from './presets.js';

const ADDRESSES = ['apiBaseUri', 'authorizationUri', 'tokenUri', 'revocationUri'] as const;
const address = z.string().max(2048);

const presetChoice = z.looseObject({ type: z.enum(Object.keys(presets) as PresetName[]).default('oauth2') });

const fields = z.strictObject({
  name: z.string().trim().min(1).max(255),
  slug: z
    .string()
    .regex(/^[a-z0-9][\w-]{0,99}$/, 'Use lower-case letters, digits and hyphens')
    .optional(),
  type: z.string().describe('oauth2, api-key, basic, or a preset. It can never change.'),
  authType,
  isShared: z.boolean(),
  apiBaseUri: address,
  authorizationUri: address.nullish(),
  tokenUri: address.nullish(),
  revocationUri: address.nullish(),
  clientId: z.string().max(1024).nullish(),
  clientSecret: z.string().max(4096).nullish(),
  clientAuth: ClientAuth,
  scopes: z.array(z.string().regex(/^\S+$/)),
  authorizationParams: z.record(z.string(), z.string()),
  apiKeyHeader: z.string().regex(/^[\w-]+$/),
  apiKeyPrefix: z
    .string()
    .regex(/^[ -~]*$/)
    .optional(),
});

export const IntegrationInput = fields.partial().meta({
  title: 'IntegrationInput',
  description: 'What is left out comes from the preset, or stays as it is.',
});

const DEFAULTS = {
  authType: 'oauth2',
  isShared: false,
  clientAuth: 'basic',
  scopes: [],
  authorizationParams: {},
  apiKeyHeader: 'Authorization',
};

const complete = fields.refine(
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
  const { clientSecret, ...fields } = parseInput(complete, { ...DEFAULTS, ...input });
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

export const createIntegration = useCase({
  description: 'Adds an outside API that members can connect to.',
  allow: requireProjectAdmin,
  input: IntegrationInput,
  output: Integration,
  async run(context, input) {
    const { project } = context.caller;
    const own = parseInput(presetChoice, input);
    const data = { ...check(context, withPreset(own)), projectId: project.id };
    const [created] = await context.prisma.integration.createManyAndReturn({ data, skipDuplicates: true });
    if (!created) throw slugTaken(data.slug);
    return toIntegration(created);
  },
});

export const updateIntegration = useCase({
  description: 'Changes an integration. A new address, client or kind of credential ends its connections.',
  allow: requireProjectAdmin,
  input: IntegrationInput.extend({ id: integrationId }),
  output: Integration,
  async run(context, { id: reference, ...changes }) {
    const { prisma } = context;
    const stored = await findIntegration(context, reference);
    const { id, createdAt, updatedAt, ...current } = toIntegration(stored);
    const data = check(context, { ...current, ...changes, type: stored.type });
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
  },
});
