import type { PartnerCaller } from '@braid/access';
import { errorStatuses, isErrorCode, toBraidError } from '@braid/errors';
import type { Graph } from './execute.js';
import type { SentRequest } from '../requests/read-request.js';
import { withoutHints } from '../requests/replies.js';
import type { GraphQLFormattedError } from 'graphql';
import type { Approved } from '../partners/approvals.js';

/** The one way in which a partner's GraphQL runs, over HTTP or a WebSocket. */
export async function runApproved<Reply extends object>(
  { approve, meter }: Graph,
  partner: PartnerCaller,
  sent: SentRequest,
  run: (approved: Approved) => Promise<Reply | { refused: GraphQLFormattedError[] }>,
): Promise<Reply | { refused: GraphQLFormattedError[] }> {
  const start = performance.now();
  let approved: Approved | undefined;
  let status = 200;
  try {
    meter.admit(partner);
    approved = await approve(partner, sent);
    const reply = await run(approved);
    if ('json' in reply) status = statusOf(String(reply.json));
    if (!('refused' in reply)) return reply;
    status = 400;
    return { refused: withoutHints(partner, reply.refused) };
  } catch (error) {
    status = approved || toBraidError(error).status < 500 ? toBraidError(error).status : 400;
    throw error;
  } finally {
    const { name, hash } = approved?.operation ?? {};
    const endpointKey = `graphql ${name ?? (hash ? 'anonymous' : 'refused')}`;
    meter.record(partner, performance.now() - start, { endpointKey, status, operationHash: hash });
  }
}

/** GraphQL answers 200 either way, so usage takes the status of the first error's code. */
function statusOf(json: string): number {
  if (!json.startsWith('{"errors"')) return 200;
  const code = /"code":"(\w+)"/.exec(json)?.[1];
  return isErrorCode(code) ? errorStatuses[code] : 400;
}
