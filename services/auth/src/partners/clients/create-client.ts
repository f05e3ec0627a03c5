import { randomBytes } from 'node:crypto';
import { requireAdmin, requireMember, requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { inTenant } from '@braid/service';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { hashSecret, newSecret } from '../../core/secrets.js';
import { openUser } from '../../members/users/user.js';
import { clientFields, ClientWithSecret, grantTypes, toClient } from './client.js';

export const SECRET_PREFIX = 'braid_secret_';

const newClient = clientFields.extend({
  isPublic: z.boolean().default(false).describe('For an app that can keep no secret.'),
  owner: z.string().optional().describe('For admins: the member who owns it.'),
});

export const createClient = useCase({
  description:
    'Registers an OAuth client. It can do nothing until an admin or a user approves something for it.',
  allow: requireMember,
  input: newClient,
  output: ClientWithSecret,
  async run(context, { isPublic, owner: named, redirectUris = [], scopes = [], ...given }) {
    const { caller } = context;
    const owner = named === undefined ? caller.user : await openUser(context, named);
    if (owner.id !== caller.user.id) requireProjectAdmin(caller);
    if (isPublic && given.grantTypes?.includes('client_credentials'))
      throw new BraidError(
        'VALIDATION_FAILED',
        'A public client has no secret, and so no client_credentials.',
      );

    const secret = isPublic ? null : newSecret(SECRET_PREFIX);
    const data = {
      ...given,
      id: `app_${randomBytes(12).toString('hex')}`,
      projectId: caller.project.id,
      ownerUserId: owner.id,
      secretHash: secret && hashSecret(secret),
      shownTo: secret ? [caller.user.id] : [],
      grantTypes: given.grantTypes ?? grantTypes.filter((type) => !isPublic || type !== 'client_credentials'),
      redirectUris,
      scopes: [...new Set(scopes)],
      enforcePkce: isPublic,
    };
    return context.prisma.$transaction(async (transaction) => {
      const client = await transaction.client.create({ data });
      await record(transaction, caller, 'clientCreated', client.id, { details: { name: client.name } });
      return { ...toClient(client), secret };
    });
  },
});

export const createClientInTenant = useCase({
  description: 'Registers an OAuth client with any project.',
  allow: requireAdmin,
  input: newClient.extend({ tenantId: z.string().optional() }),
  output: ClientWithSecret,
  run: async (context, { tenantId, ...fields }) => createClient(await inTenant(context, tenantId), fields),
});
