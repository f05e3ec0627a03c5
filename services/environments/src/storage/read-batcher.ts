const MAX_READS = 8;
const QUICK_MS = 2;
const SLOW_MS = 250;
const ALONE_AFTER_SLOW_MS = 5000;

interface Read<Result> {
  values: unknown[];
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/** Sends the reads on one connection. Each has its own outcome, and `ms` leaves out the wait for the connection. */
type Send<Result> = (reads: unknown[][]) => Promise<{ outcomes: PromiseSettledResult<Result>[]; ms: number }>;

/**
 * Reads of one statement that arrive together share a round trip, which costs more than a quick read does.
 * They wait for each other, so a statement is sent alone until it has been quick, and again once it is slow.
 */
export class ReadBatcher<Result> {
  private waiting: Read<Result>[] = [];
  private isQuick = false;
  private aloneUntil = 0;

  constructor(private readonly send: Send<Result>) {}

  read(values: unknown[]): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.isQuick) return void this.sendBatch([{ values, resolve, reject }]);
      const count = this.waiting.push({ values, resolve, reject });
      if (count === MAX_READS) this.flush();
      else if (count === 1) setImmediate(() => this.flush());
    });
  }

  private flush(): void {
    if (this.waiting.length > 0) void this.sendBatch(this.waiting.splice(0));
  }

  private async sendBatch(reads: Read<Result>[]): Promise<void> {
    try {
      const { outcomes, ms } = await this.send(reads.map(({ values }) => values));
      this.notePace(ms);
      for (const [index, outcome] of outcomes.entries()) {
        if (outcome.status === 'fulfilled') reads[index]?.resolve(outcome.value);
        else reads[index]?.reject(outcome.reason);
      }
    } catch (error) {
      for (const { reject } of reads) reject(error);
    }
  }

  private notePace(ms: number): void {
    if (ms > SLOW_MS) [this.isQuick, this.aloneUntil] = [false, Date.now() + ALONE_AFTER_SLOW_MS];
    else if (!this.isQuick) this.isQuick = ms < QUICK_MS && Date.now() > this.aloneUntil;
  }
}
