import { createHmac, type KeyObject } from 'node:crypto';
import { causeOf } from '@braid/errors';
import type { Outbound, OutboundRequest } from './outbound.js';
import { retryAfterMs } from './retry-after.js';

const KEPT_RESPONSE_BYTES = 1024;

export interface WebhookOutcome {
  /** Null if no answer came. */
  httpStatus: number | null;
  /** Null if the receiver answered with a 2xx status. */
  error: string | null;
  /** The start of the answer's body. */
  response: string | null;
  retryAfterMs?: number;
}

/** The value of `X-Webhook-Signature`: the body's HMAC-SHA256, in hex. */
export function webhookSignature(secret: string | KeyObject, body: string): string {
  return createHmac('sha256', secret).update(body).digest('hex');
}

/** Posts once, and never throws. Whether to try again is the caller's choice. */
export async function postWebhook(
  outbound: Outbound,
  request: Pick<OutboundRequest, 'url' | 'headers' | 'body' | 'timeoutMs'>,
): Promise<WebhookOutcome> {
  try {
    const { status, headers, body } = await outbound.send({
      ...request,
      method: 'POST',
      maxResponseBytes: KEPT_RESPONSE_BYTES,
    });
    const error = status >= 200 && status < 300 ? null : `The receiver answered ${status}.`;
    const response = body.toString().replaceAll('\0', '') || null;
    return { httpStatus: status, error, response, retryAfterMs: error ? retryAfterMs(headers) : undefined };
  } catch (error) {
    return { httpStatus: null, error: causeOf(error), response: null };
  }
}
