import { requireMember } from '@braid/access';
import { lockUntilCommit } from '@braid/database';
import { restOnly } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { Bundle, bundleName, labelOf, toBundle, withOperations } from './bundle.js';
import { graphOf, problemsOf, refuseIfAny } from './check-operations.js';
import { documentList, type Operation, readDocuments } from './read-documents.js';

const BundleCheck = z
  .object({ operationCount: z.int(), problems: z.array(z.string()) })
  .meta({ title: 'OperationBundleCheck', description: 'What a check of documents found.' });

const contents = z.strictObject({
  documents: documentList
    .default([])
    .describe("Each is GraphQL, or the JSON of Apollo's or Code Generator's manifest."),
  manifest: restOnly(z.record(z.string(), z.json()).nullish()),
  environmentName: z.string().nullish().describe("Whose tables to check against. By default, the request's."),
});

async function readAndCheck(
  context: AuthContext,
  { documents, manifest, environmentName }: z.infer<typeof contents>,
): Promise<{ operations: Operation[]; problems: string[] }> {
  const graph = await graphOf(context, environmentName ?? requireMember(context.caller).environment);
  const operations = readDocuments(manifest ? [...documents, JSON.stringify(manifest)] : documents);
  return { operations, problems: problemsOf(graph, operations) };
}

export const checkBundle = useCase({
  description: 'What would stop these documents from being a bundle.',
  allow: requireMember,
  input: contents,
  output: BundleCheck,
  async run(context, input) {
    const { operations, problems } = await readAndCheck(context, input);
    return { operationCount: operations.length, problems };
  },
});

const idsOf = (operations: Operation[]): string =>
  JSON.stringify(operations.map(({ persistedIds }) => persistedIds.toSorted()).sort());

export const createBundle = useCase({
  description:
    'Adds a version of an operation bundle. If the newest is the same, that is returned, so CI can push on every run.',
  allow: requireMember,
  input: contents.extend({ name: bundleName }),
  output: Bundle,
  async run(context, { name, ...given }) {
    const { caller } = context;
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
      if (newest && idsOf(newest.operations) === idsOf(operations)) return toBundle(newest);
      const bundle = await transaction.bundle.create({
        data: {
          ...where,
          version: (newest?.version ?? 0) + 1,
          operations: { createMany: { data: operations } },
        },
        include: withOperations,
      });
      await record(transaction, caller, 'bundleCreated', labelOf(bundle));
      return toBundle(bundle);
    });
  },
});
