import { BraidError } from '@braid/errors';
import { naturalIdOf } from '@braid/shares';
import type { Resources } from '../../context.js';
import type { Attachment as StoredAttachment } from '../../generated/client.js';

export type { StoredAttachment };

/** A toolkit is an MCP server, and an assistant is a set of instructions. Chats and agents attach both. */
export type AttachmentKind = 'toolkit' | 'assistant';

/** Each by UUID, natural id or slug. */
export async function findAttachments(
  { prisma }: Resources,
  projectId: string,
  kind: AttachmentKind,
  references: string[],
): Promise<StoredAttachment[]> {
  const all = references.length > 0 ? await prisma.attachment.findMany({ where: { projectId, kind } }) : [];
  return references.map((reference) => {
    const found = all.find((each) => [each.id, each.slug, naturalIdOf(each)].includes(reference));
    if (!found) throw new BraidError('NOT_FOUND', `There is no ${kind} "${reference}".`);
    return found;
  });
}
