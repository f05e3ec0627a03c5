import { isProjectAdmin, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import type { IntegrationsContext } from '../context.js';
import { findConnection } from './connection.js';
import { revoke } from './token-endpoint.js';

export async function disconnect(context: IntegrationsContext, reference: string | undefined): Promise<void> {
  const { caller, prisma } = context;
  const [connection, integration] = await findConnection(context, reference);
  if (connection.ownerUserId !== requireMember(caller).user.id && !isProjectAdmin(caller)) {
    throw new BraidError('FORBIDDEN', 'Only its owner or an admin may remove a shared connection.');
  }
  // The delete waits for a refresh that is under way, and so returns the tokens that are live.
  const removed = await prisma.connection.delete({ where: { id: connection.id } }).catch(() => connection);
  await revoke(context, integration, removed);
}
