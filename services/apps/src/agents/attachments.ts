import { requireMember, requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { naturalIdOf } from '@braid/shares';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';
import type { Attachment as StoredAttachment } from '../generated/client.js';
import { displayName, slug as slugText } from '../ownership/slugs.js';

export type { StoredAttachment };
export type Kind = 'toolkit' | 'assistant';
export type Attachment = Omit<StoredAttachment, 'projectId' | 'kind' | 'sealedHeaders'> & {
  naturalId: string;
};

const assistant = z.strictObject({
  name: displayName.optional(),
  instructions: z.string().min(1).max(100_000),
});
const toolkit = assistant.partial().extend({
  url: z.url({ protocol: /^https?$/ }),
  headers: z.record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[\t -~]*$/)).default({}),
});

function toAttachment({ projectId, kind, sealedHeaders, ...attachment }: StoredAttachment): Attachment {
  return { ...attachment, naturalId: naturalIdOf(attachment) };
}

/** Each by UUID, natural id or slug. */
export async function findAttachments(
  { prisma }: Resources,
  projectId: string,
  kind: Kind,
  references: string[],
): Promise<StoredAttachment[]> {
  const all = references.length > 0 ? await prisma.attachment.findMany({ where: { projectId, kind } }) : [];
  return references.map((reference) => {
    const found = all.find((each) => [each.id, each.slug, naturalIdOf(each)].includes(reference));
    if (!found) throw new BraidError('NOT_FOUND', `There is no ${kind} "${reference}".`);
    return found;
  });
}

export async function listAttachments({ caller, prisma }: AppsContext, kind: Kind): Promise<Attachment[]> {
  const where = { projectId: requireMember(caller).project.id, kind };
  return (await prisma.attachment.findMany({ where, orderBy: { slug: 'asc' } })).map(toAttachment);
}

/** Every member may use it, with the credentials in its headers, so only an admin makes one. */
export async function saveAttachment(
  context: AppsContext,
  kind: Kind,
  given: unknown,
  input: unknown,
): Promise<Attachment> {
  const { project, user } = requireProjectAdmin(context.caller);
  const slug = parseInput(
    slugText.refine((text) => !isUuid(text), 'Give a slug'),
    given,
  );
  const {
    name = slug,
    instructions = '',
    url,
    headers,
  } = parseInput<Partial<z.infer<typeof toolkit>>>(kind === 'toolkit' ? toolkit : assistant, input);
  if (url) context.outbound.check(url);
  const place = { projectId: project.id, kind, slug };
  const data = {
    name,
    instructions,
    url,
    sealedHeaders: headers && context.vault.seal('toolkit-headers', JSON.stringify(headers)),
  };
  return toAttachment(
    await context.prisma.attachment.upsert({
      where: { projectId_kind_slug: place },
      create: { ...place, ...data, ownerId: user.username },
      update: data,
    }),
  );
}

export async function deleteAttachment(context: AppsContext, kind: Kind, reference = ''): Promise<void> {
  const found = await findAttachments(context, requireProjectAdmin(context.caller).project.id, kind, [
    reference,
  ]);
  await context.prisma.attachment.deleteMany({ where: { id: { in: found.map(({ id }) => id) } } });
}
