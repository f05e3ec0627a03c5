import { requireMember } from '@braid/access';
import { optionalPaging, pageOf, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findIntegration, Integration, integrationId, toIntegration } from './integration.js';

export const listIntegrations = useCase({
  description: "The project's integrations, by name.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: pageOf(Integration),
  async run({ caller, prisma }, page) {
    const found = await prisma.integration.findMany({
      where: { projectId: caller.project.id, gitHost: null },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
    });
    return sliceOf(found.map(toIntegration), page);
  },
});

export const getIntegration = useCase({
  description: 'One integration of the project.',
  allow: requireMember,
  input: z.strictObject({ id: integrationId }),
  output: Integration,
  run: async (context, { id }) => toIntegration(await findIntegration(context, id)),
});
