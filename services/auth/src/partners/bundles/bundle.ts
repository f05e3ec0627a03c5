import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { id, restOnly } from '@braid/subgraph';
import { pageOf, paging } from '@braid/use-cases';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import type { Prisma } from '../../generated/client.js';

export const bundleName = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .refine(
    (name) => !/@\d+$/.test(name) && !isUuid(name),
    'A name cannot look like an id, or end in @ and a number',
  );

export const withOperations = {
  operations: { omit: { bundleId: true }, orderBy: [{ name: 'asc' }, { hash: 'asc' }] },
} satisfies Prisma.BundleInclude;
const OperationType = z
  .enum(['query', 'mutation', 'subscription'])
  .meta({ title: 'OperationType', description: 'The kind of a GraphQL operation.' });

const BundledOperation = z
  .object({
    name: z.string().nullable(),
    type: OperationType,
    document: z.string(),
    hash: z.string().describe('The SHA-256 of `document`, and its first persisted id.'),
    persistedIds: z.array(z.string()).describe('Every id by which a partner may send it.'),
  })
  .meta({ title: 'BundledOperation', description: 'One GraphQL operation of a bundle, with its fragments.' });

export const Bundle = z
  .object({
    id,
    projectId: restOnly(id),
    name: z.string(),
    version: z.int(),
    operations: z.array(BundledOperation),
    createdAt: z.date(),
  })
  .meta({
    title: 'OperationBundle',
    description:
      'One version of a named set of operations, which can be granted to partners. It never changes.',
  });
export type Bundle = z.output<typeof Bundle>;

export const bundleReference = id.describe('An id, `name@version`, or a name for its newest version.');

export function toBundle(stored: Prisma.BundleGetPayload<{ include: typeof withOperations }>): Bundle {
  return { ...stored, operations: stored.operations as Bundle['operations'] };
}

export const labelOf = ({ name, version }: Pick<Bundle, 'name' | 'version'>): string => `${name}@${version}`;

/** By id, as `name@version`, or by name for the newest version. */
export async function openBundle({ caller, prisma }: AuthContext, reference: string): Promise<Bundle> {
  const { project } = requireMember(caller);
  const [, name = reference, version] = /^(.*)@(\d{1,9})$/.exec(reference) ?? [];
  const named = { name, version: version === undefined ? undefined : Number(version) };
  const bundle = await prisma.bundle.findFirst({
    where: { projectId: project.id, ...(isUuid(reference) ? { id: reference } : named) },
    include: withOperations,
    orderBy: { version: 'desc' },
  });
  if (!bundle) throw new BraidError('NOT_FOUND', `There is no bundle "${reference}".`);
  return toBundle(bundle);
}

export const listBundles = useCase({
  description: "The project's operation bundles, by name and newest version first.",
  allow: requireMember,
  input: z.object({ ...paging, name: z.string().nullish() }),
  output: pageOf(Bundle),
  async run({ caller, prisma }, { name, limit, start }) {
    const { project } = caller;
    const where = { projectId: project.id, name: name ?? undefined };
    const [items, total] = await Promise.all([
      prisma.bundle.findMany({
        where,
        include: withOperations,
        orderBy: [{ name: 'asc' }, { version: 'desc' }],
        take: limit,
        skip: start,
      }),
      prisma.bundle.count({ where }),
    ]);
    return { items: items.map(toBundle), start, total };
  },
});

export const getBundle = useCase({
  description: 'One version of an operation bundle.',
  allow: requireMember,
  input: z.strictObject({ id: bundleReference }),
  output: Bundle,
  run: (context, { id }) => openBundle(context, id),
});
