import { requireClient } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { KeySet, keySetOf } from '../../core/signing-keys.js';
import { openRealm } from '../realms/realm.js';

export const readKeySet = useCase({
  description: "The public keys that verify end users' access tokens.",
  allow: requireClient,
  input: z.object({}),
  output: KeySet,
  run: async (context) => keySetOf(context, (await openRealm(context)).id),
});
