import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { inTenant } from '@braid/service';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { hostNamed } from '../../git-hosts/adapters/index.js';
import { credentialToken } from '../../providers/connections/connect.js';
import { grantOf } from '../../providers/connections/credential.js';
import { GitConnection, saveGitConnection } from './git-connection.js';

const tokenFields = z.strictObject({
  provider: z.string(),
  accessToken: credentialToken,
  refreshToken: credentialToken.nullish(),
  organization: z
    .string()
    .min(1)
    .max(200)
    .nullish()
    .describe('For a token that is good in just one organization or workspace.'),
  tenantId: restOnly(z.string().optional()),
});

export const connectWithToken = useCase({
  description: 'Connects a git account with a token that you already have.',
  allow: requireMember,
  input: tokenFields,
  output: GitConnection,
  async run(context, { provider, accessToken, refreshToken, organization, tenantId }) {
    const { project, user } = (await inTenant(context, tenantId)).caller;
    const grant = grantOf(context.vault, { secret: accessToken, refreshToken: refreshToken ?? undefined });
    const holder = { projectId: project.id, ownerUserId: user.id, ownerId: user.username };
    return saveGitConnection(context, hostNamed(provider), holder, grant, organization ?? undefined).catch(
      (error: unknown) => {
        if (!(error instanceof BraidError) || error.code !== 'RECONNECT_REQUIRED') throw error;
        throw new BraidError(
          'AUTH_INVALID_CREDENTIALS',
          `The access token was refused. ${error.message}`,
          error.details,
        );
      },
    );
  },
});
