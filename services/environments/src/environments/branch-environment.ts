import { requireAdmin } from '@braid/access';
import { parseInput } from '@braid/errors';
import { publish } from '@braid/events';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import { loadImage, notCopied } from '../images/load-image.js';
import { withImage } from '../images/take-image.js';
import { createEnvironment } from './create-environment.js';
import { type Environment, environmentName, openEnvironment } from './find-environment.js';
import { withEnvironmentLock } from './lock.js';
import { about } from './refresh-schema.js';

export async function branchEnvironment(
  context: EnvironmentsContext,
  input: { projectId: string; sourceEnvironment: string; name: string; mode: 'FULL' | 'SYSTEM' },
): Promise<{ message: string; environment: Environment }> {
  const { user } = requireAdmin(context.caller);
  const found = await openEnvironment(context, input.projectId, input.sourceEnvironment);
  const { name } = parseInput(z.object({ name: environmentName }), input);

  return withEnvironmentLock(context, found, 'shared', (source) =>
    withImage(context, source, { rows: input.mode === 'FULL', binary: true }, async (image) => {
      const environment = await createEnvironment(context, {
        projectId: source.projectId,
        name,
        parentId: source.id,
        branchMode: input.mode,
        fill: (storage) => loadImage(context, storage, image),
        announce(transaction, branch) {
          const { subject, data } = about(branch);
          const type = 'environments.environment-branched.v1';
          return publish(transaction, {
            type,
            subject,
            data: { ...data, sourceEnvironmentId: source.id, userId: user.id },
          });
        },
      });
      return { message: `Branched ${name} from ${source.name}.${notCopied(image.lineage)}`, environment };
    }),
  );
}
