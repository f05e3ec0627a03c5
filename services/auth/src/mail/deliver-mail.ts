import { causeOf } from '@braid/errors';
import { runJobs } from '@braid/jobs';
import { createTransport, type Transporter } from 'nodemailer';
import type { Resources } from '../context.js';
import { mailTask, type QueuedMail } from './queue-mail.js';

type Deliver = (mail: QueuedMail) => Promise<void>;

const SMTP_TIMEOUT_MS = 20_000;

/** Works through the queue for as long as Braid runs. */
export async function deliverMail(resources: Resources): Promise<void> {
  const { database, settings, onStop } = resources;
  const deliver: Deliver = settings.BRAID_SMTP_URL
    ? overSmtp(resources, settings.BRAID_SMTP_URL)
    : (mail) => keepInMailbox(resources, mail);
  onStop(await runJobs(database, mailTask, deliver));
}

export async function keepInMailbox({ prisma, log }: Resources, mail: QueuedMail): Promise<void> {
  await prisma.localMail.createMany({ data: mail, skipDuplicates: true });
  log.info({ to: mail.to, subject: mail.subject }, 'Mail is in the local mailbox. "braid mail" shows it');
}

export function smtpTransport(url: string): Transporter {
  return createTransport({
    url,
    connectionTimeout: SMTP_TIMEOUT_MS,
    greetingTimeout: SMTP_TIMEOUT_MS,
    socketTimeout: SMTP_TIMEOUT_MS,
  });
}

function overSmtp({ settings, vault, log }: Resources, url: string): Deliver {
  const transport = smtpTransport(url);
  return async ({ id, to, subject, sealedText }) => {
    try {
      await transport.sendMail({
        from: settings.BRAID_MAIL_FROM,
        to: { name: '', address: to },
        subject,
        text: vault.open('mail', sealedText),
        // The same on a retry, so that a mail which arrives twice can be shown once.
        messageId: `<${id}@braid>`,
      });
    } catch (error) {
      if (!isRecipientRefused(error)) throw error;
      log.warn({ to }, `The SMTP server refused a recipient for good: ${causeOf(error)}`);
    }
  };
}

/** Any other failure, a wrong password included, may be mended before the next try. */
function isRecipientRefused(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === 'RCPT TO' && responseCode >= 550;
}
