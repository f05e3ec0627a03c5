import { DEFAULT_ENVIRONMENT, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { useCase } from '../../context.js';
import { inEnvironment } from '../../core/api-types.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import { eventScopeOf } from '../../core/environment.js';
import { openEnvironment } from '../../core/find-environment.js';
import { Outcome } from '../../core/outcome.js';
import { dropStorage } from '../../storage/provision.js';

export const deleteEnvironment = useCase({
  description: 'Deletes an environment that has no children. Its backups and its history stay.',
  allow: requireMember,
  input: inEnvironment,
  output: Outcome,
  async run(context, input) {
    const { prisma } = context;
    const found = await openEnvironment(context, input.projectId, input.environmentName, 'write');
    if (found.name === DEFAULT_ENVIRONMENT)
      throw new BraidError('CONFLICT', `${DEFAULT_ENVIRONMENT} cannot be deleted.`);

    return withEnvironmentLock(context, found, 'exclusive', async (environment) => {
      const children = await prisma.environment.findMany({
        where: { parentId: environment.id },
        orderBy: { name: 'asc' },
      });
      if (children.length > 0) {
        const names = children.map(({ name }) => name).join(', ');
        throw new BraidError(
          'CONFLICT',
          `Environment ${environment.name} has children. Delete these first: ${names}.`,
        );
      }
      await prisma.$transaction(async (transaction) => {
        await transaction.environment.delete({ where: { id: environment.id } });
        const { subject, data } = eventScopeOf(environment);
        const userId = context.caller.user.id;
        await publish(transaction, {
          type: 'environments.environment-deleted.v1',
          subject,
          data: { ...data, userId },
        });
      });
      await dropStorage(context, environment.storageName);
      return { success: true, message: `Deleted ${environment.name}.` };
    });
  },
});
