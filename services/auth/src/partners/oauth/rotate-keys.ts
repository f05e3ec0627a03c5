import { requireAdmin } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { replaceKeys } from '../../core/replace-keys.js';
import { LONGEST_SERVICE_TOKEN_SECONDS } from './service-token.js';

export const rotateOAuthKeys = useCase({
  description: "Signs partners' new tokens with a new key. Live tokens stay valid. It takes the admin key.",
  allow: requireAdmin,
  input: z.object({}),
  output: z.void(),
  async run(context) {
    const projectId = context.caller.project.id;
    return replaceKeys(context, null, LONGEST_SERVICE_TOKEN_SECONDS, { projectId, target: 'oauth' });
  },
});
