import { DEFAULT_ENVIRONMENT, requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { publish } from '@braid/events';
import type { EnvironmentsContext } from '../context.js';
import { dropStorage } from '../storage/provision.js';
import { openEnvironment } from './find-environment.js';
import { withEnvironmentLock } from './lock.js';
import { about } from './refresh-schema.js';

/** Its backups and its history stay. */
export async function deleteEnvironment(
  context: EnvironmentsContext,
  input: { projectId: string; environmentName: string },
): Promise<{ message: string }> {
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
      const { subject, data } = about(environment);
      const userId = requireMember(context.caller).user.id;
      await publish(transaction, {
        type: 'environments.environment-deleted.v1',
        subject,
        data: { ...data, userId },
      });
    });
    await dropStorage(context, environment.storageName);
    return { message: `Deleted ${environment.name}.` };
  });
}
