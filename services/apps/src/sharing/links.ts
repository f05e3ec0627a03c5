import { hash, randomBytes } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { recordActivity } from '@braid/events';
import { z } from 'zod';
import { findApp } from '../apps/app.js';
import type { AppsContext } from '../context.js';
import type { AppLink } from '../generated/client.js';
import { byId } from '../ids.js';
import { displayName } from '../ownership/slugs.js';

export const LINK_PREFIX = 'braid_link_';

export interface Link extends Pick<AppLink, 'id' | 'appId' | 'name' | 'roles' | 'expiresAt' | 'createdAt'> {
  type: string;
  token: string;
  url: string;
  readOnly: boolean;
}

export const roleIds = z.array(z.string().min(1).max(200)).max(100).default([]);
const newLink = z.strictObject({
  type: z.literal('app-view').optional(),
  appId: z.string(),
  name: displayName.nullish(),
  roles: roleIds,
  expiresAt: z
    .union([z.date(), z.iso.datetime({ offset: true }).transform((text) => new Date(text))])
    .refine((date) => date.getTime() > Date.now(), 'This is in the past')
    .nullish(),
});

export const hashOfLink = (token: string): string => hash('sha256', token);

function toLink(
  { vault, caller }: AppsContext,
  { tokenHash, sealedToken, createdBy, ...link }: AppLink,
): Link {
  const token = vault.open('app-link', sealedToken);
  const url = `${requireMember(caller).origin ?? ''}/api/app-views/${token}/`;
  return { ...link, type: 'app-view', token, url, readOnly: true };
}

/** Whoever has the link opens the app with its roles, and calls the API as its maker, within the manifest. */
export async function createLink(context: AppsContext, input: unknown): Promise<Link> {
  const caller = requireMember(context.caller);
  const { type, appId: reference, ...details } = parseInput(newLink, input);
  const { id: appId } = await findApp(context, reference, 'share');
  const token = LINK_PREFIX + randomBytes(24).toString('base64url');
  const secrets = { tokenHash: hashOfLink(token), sealedToken: context.vault.seal('app-link', token) };
  return context.prisma.$transaction(async (transaction) => {
    await recordActivity(transaction, 'apps.activity-recorded.v1', caller, {
      action: 'appLinkCreated',
      target: appId,
    });
    const data = { ...details, ...secrets, appId, createdBy: caller.user.id };
    return toLink(context, await transaction.appLink.create({ data }));
  });
}
createLink.input = newLink;

export async function listLinks(context: AppsContext, reference: string | undefined): Promise<Link[]> {
  const { id: appId } = await findApp(context, reference, 'share');
  const links = await context.prisma.appLink.findMany({ where: { appId }, orderBy: { createdAt: 'asc' } });
  return links.map((link) => toLink(context, link));
}

export async function revokeLink(context: AppsContext, linkId: string | undefined): Promise<void> {
  const { prisma, caches, caller } = context;
  const app = { projectId: requireMember(caller).project.id };
  const { id, appId } = await byId('link', linkId, (each) =>
    prisma.appLink.findFirst({ where: { id: each, app } }),
  );
  await findApp(context, appId, 'share').catch((error: unknown) => {
    const isHidden = error instanceof BraidError && error.code === 'NOT_FOUND';
    throw isHidden ? new BraidError('NOT_FOUND', `There is no link "${id}".`) : error;
  });
  await prisma.appLink.deleteMany({ where: { id } });
  caches.forgetViews();
}
