import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { type Page, paging } from '@braid/use-cases';
import { z } from 'zod';
import type { AuthContext } from '../context.js';
import type { Prisma } from '../generated/client.js';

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
export type Bundle = Prisma.BundleGetPayload<{ include: typeof withOperations }>;

export const labelOf = ({ name, version }: Pick<Bundle, 'name' | 'version'>): string => `${name}@${version}`;

/** By id, as `name@version`, or by name for the newest version. */
export async function openBundle({ caller, prisma }: AuthContext, given: unknown): Promise<Bundle> {
  const { project } = requireMember(caller);
  const reference = parseInput(z.string(), given);
  const [, name = reference, version] = /^(.*)@(\d{1,9})$/.exec(reference) ?? [];
  const named = { name, version: version === undefined ? undefined : Number(version) };
  const bundle = await prisma.bundle.findFirst({
    where: { projectId: project.id, ...(isUuid(reference) ? { id: reference } : named) },
    include: withOperations,
    orderBy: { version: 'desc' },
  });
  if (!bundle) throw new BraidError('NOT_FOUND', `There is no bundle "${reference}".`);
  return bundle;
}

export async function listBundles({ caller, prisma }: AuthContext, input: unknown): Promise<Page<Bundle>> {
  const { project } = requireMember(caller);
  const { name, limit, start } = parseInput(listBundles.input, input);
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
  return { items, start, total };
}
listBundles.input = z.object({ ...paging, name: z.string().nullish() });
