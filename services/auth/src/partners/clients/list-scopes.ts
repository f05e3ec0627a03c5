import { requireMemberOrPartner, scopeCatalogue } from '@braid/access';
import { z } from 'zod';
import { useCase } from '../../context.js';

const OAuthScope = z
  .object({ name: z.string(), label: z.string(), description: z.string() })
  .meta({ title: 'OAuthScope', description: 'A permission that an OAuth client can ask for.' });

export const listScopes = useCase({
  description: 'The scopes that an OAuth client can have.',
  allow: requireMemberOrPartner,
  input: z.object({}),
  output: z.array(OAuthScope),
  run: () => Promise.resolve(scopeCatalogue),
});
