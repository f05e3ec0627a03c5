import { type Builder, isProjectAdmin, requireMember, SYSTEM } from '@braid/access';
import { BraidError } from '@braid/errors';
import { permissionsOf } from '@braid/shares';
import type { Resources } from '../../context.js';
import { jsonRequest, readReply, requestAs } from '../../core/gateway.js';
import { appKind } from '../../core/ownership/kinds.js';
import { type Kind, KINDS } from '../../manifest/schema.js';
import type { Version } from '../../stores/app-view.js';
import type { StoredApp } from '../../stores/records.js';

/** What matters here of the thing that an entry names. */
export interface Thing {
  id: string;
  naturalId?: string;
  slug?: string;
  permissions?: { share: boolean };
  /** Of an integration. */
  isShared?: boolean;
  /** Of a query. */
  flow?: { datasetId?: string }[] | null;
}

/** The thing, or why this member gets none. */
export async function lookUp(
  resources: Resources,
  member: Builder,
  kind: Kind,
  reference: string,
): Promise<Thing | string> {
  const request = jsonRequest('GET', `/api/${kind}/${encodeURIComponent(reference)}`);
  const { status, body } = await readReply(await requestAs(resources, member, request));
  if (status === 200) return body as Thing;
  const { message = `Braid answered ${status}.` } = body as { message?: string };
  if (status >= 500) throw new BraidError('UNAVAILABLE', `Could not look up "${reference}": ${message}`);
  return message;
}

/** Undefined where the deployer could have shared the thing, and so lends it. */
export function whyNotLent(
  deployer: Builder,
  kind: Kind,
  entry: { id: string; headers?: object },
  thing: Thing,
): string | undefined {
  if (kind !== 'integrations')
    return thing.permissions?.share
      ? undefined
      : `Viewers need their own right to it, because ${deployer.user.username} may not share it.`;
  const bringsCredential = Object.keys(entry.headers ?? {}).some(
    (name) => name.toLowerCase() === 'authorization',
  );
  if (!thing.isShared && !bringsCredential)
    return 'Viewers need their own connection to it, because its connections are personal.';
  return isProjectAdmin(deployer)
    ? undefined
    : 'Viewers need their own right to it, which members have and end users do not. Only an admin lends an integration.';
}

/** A loan ends once its lender cannot edit the app, since they would have no way left to take it back. */
export async function lenderOf(
  { call }: Resources,
  app: StoredApp,
  { deployedBy: userId, manifest }: Version,
): Promise<Builder | undefined> {
  if (!userId || !KINDS.some((kind) => manifest.access[kind].some(({ isLent }) => isLent))) return undefined;
  const person = await call(SYSTEM, 'auth.describeUser', { projectId: app.projectId, userId });
  const deployer = person && requireMember(person.caller);
  return deployer && permissionsOf(appKind, deployer, app).write ? deployer : undefined;
}
