import type { OutboundResponse } from './outbound.js';

/** `Retry-After` is a number of seconds or a date. */
export function retryAfterMs(headers: OutboundResponse['headers']): number | undefined {
  const value = String(headers['retry-after'] ?? '');
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isFinite(ms) ? Math.max(0, ms) : undefined;
}
