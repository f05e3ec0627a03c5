import { requireMember } from '@braid/access';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { type IntegrationsContext, useCase } from '../../context.js';
import type { Integration } from '../../generated/client.js';
import { findIntegration, integrationId } from '../integrations/integration.js';
import { Connection, newOwner, saveConnection } from './connection.js';
import { type Grant, grantOf } from './credential.js';
import { requestTokens } from './token-endpoint.js';

/** It goes into a header. */
export const credentialToken = z.string().regex(/^[!-~][ -~]{0,8191}$/, 'Expected printable ASCII');

const apiKey = z.strictObject({ apiKey: credentialToken });
const basic = z.strictObject({ username: z.string().regex(/^[^:]*$/), password: z.string() });
const oauth = z
  .strictObject({
    code: credentialToken.optional(),
    redirectUri: z.string().optional(),
    codeVerifier: z.string().optional(),
    accessToken: credentialToken.optional(),
    refreshToken: credentialToken.optional(),
    expiresIn: z.number().positive().optional(),
  })
  .refine(
    ({ code, accessToken, refreshToken }) => code ?? accessToken ?? refreshToken,
    'Give code, accessToken or refreshToken',
  );

/** The integration's `authType` says which of these it must be. */
export const anyCredential = z.union([apiKey, basic, oauth]);

export const connect = useCase({
  description:
    "Connects to an integration with a credential that you already have, in place of the browser's redirects.",
  allow: requireMember,
  input: z.strictObject({
    id: integrationId,
    credential: z
      .unknown()
      .describe(
        '`{ apiKey }`, `{ username, password }`, or for OAuth a `code`, `accessToken` or `refreshToken`.',
      ),
  }),
  output: Connection,
  async run(context, { id: reference, credential }) {
    const integration = await findIntegration(context, reference);
    const owner = newOwner(context.caller, integration);
    return saveConnection(context, integration, owner, await grantFrom(context, integration, credential));
  },
});

async function grantFrom(
  context: IntegrationsContext,
  integration: Integration,
  credential: unknown,
): Promise<Grant> {
  const { vault } = context;
  if (integration.authType === 'api-key') {
    return grantOf(vault, { secret: parseInput(apiKey, credential).apiKey });
  }
  if (integration.authType === 'basic') {
    const { username, password } = parseInput(basic, credential);
    return grantOf(vault, { secret: Buffer.from(`${username}:${password}`).toString('base64') });
  }

  const {
    code,
    redirectUri,
    codeVerifier,
    accessToken,
    refreshToken = '',
    expiresIn,
  } = parseInput(oauth, credential);
  if (accessToken)
    return grantOf(
      vault,
      { secret: accessToken, refreshToken: refreshToken || undefined },
      { token: expiresIn },
    );
  if (!code)
    return requestTokens(context, integration, { grant_type: 'refresh_token', refresh_token: refreshToken });
  return requestTokens(context, integration, {
    grant_type: 'authorization_code',
    code,
    ...(redirectUri && { redirect_uri: redirectUri }),
    ...(codeVerifier && { code_verifier: codeVerifier }),
  });
}
