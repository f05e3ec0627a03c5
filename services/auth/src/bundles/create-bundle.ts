import { requireMember } from '@braid/access';
import { lockUntilCommit } from '@braid/database';
import { parseInput } from '@braid/errors';
import { z } from 'zod';
import { record } from '../audit/record.js';
import type { AuthContext } from '../context.js';
import { type Bundle, bundleName, labelOf, withOperations } from './bundle.js';
import { graphOf, problemsOf, refuseIfAny } from './check-operations.js';
import { documentList, type Operation, readDocuments } from './read-documents.js';

const contents = z.strictObject({
  documents: documentList.default([]),
  manifest: z.record(z.string(), z.json()).nullish(),
  environmentName: z.string().nullish(),
});

async function readAndCheck(
  context: AuthContext,
  { documents, manifest, environmentName }: z.infer<typeof contents>,
): Promise<{ operations: Operation[]; problems: string[] }> {
  const graph = await graphOf(context, environmentName ?? requireMember(context.caller).environment);
  const operations = readDocuments(manifest ? [...documents, JSON.stringify(manifest)] : documents);
  return { operations, problems: problemsOf(graph, operations) };
}

/** What would stop these documents from being a bundle. */
export async function checkBundle(
  context: AuthContext,
  input: unknown,
): Promise<{ operationCount: number; problems: string[] }> {
  requireMember(context.caller);
  const { operations, problems } = await readAndCheck(context, parseInput(contents, input));
  return { operationCount: operations.length, problems };
}
checkBundle.input = contents;

const idsOf = (operations: Operation[]): string =>
  JSON.stringify(operations.map(({ persistedIds }) => persistedIds.toSorted()).sort());

/** Adds a version, unless the newest is the same, so that CI can push on every run. */
export async function createBundle(context: AuthContext, input: unknown): Promise<Bundle> {
  const caller = requireMember(context.caller);
  const { name, ...given } = parseInput(createBundle.input, input);
  const { operations, problems } = await readAndCheck(context, given);
  refuseIfAny(problems);

  const where = { projectId: caller.project.id, name };
  return context.prisma.$transaction(async (transaction) => {
    await lockUntilCommit(transaction, `bundle ${where.projectId} ${name}`);
    const newest = await transaction.bundle.findFirst({
      where,
      include: withOperations,
      orderBy: { version: 'desc' },
    });
    if (newest && idsOf(newest.operations) === idsOf(operations)) return newest;
    const bundle = await transaction.bundle.create({
      data: {
        ...where,
        version: (newest?.version ?? 0) + 1,
        operations: { createMany: { data: operations } },
      },
      include: withOperations,
    });
    await record(transaction, caller, 'bundleCreated', labelOf(bundle));
    return bundle;
  });
}
createBundle.input = contents.extend({ name: bundleName });
