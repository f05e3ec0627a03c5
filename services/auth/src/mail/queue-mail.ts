import { randomUUID } from 'node:crypto';
import { enqueue, type Task } from '@braid/jobs';
import type { Resources, Transaction } from '../context.js';

export interface Mail {
  to: string;
  subject: string;
  text: string;
}

export interface QueuedMail extends Omit<Mail, 'text'> {
  id: string;
  /** Encrypted, because it holds a code. */
  sealedText: string;
  createdAt: string;
}

export const mailTask: Task<QueuedMail> = { name: 'auth.mail' };

/** The mail goes out if, and only if, the transaction commits. */
export function queueMail(
  { vault }: Resources,
  transaction: Transaction,
  { text, ...mail }: Mail,
): Promise<void> {
  const queued = {
    ...mail,
    id: randomUUID(),
    sealedText: vault.seal('mail', text),
    createdAt: new Date().toISOString(),
  };
  return enqueue(transaction, mailTask, [queued]);
}
