import type { EventData, EventType } from './catalogue.js';

/** A Prisma transaction. */
export interface RawExecutor {
  $executeRawUnsafe(query: string, ...values: unknown[]): Promise<unknown>;
}

/** The event is delivered if, and only if, the transaction commits. */
export async function publish<Type extends EventType>(
  transaction: RawExecutor,
  { type, subject, data }: { type: Type; subject: string; data: EventData[Type] },
): Promise<void> {
  await transaction.$executeRawUnsafe(
    'INSERT INTO events.outbox (type, subject, data) VALUES ($1, $2, $3)',
    type,
    subject,
    JSON.stringify(data),
  );
}
