import { parseInput } from '@braid/errors';
import { z } from 'zod';
import type { Resources } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import type { Client } from '../../generated/client.js';
import { findLiveClient } from '../clients/client.js';
import { oauthError } from './oauth-error.js';

const inBody = z.object({ clientId: z.string().optional(), clientSecret: z.string().optional() });

function fromBasic(header: string | undefined): string[] | undefined {
  const encoded = /^basic +(.+)$/i.exec(header ?? '')?.[1];
  if (!encoded) return undefined;
  // RFC 6749 has each part form-encoded first.
  const parts = Buffer.from(encoded, 'base64').toString().split(':', 2);
  return parts.map((part) => new URLSearchParams(`part=${part}`).get('part') ?? '');
}

/** By HTTP Basic or by the body. A public client only names itself. */
export async function authenticateClient(
  resources: Resources,
  body: unknown,
  authorization?: string,
): Promise<Client> {
  const { clientId, clientSecret } = parseInput(inBody, body);
  const basic = fromBasic(authorization);
  if (basic && (clientSecret !== undefined || (clientId ?? basic[0]) !== basic[0]))
    throw oauthError('invalid_request', 'Send the client and its secret one way, not two.');
  const [id, secret] = basic ?? [clientId, clientSecret];

  const client = await findLiveClient(resources, id);
  const given = secret ? hashSecret(secret) : null;
  const isOverlapping = given !== null && (client?.overlapEndsAt ?? 0) > new Date();
  if (client && (given === client.secretHash || (isOverlapping && given === client.previousSecretHash)))
    return client;
  throw oauthError('invalid_client', 'The client is unknown, or its secret is wrong.');
}
