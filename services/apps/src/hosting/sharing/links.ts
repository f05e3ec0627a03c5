import { hash, randomBytes } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { recordActivity } from '@braid/events';
import { DateTime, id, inGraphQL, restOnly } from '@braid/subgraph';
import { optionalPaging, type Page, pageOf, wholePage } from '@braid/use-cases';
import { z } from 'zod';
import { type AppsContext, useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import { byId } from '../../core/by-id.js';
import { displayName } from '../../core/ownership/slugs.js';
import type { AppLink } from '../../generated/client.js';
import { childPages, mapPage } from '../../stores/child-pages.js';

export const LINK_PREFIX = 'braid_link_';

export const Link = z
  .object({
    id,
    type: restOnly(z.literal('app-view')),
    appId: id,
    name: z.string().nullable(),
    token: z.string(),
    url: z.string(),
    roles: z.array(z.string()).describe('Those that whoever opens it has in the app.'),
    readOnly: restOnly(z.boolean()),
    expiresAt: z.date().nullable(),
    createdAt: z.date(),
  })
  .meta({ title: 'AppLink', description: 'An address that opens an app with no sign-in.' });
type Link = z.output<typeof Link>;

export const roleIds = z.array(z.string().min(1).max(200)).max(100).default([]);
export const hashOfLink = (token: string): string => hash('sha256', token);

function toLink(
  { vault, caller }: AppsContext,
  { tokenHash, sealedToken, createdBy, ...link }: AppLink,
): Link {
  const token = vault.open('app-link', sealedToken);
  const url = `${requireMember(caller).origin ?? ''}/api/app-views/${token}/`;
  return { ...link, type: 'app-view', token, url, readOnly: true };
}

export const createLink = useCase({
  description:
    'Makes a link to an app. Whoever has it opens the app with its roles, and calls the API as its maker, within the manifest.',
  allow: requireMember,
  input: z.strictObject({
    type: restOnly(z.literal('app-view').optional()),
    appId,
    name: displayName.nullish(),
    roles: roleIds,
    expiresAt: inGraphQL(
      z.union([z.date(), z.iso.datetime({ offset: true }).transform((text) => new Date(text))]),
      { type: DateTime },
    )
      .refine((date) => date.getTime() > Date.now(), 'This is in the past')
      .optional()
      .describe('Left out, it lasts until it is revoked.'),
  }),
  output: Link,
  async run(context, { type, appId: reference, ...details }) {
    const app = await findApp(context, reference, 'share');
    const token = LINK_PREFIX + randomBytes(24).toString('base64url');
    const secrets = { tokenHash: hashOfLink(token), sealedToken: context.vault.seal('app-link', token) };
    return context.prisma.$transaction(async (transaction) => {
      await recordActivity(transaction, 'apps.activity-recorded.v1', context.caller, {
        action: 'appLinkCreated',
        target: app.id,
      });
      const data = { ...details, ...secrets, appId: app.id, createdBy: context.caller.user.id };
      return toLink(context, await transaction.appLink.create({ data }));
    });
  },
});

export async function linksOfEach(
  context: AppsContext,
  apps: { id: string }[],
  page: { limit?: number; start: number },
): Promise<Page<Link>[]> {
  const pages = await childPages<AppLink>(
    context,
    { table: 'AppLink', parent: 'appId', orderBy: '"createdAt", id' },
    apps,
    page,
  );
  return pages.map((each) => mapPage(each, (link) => toLink(context, link)));
}

export const listLinks = useCase({
  description: "An app's links, oldest first.",
  allow: requireMember,
  input: z.object({ id: appId, ...optionalPaging }),
  output: pageOf(Link),
  async run(context, { id: reference, ...page }) {
    const [links = wholePage([])] = await linksOfEach(
      context,
      [await findApp(context, reference, 'share')],
      page,
    );
    return links;
  },
});

export const revokeLink = useCase({
  description: 'Ends a link at once.',
  allow: requireMember,
  input: z.object({ id }),
  output: z.void(),
  async run(context, input) {
    const { prisma, caches, caller } = context;
    const link = await byId('link', input.id, (each) =>
      prisma.appLink.findFirst({ where: { id: each, app: { projectId: caller.project.id } } }),
    );
    await findApp(context, link.appId, 'share').catch((error: unknown) => {
      const isHidden = error instanceof BraidError && error.code === 'NOT_FOUND';
      throw isHidden ? new BraidError('NOT_FOUND', `There is no link "${link.id}".`) : error;
    });
    await prisma.appLink.deleteMany({ where: { id: link.id } });
    caches.forgetViews();
  },
});
