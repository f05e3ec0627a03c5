import { X509Certificate } from 'node:crypto';
import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { TeamRole } from '../users/roles.js';

/** PEM, or just the base64 that metadata has. */
const certificate = z
  .string()
  .max(16_384)
  .transform((text, issues) => {
    try {
      return new X509Certificate(Buffer.from(text.replace(/-----[^-]+-----/g, ''), 'base64')).toString();
    } catch {
      issues.addIssue('Expected an X.509 certificate');
      return z.NEVER;
    }
  });

const name = z.string().trim().min(1).max(1024);

const groupMapping = z
  .strictObject({ group: name, team: name.describe("A team's slug."), role: TeamRole.default('member') })
  .meta({ title: 'SamlGroupMapping', description: "Puts the members of a provider's group in a team." });

export const samlSettings = z.strictObject({
  idpEntityId: name,
  ssoUrl: z.url({ protocol: /^https?$/ }).max(2048),
  certificates: z.array(certificate).min(1).max(10),
  emailAttribute: name.default('email'),
  nameAttribute: name.default('displayName'),
  groupsAttribute: name.default('groups'),
  groupMappings: z
    .array(inGraphQL(groupMapping, { inputType: 'SamlGroupMappingInput' }))
    .max(1000)
    .default([]),
  allowIdpInitiated: z.boolean().default(false).describe('Accept a login that began at the provider.'),
  linkByEmail: z
    .boolean()
    .default(false)
    .describe('A first login takes over the member who has its address.'),
});

/** Braid's own addresses are fixed at set-up, so that no Host header can change whom an assertion must be for. */
export const SamlSettings = samlSettings
  .extend({
    certificates: z.array(z.string()),
    entityId: z.string().describe("Braid's, and the address of its metadata."),
    acsUrl: z.string().describe('Where the provider posts its answers.'),
    loginUrl: z.string().describe('Where members begin a login.'),
  })
  .meta({ title: 'SamlSettings', description: "A project's single sign-on." });
export type SamlSettings = z.output<typeof SamlSettings>;
