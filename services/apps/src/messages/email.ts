import { SYSTEM } from '@braid/access';
import { BraidError } from '@braid/errors';
import { createTransport } from 'nodemailer';
import type { Resources } from '../context.js';
import { type ProjectSettings, settingsOf } from '../core/settings/settings.js';
import type { AppMessage } from '../generated/client.js';
import type { EmailPayload } from './payloads.js';
import { DeliveryError, googleGrant, postAuthorized } from './providers.js';

type Mail = EmailPayload & { id: string; to: string };
type Transport<Provider> = Extract<ProjectSettings['mail'], { provider: Provider }>;

export async function deliverEmail(
  resources: Resources,
  projectId: string,
  message: AppMessage,
): Promise<void> {
  const { mail: transport } = await settingsOf(resources, projectId);
  const mail = { ...(message.payload as EmailPayload), id: message.id, to: message.recipient };
  if (transport?.provider === 'gmail') return byGmail(resources, transport, mail);
  if (transport?.provider === 'graph') return byGraph(resources, transport, mail);
  await resources.call(SYSTEM, 'auth.sendMail', mail).catch((error: unknown) => {
    throw error instanceof BraidError
      ? new DeliveryError(error.message, error.details.permanent === true)
      : error;
  });
}

async function byGmail(
  resources: Resources,
  { serviceAccount, sender, apiUrl }: Transport<'gmail'>,
  mail: Mail,
): Promise<void> {
  const { id, from = sender, ...content } = mail;
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  const { message } = await composer.sendMail({ ...content, from, messageId: `<${id}@braid>` });
  const grant = googleGrant(serviceAccount, 'https://www.googleapis.com/auth/gmail.send', sender);
  const raw = (message as Buffer).toString('base64url');
  await postAuthorized(resources, grant, new URL('/gmail/v1/users/me/messages/send', apiUrl).href, { raw });
}

function byGraph(
  resources: Resources,
  transport: Transport<'graph'>,
  { to, from, subject, html, text }: Mail,
): Promise<void> {
  const { tenantId, clientId, clientSecret, loginUrl, apiUrl, sender } = transport;
  const grant = {
    url: new URL(`/${encodeURIComponent(tenantId)}/oauth2/v2.0/token`, loginUrl).href,
    identity: transport,
    form: () => ({
      grant_type: 'client_credentials',
      client_id: clientId,
      client_secret: clientSecret,
      scope: new URL('/.default', apiUrl).href,
    }),
  };
  const message = {
    subject,
    body:
      html === undefined
        ? { contentType: 'Text', content: text ?? '' }
        : { contentType: 'HTML', content: html },
    toRecipients: [{ emailAddress: { address: to } }],
    // The mailbox stays the configured one, so Graph itself decides whether it may send as another.
    ...(from && { from: { emailAddress: { address: /<(.+)>/.exec(from)?.[1] ?? from } } }),
  };
  return postAuthorized(
    resources,
    grant,
    new URL(`/v1.0/users/${encodeURIComponent(sender)}/sendMail`, apiUrl).href,
    { message },
  );
}
