import type { Settings } from '@braid/settings';
import { createClient } from './client.js';

interface Mail {
  to: string;
  subject: string;
  text: string;
  createdAt: string;
}

export interface MailOptions {
  to?: string;
  limit: string;
  json?: boolean;
}

/** The newest comes last, next to the prompt. */
export async function showMail(settings: Settings, { to, limit, json }: MailOptions): Promise<void> {
  if (!/^\d{1,4}$/.test(limit)) throw new Error(`--limit takes a number, not "${limit}".`);
  const { mailbox } = await createClient(settings).graphql<{ mailbox: Mail[] }>(
    'query ($to: String, $limit: Int) { mailbox(to: $to, limit: $limit) { to subject text createdAt } }',
    { to, limit: Number(limit) },
  );
  const mails = mailbox.reverse();
  if (json) console.log(JSON.stringify(mails, null, 2));
  else if (mails.length === 0)
    console.log('The local mailbox is empty. With BRAID_SMTP_URL set, mail is sent and not kept.');
  else
    console.log(
      mails
        .map((mail) => `To: ${mail.to}\nDate: ${mail.createdAt}\nSubject: ${mail.subject}\n\n${mail.text}`)
        .join('\n---\n\n'),
    );
}
