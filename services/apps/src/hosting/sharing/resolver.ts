import { sharingResolvers } from '@braid/shares';
import { mutation, relation } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import type { AppsContext } from '../../context.js';
import { App, listForEachApp, requireOnEach, shareableApp } from '../../core/app.js';
import { allAudiencesOf, AppAudience, setAudiences } from './audiences.js';
import { createLink, Link, linksOfEach, revokeLink } from './links.js';

export const appSharingResolvers = [
  ...sharingResolvers(shareableApp),
  mutation('setAppAudiences', setAudiences),
  mutation('createAppLink', createLink, { inputType: 'AppLinkInput' }),
  mutation('revokeAppLink', revokeLink),
  relation(App, 'links', {
    description: 'For those who may share it: its links, oldest first.',
    input: z.strictObject(optionalPaging),
    output: z.array(Link),
    async load(context: AppsContext, apps, page) {
      requireOnEach(apps, 'share');
      return (await linksOfEach(context, apps, page)).map(({ items }) => items);
    },
  }),
  relation(App, 'audiences', {
    description: 'For those who may share it: the end users who may open it.',
    output: z.array(AppAudience),
    load: (context: AppsContext, apps) => listForEachApp(context, apps, 'share', allAudiencesOf),
  }),
];
