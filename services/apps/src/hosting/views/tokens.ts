import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import { findApp } from '../../core/app.js';
import type { View, Viewer } from '../../stores/app-view.js';
import { hashOfLink, LINK_PREFIX } from '../sharing/links.js';
import { assembleView, describeViewer, viewAs } from './view.js';

const TOKEN_SECONDS = 3600;
/** A page's scripts keep importing from the address that they came from, so files stay open for longer. */
const FILES_MS = 86_400_000;

interface Claims {
  appId: string;
  viewer: Viewer;
}

const invalid = (): BraidError =>
  new BraidError('UNAUTHENTICATED', 'This view or link is not valid, or has expired. Open the app again.');

/** It stands for one viewer in one app, and opens nothing but that app's view. */
export function issueToken({ vault, caches }: Resources, appId: string, viewer: Viewer): string {
  const key = JSON.stringify([appId, viewer]);
  const known = caches.tokens.get(key);
  if (known) return known;
  const token = vault.issueToken('view', { appId, viewer } satisfies Claims, TOKEN_SECONDS);
  caches.tokens.set(key, token);
  return token;
}

export async function openToken(
  resources: Resources,
  token: string,
  purpose: 'files' | 'calls',
): Promise<View> {
  const isLink = token.startsWith(LINK_PREFIX);
  const view = await resources.caches.view(`token ${token}`, () =>
    (isLink ? byLink : byViewToken)(resources, token),
  );
  if ((view.expiresAt ?? Infinity) + (purpose === 'files' && !isLink ? FILES_MS : 0) < Date.now())
    throw invalid();
  return view;
}

async function byViewToken(resources: Resources, token: string): Promise<View> {
  const opened = resources.vault.openToken<Claims>('view', token);
  if (!opened) throw invalid();
  const { claims, expiresAt } = opened;
  return { ...(await viewAs(resources, claims.viewer, claims.appId)), expiresAt };
}

/** A link lasts only while its maker may still share the app. */
async function byLink(resources: Resources, token: string): Promise<View> {
  const link = await resources.prisma.appLink.findUnique({
    where: { tokenHash: hashOfLink(token) },
    include: { app: { select: { projectId: true } } },
  });
  const maker =
    link && (await describeViewer(resources, { projectId: link.app.projectId, userId: link.createdBy }));
  if (!maker) throw invalid();
  const app = await findApp({ ...resources, caller: maker.caller }, link.appId, 'share').catch(
    (error: unknown) => {
      throw error instanceof BraidError ? invalid() : error;
    },
  );
  return { ...(await assembleView(resources, app, maker, link.roles)), expiresAt: link.expiresAt?.getTime() };
}
