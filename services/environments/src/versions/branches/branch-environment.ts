import { type Builder, requireEnvironmentAccess, requireMember } from '@braid/access';
import { toBraidError } from '@braid/errors';
import { publish } from '@braid/events';
import { resolveProject } from '@braid/service';
import { z } from 'zod';
import { type EnvironmentsContext, useCase } from '../../context.js';
import { BranchMode, EnvironmentType, inProject, toEnvironment } from '../../core/api-types.js';
import { createEnvironment } from '../../core/create-environment.js';
import { withImage } from '../../core/environment-image.js';
import { withEnvironmentLock } from '../../core/environment-lock.js';
import { type Environment, environmentName, eventScopeOf } from '../../core/environment.js';
import { openEnvironment } from '../../core/find-environment.js';
import { Outcome } from '../../core/outcome.js';
import { splitTablePolicies } from '../../schema/model/model.js';
import { withoutObjects } from '../../schema/tracking/tracked-schema.js';
import type { Image } from '../../storage/images/image.js';
import { loadImage, notCopied } from '../../storage/images/load-image.js';

const branching = inProject.extend({
  sourceEnvironment: z.string(),
  name: environmentName,
  mode: BranchMode.default('SYSTEM'),
  copyTablePolicies: z.boolean().default(true),
  copyAuthSettings: z.boolean().default(false).describe('Sign-in settings and roles. Never users or keys.'),
  copyWebhooks: z.boolean().default(false).describe('The copies are inactive, and have no secret.'),
});
type Branch = z.output<typeof branching>;

export const branchEnvironment = useCase({
  description: 'Makes a new environment as a copy of another, under one snapshot.',
  allow: requireMember,
  input: branching,
  output: Outcome.extend({ environment: EnvironmentType.optional() }).meta({
    title: 'EnvironmentResult',
    description: 'The outcome of branching, with the new environment.',
  }),
  async run(context, input) {
    const found = await openEnvironment(context, input.projectId, input.sourceEnvironment, 'read');
    const builder = requireEnvironmentAccess(context.caller, input.name, 'write');
    const { name } = input;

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
            const { subject, data } = eventScopeOf(branch);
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
    const message = `Branched ${name} from ${found.name}.${omissions}${failures}`;
    return { success: true, message, environment: toEnvironment(environment) };
  },
});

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
