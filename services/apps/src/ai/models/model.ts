import { requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import type { AppsContext, Resources } from '../../context.js';
import type { LanguageModel } from '../../generated/client.js';

export const DEFAULT_MODEL = 'go_everyday';

/** The AI SDK is loaded at first use, which keeps it out of Braid's start. */
export const loadSdk = (): Promise<typeof import('./sdk.js')> => import('./sdk.js');

export function lookUpModel(
  { prisma }: Resources,
  projectId: string,
  reference?: string | null,
): Promise<LanguageModel | null> {
  const name = reference ?? DEFAULT_MODEL;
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
