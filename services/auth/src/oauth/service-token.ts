import { requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import { openClient } from '../clients/client.js';
import type { AuthContext } from '../context.js';
import { DAY } from '../time.js';
import { type Issued, issueTokens } from './issue-tokens.js';
import { chooseScopes } from './oauth-error.js';

export const LONGEST_SERVICE_TOKEN_SECONDS = 365 * DAY;

const wish = z.strictObject({
  scopes: z.array(z.string()).nullish(),
  expiresIn: z.number().int().min(1).max(LONGEST_SERVICE_TOKEN_SECONDS).nullish(),
});

export async function mintServiceToken(
  context: AuthContext,
  clientId: string | undefined,
  input: unknown,
): Promise<Issued> {
  const { user } = requireProjectAdmin(context.caller);
  const client = await openClient(context, clientId);
  const { scopes: wanted, expiresIn } = parseInput(wish, input ?? {});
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
  return issued;
}
