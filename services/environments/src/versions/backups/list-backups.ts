import { requireMember } from '@braid/access';
import { resolveProject } from '@braid/service';
import { optionalPaging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { inProject } from '../../core/api-types.js';
import { BackupType, readableBackups } from './backup.js';

export const listBackups = useCase({
  description: "The project's backups, newest first. Their environments need not exist any more.",
  allow: requireMember,
  input: inProject.extend({
    environmentName: z.string().optional().describe("Only this environment's."),
    ...optionalPaging,
  }),
  output: z.array(BackupType),
  async run(context, { projectId: project, environmentName, ...page }) {
    const { id: projectId } = await resolveProject(context, project);
    return sliceOf(await readableBackups(context, { projectId, environmentName }), page).items;
  },
});
