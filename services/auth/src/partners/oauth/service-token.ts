import { requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { DAY } from '../../core/time.js';
import { openClient } from '../clients/client.js';
import { Issued, issueTokens } from './issue-tokens.js';
import { chooseScopes } from './oauth-error.js';

export const LONGEST_SERVICE_TOKEN_SECONDS = 365 * DAY;

const ServiceToken = Issued.pick({ id: true, accessToken: true, scopes: true, expiresAt: true }).meta({
  title: 'ServiceToken',
  description: 'A long-lived token that acts as an OAuth client.',
});

const tokenRequest = z.strictObject({
  id,
  scopes: z.array(z.string()).nullish(),
  expiresIn: z
    .number()
    .int()
    .min(1)
    .max(LONGEST_SERVICE_TOKEN_SECONDS)
    .nullish()
    .describe('In seconds. By default, a day.'),
});

export const mintServiceToken = useCase({
  description: 'Makes a long-lived token for an OAuth client that is allowed them.',
  allow: requireProjectAdmin,
  input: tokenRequest,
  output: ServiceToken,
  async run(context, { id: clientId, scopes: wanted, expiresIn }) {
    const { user } = context.caller;
    const client = await openClient(context, clientId);
    if (!client.allowServiceTokens)
      throw new BraidError(
        'FORBIDDEN',
        'The client may not have service tokens. Turn on allow_service_tokens.',
      );
    const scopes = chooseScopes(client.scopes, wanted);
    const issued = await issueTokens(context, {
      client,
      issuedBy: 'service_token',
      scopes,
      seconds: expiresIn ?? DAY,
      shownTo: user.id,
    });
    await record(context.prisma, context.caller, 'serviceTokenMinted', client.id, {
      details: { tokenId: issued.id, scopes },
    });
    return { id: issued.id, accessToken: issued.accessToken, scopes, expiresAt: issued.expiresAt };
  },
});
