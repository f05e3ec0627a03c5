/** In seconds. */
export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function fromNow(seconds: number): Date {
  return new Date(Date.now() + seconds * 1000);
}
