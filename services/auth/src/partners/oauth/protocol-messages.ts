import { z } from 'zod';
import { grantTypes } from '../clients/client.js';
import { Issued } from './issue-tokens.js';

const text = z.string().optional();
const client = { client_id: text, client_secret: text.describe('Or send both with HTTP Basic.') };

export const TokenRequest = z
  .object({
    grant_type: z.enum(grantTypes),
    ...client,
    scope: text,
    code: text,
    redirect_uri: text,
    code_verifier: text,
    refresh_token: text,
    grant_id: text.describe("Binds the token to a customer's consent."),
  })
  .describe('In JSON, the keys may be in camelCase too.');

export const NamedToken = z.object({ token: z.string(), ...client });

export const RfcTokens = z.object({
  access_token: z.string(),
  token_type: z.literal('Bearer'),
  expires_in: z.int(),
  scope: z.string(),
  refresh_token: text,
});

export const TokensInBothSpellings = Issued.omit({ scopes: true }).extend({
  ...RfcTokens.shape,
  tokenType: z.literal('Bearer'),
  permissions: z.array(z.string()),
});

export const Introspection = z.object({
  active: z.boolean(),
  iss: text,
  aud: text,
  sub: text,
  jti: text,
  client_id: text,
  username: text,
  scope: text,
  token_type: text,
  iat: z.int().optional(),
  exp: z.int().optional(),
});
