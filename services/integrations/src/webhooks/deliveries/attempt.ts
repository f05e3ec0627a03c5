import { createHmac, createSecretKey } from 'node:crypto';
import { postWebhook, type WebhookOutcome, webhookSignature } from '@braid/outbound';
import { currentTraceparent, inSpan } from '@braid/telemetry';
import type { Resources } from '../../context.js';
import type { Delivery, Webhook } from '../../generated/client.js';
import { publicEventId } from '../core/event-names.js';

const TIMEOUT_MS = 5000;

export type DueDelivery = Pick<
  Delivery,
  'id' | 'eventId' | 'event' | 'subject' | 'payload' | 'attempts' | 'traceparent'
>;

/** As the history keeps it. */
export interface Attempt extends WebhookOutcome {
  at: string;
  url?: string;
  durationMs: number;
}

/** Standard Webhooks gives a secret as `whsec_` and base64. Any other secret is used as its own bytes. */
function standardKeyOf(secret: string): Buffer {
  return secret.startsWith('whsec_')
    ? Buffer.from(secret.slice('whsec_'.length), 'base64')
    : Buffer.from(secret);
}

/** Every header but the signatures, which are not kept. */
export function unsignedHeaders(event: string, id: string, at: Date): Record<string, string> {
  return {
    'Content-Type': 'application/json',
    'User-Agent': 'Braid-Webhooks',
    'X-Archie-Event': event,
    'X-Archie-Delivery': id,
    'webhook-id': id,
    'webhook-timestamp': timestampOf(at),
  };
}

const timestampOf = (at: Date): string => String(Math.floor(at.getTime() / 1000));

/** Returns the function that sends one delivery to the webhook as it is now. It never throws. */
export function senderFor(
  { outbound, vault }: Resources,
  webhook: Webhook,
): (delivery: DueDelivery) => Promise<Attempt> {
  const secret = vault.open('webhook-secret', webhook.sealedSecret);
  const overlapping =
    webhook.overlapEndsAt && webhook.overlapEndsAt > new Date() ? webhook.sealedPreviousSecret : null;
  const standardKeys = [secret, ...(overlapping ? [vault.open('webhook-secret', overlapping)] : [])].map(
    (each) => createSecretKey(standardKeyOf(each)),
  );
  const key = createSecretKey(secret, 'utf8');

  function headersOf({ event, eventId, payload }: DueDelivery, at: Date): Record<string, string> {
    const [id, timestamp] = [publicEventId(eventId), timestampOf(at)];
    const signature = webhookSignature(key, payload);
    const standard = standardKeys.map((standardKey) =>
      createHmac('sha256', standardKey).update(`${id}.${timestamp}.${payload}`).digest('base64'),
    );
    const traceparent = currentTraceparent();
    return {
      ...unsignedHeaders(event, id, at),
      ...(traceparent && { traceparent }),
      'X-Archie-Signature': `sha256=${signature}`,
      'X-Webhook-Signature': signature,
      'webhook-signature': standard.map((each) => `v1,${each}`).join(' '),
    };
  }

  async function send(delivery: DueDelivery): Promise<Attempt> {
    const started = new Date();
    const { url } = webhook;
    const headers = headersOf(delivery, started);
    const outcome = await postWebhook(outbound, {
      url,
      headers,
      body: delivery.payload,
      timeoutMs: TIMEOUT_MS,
    });
    return { at: started.toISOString(), url, durationMs: Date.now() - started.getTime(), ...outcome };
  }

  return (delivery) =>
    inSpan(
      'deliver webhook',
      {
        kind: 'client',
        parent: delivery.traceparent ?? undefined,
        attributes: { 'braid.webhook_id': webhook.id },
      },
      () => send(delivery),
      ({ error, httpStatus }) => ({
        failed: error !== null,
        attributes: { 'http.response.status_code': httpStatus ?? undefined },
      }),
    );
}
