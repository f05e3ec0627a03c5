import type { Webhook } from '../../generated/client.js';
import type { Attempt } from './attempt.js';

const FAILURES_TO_OPEN = 5;
const COOLDOWN_MS = 120_000;
const MOST_AT_ONCE = 64;
export const MAX_RETRY_AFTER_MS = 3_600_000;

/** A webhook's circuit breaker, which also decides how many deliveries may be under way at once. */
export class Breaker {
  consecutiveFailures: number;
  pausedUntil: Date | null = null;

  /** `successes` carries over from the last batch, so that a healthy receiver is not started slowly each time. */
  constructor(
    webhook: Pick<Webhook, 'consecutiveFailures'>,
    public successes: number,
  ) {
    this.consecutiveFailures = webhook.consecutiveFailures;
  }

  /** A receiver that has not answered yet gets no more than it takes to open the breaker, and then one at a time. */
  get width(): number {
    if (this.pausedUntil) return 0;
    return Math.max(1, Math.min(MOST_AT_ONCE, FAILURES_TO_OPEN - this.consecutiveFailures + this.successes));
  }

  record({ error, httpStatus, retryAfterMs }: Attempt): void {
    if (error === null) {
      this.consecutiveFailures = 0;
      this.successes++;
      return;
    }
    this.successes = 0;
    const cooldownMs = ++this.consecutiveFailures >= FAILURES_TO_OPEN ? COOLDOWN_MS : 0;
    const askedMs = httpStatus === 429 ? Math.min(retryAfterMs ?? 0, MAX_RETRY_AFTER_MS) : 0;
    if (cooldownMs + askedMs > 0) this.pausedUntil = new Date(Date.now() + Math.max(cooldownMs, askedMs));
  }
}
