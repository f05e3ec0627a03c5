import { requireMember, requireProjectAdmin } from '@braid/access';
import { id } from '@braid/subgraph';
import { optionalPaging } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { displayName, slug } from '../../core/ownership/slugs.js';
import { endpoint } from '../../core/settings/settings.js';
import type { LanguageModel } from '../../generated/client.js';
import { findModel, lookUpModel } from './model.js';

const Model = z
  .object({
    id,
    slug: z.string().describe('What chats and agents name it by.'),
    name: z.string().nullable(),
    ...endpoint.omit({ apiKey: true }).shape,
    hasApiKey: z.boolean().describe('The key itself is never read back.'),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ title: 'LanguageModel', description: 'A model behind an OpenAI-compatible API.' });

export const modelId = id.describe("The model's UUID or slug.");

function toModel({ projectId, sealedApiKey, ...model }: LanguageModel): z.output<typeof Model> {
  return { ...model, hasApiKey: sealedApiKey !== null };
}

export const getModel = useCase({
  description: "One of the project's models.",
  allow: requireMember,
  input: z.object({ id: modelId }),
  output: Model,
  run: async (context, input) => toModel(await findModel(context, input.id)),
});

export const listModels = useCase({
  description: "The project's models, which every member may use.",
  allow: requireMember,
  input: z.object(optionalPaging),
  output: z.array(Model),
  async run({ caller, prisma }, { start, limit }) {
    const where = { projectId: caller.project.id };
    return (
      await prisma.languageModel.findMany({ where, orderBy: { slug: 'asc' }, skip: start, take: limit })
    ).map(toModel);
  },
});

export const saveModel = useCase({
  description: 'Adds a model, or replaces it. A key that is left out is kept, unless the address changes.',
  allow: requireProjectAdmin,
  input: endpoint.extend({
    id: slug.describe('What chats and agents name it by. The default model is `go_everyday`.'),
    name: displayName.optional(),
  }),
  output: Model,
  async run(context, { id: reference, apiKey, ...fields }) {
    const projectId = context.caller.project.id;
    context.outbound.check(fields.baseUrl);
    const known = await lookUpModel(context, projectId, reference);
    const kept = known?.baseUrl === fields.baseUrl ? known.sealedApiKey : null;
    const data = { ...fields, sealedApiKey: apiKey ? context.vault.seal('model-key', apiKey) : kept };
    const place = { projectId, slug: known?.slug ?? reference };
    return toModel(
      await context.prisma.languageModel.upsert({
        where: { projectId_slug: place },
        create: { ...place, ...data },
        update: data,
      }),
    );
  },
});

export const deleteModel = useCase({
  description: 'Deletes a model. Chats and agents that name it fail until there is another with its slug.',
  allow: requireProjectAdmin,
  input: z.object({ id: modelId }),
  output: z.void(),
  async run(context, input) {
    await context.prisma.languageModel.deleteMany({ where: { id: (await findModel(context, input.id)).id } });
  },
});
