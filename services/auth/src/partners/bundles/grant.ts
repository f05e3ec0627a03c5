import { id, restOnly } from '@braid/subgraph';
import { z } from 'zod';
import type { Prisma } from '../../generated/client.js';
import { Bundle, toBundle, withOperations } from './bundle.js';
import type { Fixed } from './carry-over.js';

export const withBundle = { bundle: { include: withOperations } } satisfies Prisma.BundleGrantInclude;

export const Grant = z
  .object({
    id,
    bundleId: restOnly(id),
    bundle: Bundle,
    clientId: id,
    environment: z.string(),
    variables: z.record(z.string(), z.unknown()).describe('Values that replace whatever the partner sends.'),
    grantedAt: z.date(),
  })
  .meta({
    title: 'OperationBundleGrant',
    description: "Lets an OAuth client run a bundle's operations in one environment.",
  });
export type Grant = z.output<typeof Grant>;

export function toGrant(stored: Prisma.BundleGrantGetPayload<{ include: typeof withBundle }>): Grant {
  return { ...stored, bundle: toBundle(stored.bundle), variables: stored.variables as Fixed };
}
