import { requireMember, requireProjectAdmin } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AppsContext, Resources } from '../context.js';
import type { LanguageModel } from '../generated/client.js';
import { displayName, slug as slugText } from '../ownership/slugs.js';
import { endpoint } from '../project-settings/settings.js';
import { daysAgo } from '../retention.js';

export const DEFAULT_MODEL = 'go_everyday';

export type { LanguageModel };
export type Model = Omit<LanguageModel, 'projectId' | 'sealedApiKey'> & { hasApiKey: boolean };

export interface Usage {
  model: string;
  purpose: string;
  usedBy: string;
  requests: number;
  inputTokens: number;
  outputTokens: number;
}

const details = endpoint.extend({ name: displayName.optional() });

/** The AI SDK is loaded at first use, which keeps it out of Braid's start. */
export const loadSdk = (): Promise<typeof import('./sdk.js')> => import('./sdk.js');

const toModel = ({ projectId, sealedApiKey, ...model }: LanguageModel): Model => ({
  ...model,
  hasApiKey: sealedApiKey !== null,
});

export function lookUpModel(
  { prisma }: Resources,
  projectId: string,
  reference?: string | null,
): Promise<LanguageModel | null> {
  const name = parseInput(z.string(), reference ?? DEFAULT_MODEL);
  return prisma.languageModel.findFirst({
    where: { projectId, ...(isUuid(name) ? { id: name } : { slug: name }) },
  });
}

export function notConfigured(reference?: string | null): BraidError {
  const setting = `PUT /api/models/${reference ?? DEFAULT_MODEL}`;
  const message = `No model "${reference ?? DEFAULT_MODEL}" is configured. A project admin sets it with ${setting} { baseUrl, model, apiKey }.`;
  return new BraidError('NOT_FOUND', message, { setting });
}

/** Every member may use the project's models. */
export async function findModel(context: AppsContext, reference?: string | null): Promise<LanguageModel> {
  const model = await lookUpModel(context, requireMember(context.caller).project.id, reference);
  if (!model) throw notConfigured(reference);
  return model;
}

export async function getModel(context: AppsContext, reference: string | undefined): Promise<Model> {
  return toModel(await findModel(context, reference));
}

export async function listModels({ caller, prisma }: AppsContext): Promise<Model[]> {
  const where = { projectId: requireMember(caller).project.id };
  return (await prisma.languageModel.findMany({ where, orderBy: { slug: 'asc' } })).map(toModel);
}

/** A key that is left out is kept, unless the address changes. */
export async function saveModel(context: AppsContext, given: unknown, input: unknown): Promise<Model> {
  const projectId = requireProjectAdmin(context.caller).project.id;
  const slug = parseInput(slugText, given);
  const { apiKey, ...fields } = parseInput(details, input);
  context.outbound.check(fields.baseUrl);
  const known = await lookUpModel(context, projectId, slug);
  const kept = known?.baseUrl === fields.baseUrl ? known.sealedApiKey : null;
  const data = { ...fields, sealedApiKey: apiKey ? context.vault.seal('model-key', apiKey) : kept };
  const place = { projectId, slug: known?.slug ?? slug };
  return toModel(
    await context.prisma.languageModel.upsert({
      where: { projectId_slug: place },
      create: { ...place, ...data },
      update: data,
    }),
  );
}
saveModel.input = details;

export async function deleteModel(context: AppsContext, reference: string | undefined): Promise<void> {
  requireProjectAdmin(context.caller);
  await context.prisma.languageModel.deleteMany({ where: { id: (await findModel(context, reference)).id } });
}

export async function readUsage({ caller, prisma }: AppsContext, input: unknown): Promise<Usage[]> {
  const projectId = requireProjectAdmin(caller).project.id;
  const { days } = parseInput(readUsage.input, input);
  const groups = await prisma.modelUse.groupBy({
    by: ['model', 'purpose', 'usedBy'],
    where: { projectId, createdAt: { gte: daysAgo(days) } },
    _count: true,
    _sum: { inputTokens: true, outputTokens: true },
    orderBy: [{ model: 'asc' }, { purpose: 'asc' }, { usedBy: 'asc' }],
  });
  return groups.map(({ _count, _sum, ...group }) => ({
    ...group,
    requests: _count,
    inputTokens: _sum.inputTokens ?? 0,
    outputTokens: _sum.outputTokens ?? 0,
  }));
}
readUsage.input = z.strictObject({ days: z.coerce.number().positive().max(400).default(30) });
