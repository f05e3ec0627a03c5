import { type Builder, requireEnvironmentAccess } from '@braid/access';
import { parseInput, toBraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import type { EnvironmentsContext } from '../context.js';
import type { Image } from '../images/image.js';
import { loadImage, notCopied } from '../images/load-image.js';
import { withImage } from '../images/take-image.js';
import { splitTablePolicies } from '../model/model.js';
import { withoutObjects } from '../tracking/tracked-schema.js';
import { createEnvironment } from './create-environment.js';
import { type Environment, environmentName, openEnvironment } from './find-environment.js';
import { withEnvironmentLock } from './lock.js';
import { about } from './refresh-schema.js';

interface Branch {
  projectId: string;
  sourceEnvironment: string;
  name: string;
  mode: 'FULL' | 'SYSTEM';
  copyTablePolicies: boolean;
  copyAuthSettings: boolean;
  copyWebhooks: boolean;
}

export async function branchEnvironment(
  context: EnvironmentsContext,
  input: Branch,
): Promise<{ message: string; environment: Environment }> {
  const found = await openEnvironment(context, input.projectId, input.sourceEnvironment, 'read');
  const builder = requireEnvironmentAccess(context.caller, input.name, 'write');
  const { name } = parseInput(z.object({ name: environmentName }), input);

  const { environment, omissions } = await withEnvironmentLock(context, found, 'shared', (source) =>
    withImage(context, source, { rows: input.mode === 'FULL', binary: true }, async (image) => ({
      omissions: notCopied(image.lineage),
      environment: await createEnvironment(context, {
        projectId: source.projectId,
        name,
        parentId: source.id,
        branchMode: input.mode,
        fill: (storage) =>
          loadImage(context, storage, input.copyTablePolicies ? image : withoutPolicies(image)),
        announce(transaction, branch) {
          const { subject, data } = about(branch);
          const details = { sourceEnvironmentId: source.id, userId: builder.user.id };
          return publish(transaction, {
            type: 'environments.environment-branched.v1',
            subject,
            data: { ...data, ...details },
          });
        },
      }),
    })),
  );
  const failures = await copySettings(context, builder, input, environment);
  return { message: `Branched ${name} from ${found.name}.${omissions}${failures}`, environment };
}

function withoutPolicies(image: Image): Image {
  const { tablePolicies } = splitTablePolicies(image.lineage.objects);
  return { ...image, lineage: withoutObjects(image.lineage, Object.keys(tablePolicies)) };
}

/** Other services hold these. The branch is of use without them, so a failure is a sentence in the answer. */
async function copySettings(
  context: EnvironmentsContext,
  builder: Builder,
  input: Branch,
  branch: Environment,
): Promise<string> {
  const inBranch = {
    ...builder,
    project: await resolveProject(context, input.projectId),
    environment: branch.name,
  };
  const from = input.sourceEnvironment;
  const copies = {
    'sign-in settings': context.call(inBranch, 'auth.copyEnvironmentSettings', {
      projectId: branch.projectId,
      from: input.copyAuthSettings ? from : null,
      to: branch.name,
    }),
    webhooks:
      input.copyWebhooks &&
      context.call(inBranch, 'integrations.copyWebhooks', { from, environmentId: branch.id }),
  };
  const failures = Object.entries(copies).map(([what, copy]) =>
    Promise.resolve(copy).then(
      () => '',
      (error: unknown) => ` The ${what} were not copied: ${toBraidError(error).message}`,
    ),
  );
  return (await Promise.all(failures)).join('');
}
