import { SYSTEM } from '@braid/access';
import type { Call } from '@braid/calls';
import { listen, repeat } from '@braid/database';
import { ACCESS_CHANNEL } from '@braid/service';
import type { GatewayParts } from '../parts.js';

const ASK_EVERY_MS = 300;
/** Without news for this long, nothing learned earlier is believed. That makes one second a guarantee. */
const TRUSTED_FOR_MS = 900;
const REMEMBERED_SUBJECTS = 100_000;

/** Says whether what was learned of some subjects (users, sessions, keys, ...) still holds. */
export interface AccessChanges {
  /** A point in time. Take it before learning. */
  mark(): number;
  noneSince(mark: number, subjects: string[]): boolean;
}

export function followAccessChanges(
  { database, log, accessSignal, onStop }: GatewayParts,
  call: Call,
): AccessChanges {
  const changedAt = new Map<string, number>();
  let clock = 0;
  let allChangedAt = 0;
  let trustedUntil = 0;
  let cursor: string | undefined;

  function changeAll(): void {
    changedAt.clear();
    allChangedAt = ++clock;
  }

  function change(subjects: string[]): void {
    for (const subject of subjects) changedAt.set(subject, ++clock);
    if (changedAt.size > REMEMBERED_SUBJECTS) changeAll();
  }

  const loop = repeat({ name: 'Following access changes', intervalMs: ASK_EVERY_MS, log }, async () => {
    const askedAt = performance.now();
    // While auth is down, requests say so themselves.
    const news = await call(SYSTEM, 'auth.accessChanges', { cursor }).catch(() => undefined);
    if (!news) return;
    if (news.subjects) change(news.subjects);
    else changeAll();
    cursor = news.cursor;
    trustedUntil = askedAt + TRUSTED_FOR_MS;
  });
  onStop(loop.stop);
  onStop(listen(database, ACCESS_CHANNEL, loop.wake));
  accessSignal.listen(change);

  return {
    mark: () => ++clock,
    noneSince: (mark, subjects) =>
      performance.now() < trustedUntil &&
      allChangedAt < mark &&
      subjects.every((subject) => (changedAt.get(subject) ?? 0) < mark),
  };
}
