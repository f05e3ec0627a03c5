import { type Builder, requireMember } from '@braid/access';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import { type Kind, KINDS, type Resolved } from '../../manifest/schema.js';
import type { StoredApp } from '../../stores/records.js';
import { lenderOf, lookUp, whyNotLent } from '../versions/lending.js';
import { deployedVersionOf } from '../versions/version.js';

export const AppAccessEntry = z
  .object({
    kind: z.enum(KINDS).meta({ title: 'AppAccessKind', description: "A section of a manifest's `access`." }),
    id,
    name: z.string().describe('As the manifest spells it, in lower case.'),
    lentBy: z.string().nullable().describe('The username of whoever lends it to viewers.'),
    reason: z.string().nullable().describe('Why it is not lent.'),
  })
  .meta({ title: 'AppAccessEntry', description: "Something that an app's manifest lets it reach." });
type EntryAccess = z.output<typeof AppAccessEntry>;

export const listAccess = useCase({
  description: "Each entry of an app's deployed manifest, and whether it is lent to viewers at this moment.",
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.array(AppAccessEntry),
  run: async (context, input) => accessOf(context, await findApp(context, input.id, 'write')),
});

export async function accessOf(context: AppsContext, app: StoredApp): Promise<EntryAccess[]> {
  const version = await deployedVersionOf(context, app);
  if (!version) return [];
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
