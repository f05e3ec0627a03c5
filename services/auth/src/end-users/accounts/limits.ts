import { requireClient } from '@braid/access';
import type { RateLimit } from '@braid/rate-limits';
import type { AuthContext } from '../../context.js';
import { networkOf } from '../../core/network.js';
import { HOUR, MINUTE } from '../../core/time.js';

export const SIGN_UPS: RateLimit = { name: 'sign-ups', count: 10, seconds: MINUTE };
export const LOGINS: RateLimit = { name: 'logins', count: 20, seconds: MINUTE };
export const RECOVERIES: RateLimit = { name: 'recovery requests', count: 5, seconds: MINUTE };
/** A new code brings new attempts, so without this a patient guesser would get through. */
export const WRONG_CODES: RateLimit = { name: 'wrong codes', count: 25, seconds: HOUR };

export function limitByAddress({ caller, limiter }: AuthContext, limit: RateLimit): Promise<void> {
  const { project, address } = requireClient(caller);
  return limiter.spend(limit, [project.id, networkOf(address)]);
}
