import { ADMIN_USER, type ClientCaller, type MemberCaller, type PartnerCaller, SYSTEM } from '@braid/access';
import type { ApprovedOperation, Call } from '@braid/calls';
import { BraidError } from '@braid/errors';
import { keysOfDocument } from '@braid/operations';
import { LRUCache } from 'lru-cache';
import type { AccessChanges } from '../identity/access-changes.js';
import { parseWithinLimits } from '../requests/plans.js';
import { type ClientRequest, persistedQueryNotFound, type SentRequest } from '../requests/read-request.js';

/** What runs in place of what a partner sent. */
export interface Approved {
  caller: ClientCaller;
  request: ClientRequest;
  operation: ApprovedOperation;
}

export type Approve = (caller: PartnerCaller, sent: SentRequest) => Promise<Approved>;

interface Known {
  mark: number;
  operations: ApprovedOperation[];
}

/** The same whatever is wrong, so that it tells nothing of the schema or of other partners. */
const notApproved = (): BraidError =>
  new BraidError('OPERATION_NOT_APPROVED', 'This operation is not approved for your client.');

/** Asks the auth service about a document once, and again only when the client's grants change. */
export function cacheApprovals(call: Call, changes: AccessChanges): Approve {
  const known = new LRUCache<string, Known>({
    maxSize: 32 * 1024 * 1024,
    sizeCalculation: ({ operations }, key) =>
      operations.reduce((size, { document }) => size + document.length, key.length + 200),
  });

  async function learn({ client, environment }: PartnerCaller, { query, id }: SentRequest): Promise<Known> {
    const mark = changes.mark();
    const keys = query === undefined ? [id ?? ''] : keysOf(query);
    const operations = await call(SYSTEM, 'auth.findApproved', { clientId: client.id, environment, keys });
    if (operations) return { mark, operations };
    // A client of automatic persisted queries then sends the document.
    throw query === undefined ? persistedQueryNotFound() : notApproved();
  }

  return async (caller, sent) => {
    const { client, project, environment } = caller;
    const key = `${client.id}\n${environment}\n${sent.query ?? `\0${sent.id ?? ''}`}`;
    let found = known.get(key);
    if (!found || !changes.noneSince(found.mark, [client.id, project.id]))
      known.set(key, (found = await learn(caller, sent)));

    const { operationName } = sent;
    const [operation, another] = found.operations.filter(
      ({ name }) => !operationName || name === operationName,
    );
    if (!operation || another) throw notApproved();
    const request = { query: operation.document, variables: { ...sent.variables, ...operation.variables } };
    return { caller: actingFor(caller), request, operation };
  };
}

function keysOf(query: string): string[] {
  try {
    return keysOfDocument(parseWithinLimits(query));
  } catch {
    throw notApproved();
  }
}

/** A delegated token has its user's rights. Any other has those of the admins who approved the operation. */
function actingFor(caller: PartnerCaller): MemberCaller {
  const { project, environment, address, origin, member, client, tokenId, scopes, consentId } = caller;
  const rights = member ?? { user: ADMIN_USER, role: 'admin', teams: [], grants: [] };
  return {
    kind: 'member',
    project,
    environment,
    address,
    origin,
    ...rights,
    partner: { client, tokenId, scopes, consentId },
  };
}
