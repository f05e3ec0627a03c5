import { isProjectAdmin, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { integrationId } from '../integrations/integration.js';
import { findConnection } from './connection.js';
import { revoke } from './token-endpoint.js';

export const disconnect = useCase({
  description: 'Revokes and removes your connection to an integration, or the shared one.',
  allow: requireMember,
  input: z.strictObject({ id: integrationId }),
  output: z.void(),
  async run(context, { id: reference }) {
    const { caller, prisma } = context;
    const [connection, integration] = await findConnection(context, reference);
    if (connection.ownerUserId !== caller.user.id && !isProjectAdmin(caller)) {
      throw new BraidError('FORBIDDEN', 'Only its owner or an admin may remove a shared connection.');
    }
    // The delete waits for a refresh that is under way, and so returns the tokens that are live.
    const removed = await prisma.connection.delete({ where: { id: connection.id } }).catch(() => connection);
    await revoke(context, integration, removed);
  },
});
