import type { Builder } from '@braid/access';
import { findApp } from '../apps/app.js';
import type { AppsContext } from '../context.js';
import { type Kind, KINDS, type Resolved } from '../manifest/schema.js';
import { lenderOf, lookUp, whyNotLent } from './lending.js';
import { versionOf } from './version.js';

export interface EntryAccess {
  kind: Kind;
  id: string;
  /** As the manifest spells it, in lower case. */
  name: string;
  lentBy: string | null;
  /** Why it is not lent. */
  reason: string | null;
}

/** Each entry of the deployed manifest, and whether it is lent to viewers at this moment. */
export async function listAccess(
  context: AppsContext,
  reference: string | undefined,
): Promise<EntryAccess[]> {
  const app = await findApp(context, reference, 'write');
  const version = await versionOf(context, app);
  const lender = await lenderOf(context, app, version);
  const entries: EntryAccess[] = [];
  for (const kind of KINDS) {
    for (const entry of version.manifest.access[kind]) {
      const {
        id,
        names: [, name = id],
      } = entry;
      const reason = (await whyNotLentNow(context, lender, kind, entry)) ?? null;
      entries.push({ kind, id, name, lentBy: lender && !reason ? lender.user.username : null, reason });
    }
  }
  return entries;
}

async function whyNotLentNow(
  context: AppsContext,
  lender: Builder | undefined,
  kind: Kind,
  entry: { id: string } & Resolved,
): Promise<string | undefined> {
  const because = (cause: string): string => `Viewers need their own right to it, because ${cause}.`;
  if (entry.isLent === undefined)
    return because('this version was deployed before entries were lent. Deploy it again');
  if (!entry.isLent && kind === 'integrations')
    return because('its connections are personal, or no admin deployed this version');
  if (!entry.isLent) return because('whoever deployed this version could not share it');
  if (!lender) return because('whoever deployed this version has left, or may no longer edit the app');
  const thing = await lookUp(context, lender, kind, entry.id);
  if (typeof thing === 'string')
    return `It has been deleted, or ${lender.user.username} may no longer see it.`;
  return whyNotLent(lender, kind, entry, thing);
}
