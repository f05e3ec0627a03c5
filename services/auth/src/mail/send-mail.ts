import { requireSystem } from '@braid/access';
import type { CallInput } from '@braid/calls';
import { BraidError, causeOf } from '@braid/errors';
import type { AuthContext } from '../context.js';
import { keepInMailbox, smtpTransport } from './deliver-mail.js';

/** One try, for a service that has a queue of its own. */
export async function sendMail(context: AuthContext, mail: CallInput<'auth.sendMail'>): Promise<null> {
  const { caller, settings, vault } = context;
  requireSystem(caller);
  const { id, to, subject, from, text, html, attachments = [] } = mail;
  if (!settings.BRAID_SMTP_URL) {
    const parts = [text ?? html ?? '', ...attachments.map(({ filename }) => `Attached: ${filename}`)];
    const sealedText = vault.seal('mail', parts.join('\n\n'));
    await keepInMailbox(context, { id, to, subject, sealedText, createdAt: new Date().toISOString() });
    return null;
  }
  try {
    await smtpTransport(settings.BRAID_SMTP_URL).sendMail({
      from: from ?? settings.BRAID_MAIL_FROM,
      to: { name: '', address: to },
      subject,
      text,
      html,
      attachments: attachments.map(({ base64, ...file }) => ({
        ...file,
        content: base64,
        encoding: 'base64',
      })),
      messageId: `<${id}@braid>`,
    });
    return null;
  } catch (error) {
    const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
    const permanent = responseCode >= 550 && !command?.startsWith('AUTH');
    throw new BraidError('UPSTREAM_FAILED', `SMTP: ${causeOf(error)}`, { permanent });
  }
}
