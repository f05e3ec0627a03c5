import { type ClientCaller, refusal, requireClient, SYSTEM, teamRoles } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { keysOf, permissionsOf } from '@braid/shares';
import type { AppsContext, Resources } from '../../context.js';
import { findApp } from '../../core/app.js';
import { appKind } from '../../core/ownership/kinds.js';
import { settingsOf } from '../../core/settings/settings.js';
import type { View, Viewer } from '../../stores/app-view.js';
import { type StoredApp, withShares } from '../../stores/records.js';
import { audiencesOf } from '../sharing/audiences.js';
import { lenderOf } from '../versions/lending.js';
import { versionOf } from '../versions/version.js';

type Person = NonNullable<Awaited<ReturnType<typeof describeViewer>>>;

export function describeViewer(
  { call }: Resources,
  viewer: Viewer,
): ReturnType<typeof call<'auth.describeUser'>> {
  return call(SYSTEM, 'auth.describeUser', viewer);
}

export async function assembleView(
  resources: Resources,
  app: StoredApp,
  person: Person | null,
  granted: string[] | 'all',
  viewer?: Viewer,
): Promise<View> {
  const [version, settings] = await Promise.all([
    versionOf(resources, app),
    settingsOf(resources, app.projectId),
  ]);
  return {
    app,
    version,
    caller: person?.caller,
    lender: await lenderOf(resources, app, version),
    variables: {
      user: viewer && person ? person.profile : null,
      tenant: { ...settings.variables, ...person?.tenant },
      report: { id: app.id, name: app.name },
    },
    roles: version.manifest.roles
      .map(({ id }) => id)
      .filter((id) => granted === 'all' || granted.includes(id)),
    viewer,
  };
}

/** For a webhook or an agent, which act with the rights of whoever deployed the app. */
export async function unattendedView(resources: Resources, app: StoredApp): Promise<View> {
  const { deployedBy: userId } = await versionOf(resources, app);
  return assembleView(
    resources,
    app,
    userId ? await describeViewer(resources, { projectId: app.projectId, userId }) : null,
    [],
  );
}

/** Reads the viewer's rights afresh, so that a share, a session or a user that has ended opens nothing. */
export async function viewAs(resources: Resources, viewer: Viewer, reference: string): Promise<View> {
  const person = await describeViewer(resources, viewer);
  if (!person) throw new BraidError('UNAUTHENTICATED', 'The session that opened this app has ended.');
  const { caller } = person;
  if (caller.kind === 'endUser') {
    const colon = reference.lastIndexOf(':');
    const named = isUuid(reference)
      ? { id: reference }
      : { ownerId: reference.slice(0, colon), slug: reference.slice(colon + 1) };
    const app = await resources.prisma.app.findFirst({
      where: { ...named, projectId: viewer.projectId },
      include: withShares,
    });
    const audiences = app ? audiencesOf(app, caller) : [];
    if (!app || audiences.length === 0) throw new BraidError('NOT_FOUND', `There is no app "${reference}".`);
    return assembleView(
      resources,
      app,
      person,
      audiences.flatMap(({ roles }) => roles),
      viewer,
    );
  }
  const app = await findApp({ ...resources, caller }, reference, 'read');
  return assembleView(resources, app, person, rolesOfMember(caller, app), viewer);
}

function rolesOfMember(caller: ClientCaller, app: StoredApp): string[] | 'all' {
  if (caller.kind !== 'member') return 'all';
  const teamRole = caller.teams.find(({ id }) => id === app.ownerKey)?.role ?? 'member';
  if (
    permissionsOf(appKind, caller, app).changeOwner ||
    teamRoles.indexOf(teamRole) >= teamRoles.indexOf('publisher')
  )
    return 'all';
  const keys = keysOf(caller);
  return app.shares.filter(({ principalKey }) => keys.includes(principalKey)).flatMap(({ roles }) => roles);
}

/** For a caller with a credential of their own. */
export function openView(context: AppsContext, reference: string): Promise<View> {
  const caller = requireClient(context.caller);
  if (caller.kind !== 'admin' && caller.kind !== 'member' && caller.kind !== 'endUser') {
    throw refusal(caller, 'Only members and end users open apps.');
  }
  if (reference.includes('\0')) throw new BraidError('NOT_FOUND', 'There is no such app.');
  const viewer = {
    projectId: caller.project.id,
    userId: caller.user.id,
    sessionId: 'sessionId' in caller ? caller.sessionId : undefined,
  };
  // The caller is part of the key, so a change of their teams shows at once.
  return context.caches.view(JSON.stringify([reference, caller]), () => viewAs(context, viewer, reference));
}

/** What server code gets as `request.user`. */
export function userOf({ variables: { user } }: View): object | null {
  if (!user) return null;
  const { custom, ...profile } = user;
  return { ...profile, timezone: typeof custom.timezone === 'string' ? custom.timezone : 'UTC' };
}
