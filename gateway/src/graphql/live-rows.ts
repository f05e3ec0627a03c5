import type { ClientCaller } from '@braid/access';
import type { Call, GraphQLReply } from '@braid/calls';
import { BraidError, toBraidError } from '@braid/errors';
import { parseJson } from '@braid/json';
import type { GraphQLFormattedError } from 'graphql';
import type { GatewayParts } from '../parts.js';
import type { ClientRequest } from '../requests/read-request.js';
import { withoutHints, formatError } from '../requests/replies.js';
import { type Graph, tablesFor } from './execute.js';
import { Inbox } from './inbox.js';

const RENEW_MS = 60_000;

export type Subscribe = (
  /** Asked before each delivery, so that none outlives the credential. */
  currentCaller: () => Promise<ClientCaller>,
  request: ClientRequest,
) => Promise<{ refused: GraphQLFormattedError[] } | AsyncIterableIterator<GraphQLReply>>;

/** Hears every row change. The tables' subgraph decides, as each subscriber, what that one is sent. */
export async function followRows({ bus, log }: GatewayParts, call: Call, graph: Graph): Promise<Subscribe> {
  const inboxes = new Map<string, Set<Inbox>>();
  await bus.listen(
    ['environments.row-changed.v1'],
    ({ data: { environmentId, tableId, operation, record } }) => {
      for (const inbox of inboxes.get(`${environmentId}/${tableId}`) ?? []) inbox.add({ operation, record });
    },
  );

  async function* deliver(
    inbox: Inbox,
    key: string,
    ...[currentCaller, request]: Parameters<Subscribe>
  ): AsyncGenerator<GraphQLReply> {
    let renewAt = Date.now() + RENEW_MS;
    try {
      for (
        let changes = await inbox.take(renewAt);
        inbox.state !== 'closed';
        changes = await inbox.take(renewAt)
      ) {
        const caller = await currentCaller();
        if (Date.now() >= renewAt) {
          const watch = await call(caller, 'environments.watchRows', { request });
          if ('refused' in watch || `${watch.environmentId}/${watch.tableId}` !== key) throw changedUnderIt();
          renewAt = Date.now() + RENEW_MS;
        }
        if (changes.length === 0) continue;
        const { version } = await tablesFor(graph, caller);
        const reply = await call(caller, 'environments.renderRowChanges', { version, request, changes });
        if ('refused' in reply) throw changedUnderIt();
        for (const data of parseJson(reply.json) as Record<string, unknown>[]) yield { data };
      }
    } catch (thrown) {
      const error = toBraidError(thrown);
      if (error.code === 'INTERNAL_SERVER_ERROR') log.error({ err: thrown }, 'A subscription failed');
      yield { errors: [formatError(error)] };
    }
  }

  return async (currentCaller, request) => {
    const caller = await currentCaller();
    await tablesFor(graph, caller);
    const watch = await call(caller, 'environments.watchRows', { request });
    if ('refused' in watch) return { refused: withoutHints(caller, watch.refused) };

    const key = `${watch.environmentId}/${watch.tableId}`;
    const inbox = new Inbox();
    const peers = inboxes.get(key) ?? new Set();
    inboxes.set(key, peers.add(inbox));
    const leave = (): void => {
      inbox.end('closed');
      if (peers.delete(inbox) && peers.size === 0) inboxes.delete(key);
    };
    const replies = deliver(inbox, key, currentCaller, request);
    // A generator that is waiting cannot be ended from outside, so the inbox is closed first.
    const iterator: AsyncIterableIterator<GraphQLReply> = {
      [Symbol.asyncIterator]: () => iterator,
      async next() {
        const step = await replies.next();
        if (step.done) leave();
        return step;
      },
      return() {
        leave();
        return replies.return(undefined);
      },
    };
    return iterator;
  };
}

function changedUnderIt(): BraidError {
  return new BraidError('CONFLICT', 'The table has changed, and the subscription no longer fits it.');
}
