import { requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { issuerOf } from '../../core/issuer.js';
import { openTeam } from '../teams/team.js';
import { samlSettings, SamlSettings } from './settings.js';

const fromMetadata = { idpEntityId: true, ssoUrl: true, certificates: true } as const;
const withMetadata = samlSettings
  .partial(fromMetadata)
  .loose()
  .extend({
    metadataXml: z
      .string()
      .max(1024 * 1024)
      .nullish()
      .describe('In place of idpEntityId, ssoUrl and certificates.'),
  });

export const configureSaml = useCase({
  description:
    "Replaces the settings of single sign-on. Fields that are given win over those in the provider's metadata.",
  allow: requireProjectAdmin,
  input: withMetadata,
  output: SamlSettings,
  async run(context, { metadataXml, ...given }) {
    const { caller, prisma } = context;
    const { project } = caller;
    const read = metadataXml ? (await import('./idp-metadata.js')).readIdpMetadata(metadataXml) : {};
    const parsed = parseInput(samlSettings, { ...read, ...given });
    for (const mapping of parsed.groupMappings) mapping.team = (await openTeam(context, mapping.team)).slug;

    const base = `${issuerOf(caller)}/v1/saml/${project.slug}`;
    const settings = {
      ...parsed,
      entityId: `${base}/metadata`,
      acsUrl: `${base}/acs`,
      loginUrl: `${base}/login`,
    };
    const where = { projectId: project.id };
    await prisma.$transaction(async (transaction) => {
      const old = (await transaction.samlProvider.findUnique({ where }))?.settings as
        SamlSettings | undefined;
      // Another provider may use the same NameIDs for other people.
      if (old?.idpEntityId !== settings.idpEntityId)
        await transaction.user.updateMany({ where, data: { samlSubject: null } });
      await transaction.samlProvider.upsert({ where, create: { ...where, settings }, update: { settings } });
      await record(transaction, caller, 'samlConfigured', settings.idpEntityId);
    });
    return settings;
  },
});

export const readSaml = useCase({
  description: 'The settings of single sign-on, if the project has it.',
  allow: requireProjectAdmin,
  input: z.object({}),
  output: SamlSettings.nullable(),
  async run({ caller, prisma }) {
    const where = { projectId: caller.project.id };
    return ((await prisma.samlProvider.findUnique({ where }))?.settings ?? null) as SamlSettings | null;
  },
});

export const noSaml = (): BraidError => new BraidError('NOT_FOUND', 'This project has no single sign-on.');

export const removeSaml = useCase({
  description: 'Turns single sign-on off. The members that it has made stay.',
  allow: requireProjectAdmin,
  input: z.object({}),
  output: z.void(),
  async run({ caller, prisma }) {
    const { project } = caller;
    await prisma.$transaction(async (transaction) => {
      if ((await transaction.samlProvider.deleteMany({ where: { projectId: project.id } })).count === 0)
        throw noSaml();
      await record(transaction, caller, 'samlRemoved', project.slug);
    });
  },
});
