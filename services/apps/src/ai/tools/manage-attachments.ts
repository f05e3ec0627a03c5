import { type Builder, requireMember, requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { naturalIdOf } from '@braid/shares';
import { id, restOnly } from '@braid/subgraph';
import { type Context, optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import { displayName, slug } from '../../core/ownership/slugs.js';
import { type AttachmentKind, findAttachments, type StoredAttachment } from './attachments.js';

const fields = z.object({
  id,
  naturalId: z.string().describe("Its maker's username, a colon and the slug."),
  slug: z.string(),
  ownerId: z.string(),
  name: z.string(),
  instructions: z.string().describe("Added to the model's system prompt."),
  createdAt: z.date(),
});
const Assistant = fields
  .extend({ url: restOnly(z.string().nullable()) })
  .meta({ title: 'Assistant', description: 'Instructions that chats and agents can share.' });
const Toolkit = fields
  .extend({ url: z.string().describe("The MCP server's.") })
  .meta({ title: 'Toolkit', description: 'An MCP server whose tools a model may call.' });

const newAssistant = z.strictObject({
  id: slug.refine((text) => !isUuid(text), 'Give a slug'),
  name: displayName.optional().describe('By default the slug.'),
  instructions: z.string().min(1).max(100_000),
});
const newToolkit = newAssistant.partial({ instructions: true }).extend({
  url: z.url({ protocol: /^https?$/ }).describe("The MCP server's, which must speak Streamable HTTP."),
  headers: z
    .record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[\t -~]*$/))
    .default({})
    .describe('Sent with each request, and never read back.'),
});
const named = z.object({ id: id.describe('Its UUID, natural id or slug.') });

type Shown = z.output<typeof Assistant>;
type BuilderContext = Context<Resources, Builder>;

function toAttachment({ projectId, kind, sealedHeaders, ...attachment }: StoredAttachment): Shown {
  return { ...attachment, naturalId: naturalIdOf(attachment) };
}

const toToolkit = (shown: Shown): z.output<typeof Toolkit> => ({ ...shown, url: shown.url ?? '' });

async function list(
  { caller, prisma }: BuilderContext,
  kind: AttachmentKind,
  { start, limit }: { start: number; limit?: number },
): Promise<Shown[]> {
  const where = { projectId: caller.project.id, kind };
  return (
    await prisma.attachment.findMany({ where, orderBy: { slug: 'asc' }, skip: start, take: limit })
  ).map(toAttachment);
}

async function save(
  { caller, prisma, vault }: BuilderContext,
  kind: AttachmentKind,
  input: Partial<z.output<typeof newToolkit>> & { id: string },
): Promise<Shown> {
  const { name = input.id, instructions = '', url, headers } = input;
  const place = { projectId: caller.project.id, kind, slug: input.id };
  const data = {
    name,
    instructions,
    url,
    sealedHeaders: headers && vault.seal('toolkit-headers', JSON.stringify(headers)),
  };
  const create = { ...place, ...data, ownerId: caller.user.username };
  return toAttachment(
    await prisma.attachment.upsert({ where: { projectId_kind_slug: place }, create, update: data }),
  );
}

async function remove(context: BuilderContext, kind: AttachmentKind, reference: string): Promise<void> {
  const found = await findAttachments(context, context.caller.project.id, kind, [reference]);
  await context.prisma.attachment.deleteMany({ where: { id: { in: found.map((each) => each.id) } } });
}

export const listToolkits = useCase({
  description: "The project's toolkits.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Toolkit),
  run: async (context, page) => (await list(context, 'toolkit', page)).map(toToolkit),
});

export const listAssistants = useCase({
  description: "The project's assistants.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Assistant),
  run: (context, page) => list(context, 'assistant', page),
});

export const saveToolkit = useCase({
  description:
    'Adds a toolkit, or replaces it. Every member may use it with the credentials in its headers, so this is for admins.',
  allow: requireProjectAdmin,
  input: newToolkit,
  output: Toolkit,
  async run(context, input) {
    context.outbound.check(input.url);
    return toToolkit(await save(context, 'toolkit', input));
  },
});

export const saveAssistant = useCase({
  description: 'Adds an assistant, or replaces it. For admins.',
  allow: requireProjectAdmin,
  input: newAssistant,
  output: Assistant,
  run: (context, input) => save(context, 'assistant', input),
});

export const deleteToolkit = useCase({
  description: 'Deletes a toolkit. Agents that name it then fail.',
  allow: requireProjectAdmin,
  input: named,
  output: z.void(),
  run: (context, input) => remove(context, 'toolkit', input.id),
});

export const deleteAssistant = useCase({
  description: 'Deletes an assistant. Agents that name it then fail.',
  allow: requireProjectAdmin,
  input: named,
  output: z.void(),
  run: (context, input) => remove(context, 'assistant', input.id),
});
