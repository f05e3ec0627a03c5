import { requireProjectAdmin } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findIntegration, integrationId } from '../integrations/integration.js';
import { revoke } from './token-endpoint.js';

export const deleteIntegration = useCase({
  description: 'Deletes an integration. Its connections are revoked and go with it.',
  allow: requireProjectAdmin,
  input: z.strictObject({ id: integrationId }),
  output: z.void(),
  async run(context, { id: reference }) {
    const { prisma } = context;
    const integration = await findIntegration(context, reference);
    const connections = await prisma.connection.findMany({ where: { integrationId: integration.id } });
    await prisma.integration.deleteMany({ where: { id: integration.id } });
    await Promise.all(connections.map((connection) => revoke(context, integration, connection)));
  },
});
