import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { hookEvents } from '../../git-hosts/contract/shapes.js';
import { openRepository, RepositoryReference } from './open-repository.js';
import { needing } from './reach.js';

const newHook = z.strictObject({
  ...RepositoryReference.shape,
  callbackUrl: z.string().max(2048),
  events: z.array(z.enum(hookEvents)).min(1).default(['push']),
  active: z.boolean().default(true),
  secret: z.string().min(1).max(1024).optional(),
});

export const subscribeToRepository = useCase({
  description: 'Adds a webhook at the git host, which then calls the address itself.',
  ...needing('events:subscribe'),
  input: newHook,
  output: newHook
    .pick({ callbackUrl: true, events: true, active: true })
    .extend({ id, ids: z.array(id).describe('Some hosts make one hook for each event.') }),
  async run(context, { provider, repoId, secret, ...hook }) {
    const { host, api, repository } = await openRepository(context, 'events:subscribe', { provider, repoId });
    context.outbound.check(hook.callbackUrl);
    const ids = await host.subscribe(api, repository, { ...hook, events: [...new Set(hook.events)], secret });
    return { id: ids[0] ?? '', ids, ...hook };
  },
});
