import { requireMember } from '@braid/access';
import { useCase } from '../../context.js';
import { Confirmation } from '../../core/auth-result.js';
import { replaceKeys } from '../../core/replace-keys.js';
import { manageRealm, NamedPlace } from './realm.js';
import { LONGEST_ACCESS_TOKEN_SECONDS } from './settings.js';

export const rotateKeys = useCase({
  description: "Signs end users' new tokens with new keys. Live tokens stay valid.",
  allow: requireMember,
  input: NamedPlace,
  output: Confirmation,
  async run(context, named) {
    const { id, projectId, environmentName } = await manageRealm(context, named, 'write');
    await replaceKeys(context, id, LONGEST_ACCESS_TOKEN_SECONDS, { projectId, target: environmentName });
    return { message: 'New tokens use new keys. Live tokens stay valid.' };
  },
});
