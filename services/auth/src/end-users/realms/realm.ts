import {
  type EnvironmentAccess,
  requireClient,
  requireEnvironmentAccess,
  requireMember,
} from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { AuthContext, Resources } from '../../context.js';
import type { Realm as StoredRealm } from '../../generated/client.js';
import { defaultSettings, type RealmSettings } from './settings.js';

/** End-user auth for one environment: its settings, roles, keys and users. */
export type Realm = Omit<StoredRealm, 'settings'> & { settings: RealmSettings };
export type Place = Pick<Realm, 'projectId' | 'environmentName'>;

/** An input names its environment, or leaves that to the request's headers. */
export const NamedPlace = z.strictObject({
  projectId: z.string().optional().describe("An id or a slug. By default, the request's."),
  environmentName: z.string().optional().describe("By default, the request's."),
});
export type NamedPlace = z.output<typeof NamedPlace>;

export function toRealm(stored: StoredRealm): Realm {
  return { ...stored, settings: { ...defaultSettings, ...(stored.settings as Partial<RealmSettings>) } };
}

export async function findRealm({ prisma }: Resources, place: Place): Promise<Realm | undefined> {
  const stored = await prisma.realm.findUnique({ where: { projectId_environmentName: place } });
  return stored ? toRealm(stored) : undefined;
}

function notConfigured(environment: string): BraidError {
  return new BraidError('AUTH_NOT_CONFIGURED', `Auth is not enabled for environment "${environment}".`);
}

/** The realm that the request's headers name, for anyone. */
export async function openRealm(context: AuthContext): Promise<Realm> {
  const { project, environment } = requireClient(context.caller);
  const realm = await findRealm(context, { projectId: project.id, environmentName: environment });
  if (!realm?.settings.enabled) throw notConfigured(environment);
  return realm;
}

export async function resolvePlace(
  context: AuthContext,
  named: NamedPlace,
  needed: EnvironmentAccess,
): Promise<Place> {
  const { project, environment } = requireMember(context.caller);
  const { id: projectId } = await resolveProject(context, named.projectId ?? project.id);
  const environmentName = parseInput(z.string(), named.environmentName ?? environment);
  requireEnvironmentAccess(context.caller, environmentName, needed);
  return { projectId, environmentName };
}

/** The realm that an input names, for a member who looks after it. It need not be enabled. */
export async function manageRealm(
  context: AuthContext,
  named: NamedPlace,
  needed: EnvironmentAccess,
): Promise<Realm> {
  const place = await resolvePlace(context, named, needed);
  const realm = await findRealm(context, place);
  if (!realm) throw notConfigured(place.environmentName);
  return realm;
}
