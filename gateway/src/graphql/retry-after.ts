import type { GraphQLReply } from '@braid/service';

const CODE = 'RATE_LIMIT_EXCEEDED';

/** The seconds to wait, if a rate limit refused any field of this GraphQL reply. */
export function retryAfterOf(json: string): number | undefined {
  if (!json.includes(CODE)) return undefined;
  const { errors = [] } = JSON.parse(json) as GraphQLReply;
  const waits = errors.flatMap(({ extensions }) =>
    extensions?.code === CODE ? [Number(extensions.retryAfter)] : [],
  );
  return waits.length > 0 ? Math.max(...waits) : undefined;
}
