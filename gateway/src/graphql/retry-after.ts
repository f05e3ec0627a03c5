import type { GraphQLReply } from '@braid/calls';

/** The seconds to wait, if a rate limit or a restore refused any field of this GraphQL reply. */
export function retryAfterOf(json: string): number | undefined {
  if (!json.startsWith('{"errors"') || !json.includes('"retryAfter"')) return undefined;
  const { errors = [] } = JSON.parse(json) as GraphQLReply;
  const waits = errors.flatMap(({ extensions }) =>
    typeof extensions?.retryAfter === 'number' ? [extensions.retryAfter] : [],
  );
  return waits.length > 0 ? Math.max(...waits) : undefined;
}
