import { BraidError } from './braid-error.js';

/** For bad input that no schema could have caught. It can end an expression: `found ?? refuse('...')`. */
export function refuse(message: string): never {
  throw new BraidError('VALIDATION_FAILED', message);
}
