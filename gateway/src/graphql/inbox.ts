import type { RowChange } from '@braid/calls';
import { BraidError } from '@braid/errors';

const MAX_WAITING_CHANGES = 50_000;
const MAX_WAITING_BYTES = 64 * 1024 * 1024;
const BATCH_CHANGES = 200;
const BATCH_BYTES = 2 * 1024 * 1024;

/** The changes that one subscription has yet to send. */
export class Inbox {
  private changes: RowChange[] = [];
  private bytes = 0;
  private wake = (): void => undefined;
  state: 'open' | 'closed' | 'overflowed' = 'open';

  add(change: RowChange): void {
    if (this.state !== 'open') return;
    this.bytes += change.record.length;
    if (this.changes.push(change) > MAX_WAITING_CHANGES || this.bytes > MAX_WAITING_BYTES)
      this.end('overflowed');
    this.wake();
  }

  end(state: 'closed' | 'overflowed'): void {
    this.state = state;
    this.changes = [];
    this.wake();
  }

  /** Empty if nothing has come by then. */
  async take(until: number): Promise<RowChange[]> {
    if (this.changes.length === 0 && this.state === 'open') {
      const timer = setTimeout(() => this.wake(), Math.max(0, until - Date.now()));
      await new Promise<void>((resolve) => (this.wake = resolve));
      clearTimeout(timer);
    }
    if (this.state === 'overflowed')
      throw new BraidError(
        'COMPLEXITY_LIMIT',
        'The subscription fell too far behind. Read the rows again, and subscribe anew.',
      );
    let [count, bytes] = [0, 0];
    while (count < Math.min(this.changes.length, BATCH_CHANGES) && bytes < BATCH_BYTES)
      bytes += this.changes[count++]?.record.length ?? 0;
    this.bytes -= bytes;
    return this.changes.splice(0, count);
  }
}
