import { ADMIN_USER, DEFAULT_ENVIRONMENT } from '@braid/access';
import type { Resources } from '../context.js';
import { settingsOf } from '../core/settings/settings.js';
import type { AppMessage } from '../generated/client.js';
import type { PushPayload } from './payloads.js';
import { DeliveryError, googleGrant, postAuthorized } from './providers.js';

/** FCM refuses a whole message whose data has one of these keys. */
const RESERVED_KEY = /^(from$|message_type$|google|gcm)/;

/** `INVALID_ARGUMENT` is also what a fault in the message gets, which says nothing of the device. */
const isGone = (error: unknown): boolean =>
  error instanceof DeliveryError &&
  (error.codes.includes('UNREGISTERED') ||
    (error.codes.includes('INVALID_ARGUMENT') &&
      error.message.includes('not a valid FCM registration token')));

/** Always to the user's inbox, and to each of their devices where the project has FCM. */
export async function deliverPush(
  resources: Resources,
  projectId: string,
  message: AppMessage,
): Promise<void> {
  const { prisma, call } = resources;
  const { id, appId, recipient } = message;
  const asker = {
    kind: 'admin',
    user: ADMIN_USER,
    project: { id: projectId, slug: '' },
    environment: DEFAULT_ENVIRONMENT,
  } as const;
  const holder = (await call(asker, 'auth.findHolder', { reference: recipient }))?.holder;
  if (holder?.id !== recipient || holder.kind !== 'user')
    throw new DeliveryError(`There is no user "${recipient}".`, true);
  await prisma.appMessage.update({ where: { id }, data: { inboxOf: holder.key } });

  const { push } = await settingsOf(resources, projectId);
  if (!push) return;
  const grant = googleGrant(push.serviceAccount, 'https://www.googleapis.com/auth/firebase.messaging');
  const url = new URL(
    `/v1/projects/${encodeURIComponent(push.serviceAccount.project_id)}/messages:send`,
    push.apiUrl,
  ).href;
  const { title, body, path, data: more } = message.payload as PushPayload;
  // FCM takes only strings as data.
  const fields = Object.entries({ ...more, appId, ...(path && { path }) }).filter(
    ([key]) => !RESERVED_KEY.test(key),
  );
  const data = Object.fromEntries(
    fields.map(([key, value]) => [key, typeof value === 'string' ? value : JSON.stringify(value)]),
  );

  const failures: Error[] = [];
  for (const device of await prisma.device.findMany({
    where: { projectId, userId: holder.key, id: { notIn: message.reached } },
  })) {
    try {
      await postAuthorized(resources, grant, url, {
        message: { token: device.token, notification: { title, body }, data },
      });
      await prisma.appMessage.update({ where: { id }, data: { reached: { push: device.id } } });
    } catch (error) {
      if (isGone(error)) await prisma.device.deleteMany({ where: { id: device.id } });
      else failures.push(error as Error);
    }
  }
  const failure =
    failures.find((error) => !(error instanceof DeliveryError && error.isPermanent)) ?? failures[0];
  if (failure) throw failure;
}
