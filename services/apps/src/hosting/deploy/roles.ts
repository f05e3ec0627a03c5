import { requireMember } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { appId, findApp } from '../../core/app.js';
import { role } from '../../manifest/schema.js';
import { rolesInLibraries } from '../versions/version.js';

export const listRoles = useCase({
  description: "The roles that an app's informer.yaml defines, deployed or not.",
  allow: requireMember,
  input: z.object({ id: appId }),
  output: z.array(role),
  run: async (context, { id }) =>
    (await rolesInLibraries(context, [(await findApp(context, id, 'read')).libraryId])).flat(),
});
