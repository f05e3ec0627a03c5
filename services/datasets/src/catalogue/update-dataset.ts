import { isDeepStrictEqual } from 'node:util';
import { BraidError, parseInput } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { applyPatch, type Operation } from 'rfc6902';
import { z } from 'zod';
import { editsIn } from './sent-back.js';
import type { DatasetsContext } from '../context.js';
import { checkFlow } from '../flows/edit-flow.js';
import { flow } from '../flows/steps.js';
import { acceptSource, sourceInput } from '../queries/dataset-source.js';
import { refuse } from '../search/dsl/scope.js';
import { tableOf } from '../store/table.js';
import { type Change, changeContent, type Content } from './content.js';
import { datasetDescription, datasetName, jsonObject, toDataset } from './dataset.js';
import { datasetKind, type StoredDataset } from '../ownership/kinds.js';

const changes = z.strictObject({
  name: datasetName.optional(),
  description: datasetDescription,
  ...sourceInput,
  sharedAsQuery: z.boolean().optional(),
  flow: flow.nullish(),
  settings: jsonObject.nullish().transform((settings) => (settings === null ? {} : settings)),
});

async function changeFor(
  context: DatasetsContext,
  content: Content,
  stored: StoredDataset,
  input: unknown,
): Promise<Change> {
  const {
    flow: steps,
    datasourceId,
    query,
    params,
    sharedAsQuery,
    ...details
  } = parseInput(changes, editsIn(input, Object.keys(changes.shape)));
  const source = await acceptSource(context, stored, { datasourceId, query, params });
  const isSharedAsQuery = stored.sharedAsQuery && stored.resultOfId !== null;
  if (sharedAsQuery !== undefined && sharedAsQuery !== isSharedAsQuery) {
    await findOwned(datasetKind, context, stored.id, 'share');
    if (stored.resultOfId === null) refuse('sharedAsQuery: The dataset is not the result of a saved query.');
  }
  // The rows of its own SQL are no longer those of the query, whose readers have no claim to them.
  const sharing =
    source.queryId === null && !stored.embedded
      ? { resultOfId: null, sharedAsQuery: false }
      : { sharedAsQuery };
  // New SQL may give other columns, which are known only once it has run.
  const columns = source.query === stored.query ? content.source : tableOf([]);
  return {
    details: { ...details, ...source, ...sharing, ...(source.query !== null && { type: 'datasource' }) },
    ...(steps !== undefined && { flow: await checkFlow(context, columns, steps ?? []) }),
  };
}

export async function updateDataset(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredDataset> {
  return (
    await changeContent(context, reference, (content, stored) => changeFor(context, content, stored, input))
  ).dataset;
}
updateDataset.input = changes;

const pointer = z
  .string()
  .regex(/^\/(?!.*(__proto__|constructor|prototype)(\/|$))/, 'Expected a path such as /name');
const patch = z
  .array(
    z.discriminatedUnion('op', [
      z.object({ op: z.enum(['add', 'replace', 'test']), path: pointer, value: z.json() }),
      z.object({ op: z.enum(['copy', 'move']), path: pointer, from: pointer }),
      z.object({ op: z.literal('remove'), path: pointer }),
    ]),
  )
  .max(100);

/** JSON Patch. The owner cannot be changed in this way, and a property that is removed becomes null. */
export async function patchDataset(
  context: DatasetsContext,
  reference: unknown,
  input: unknown,
): Promise<StoredDataset> {
  const changed = await changeContent(context, reference, async (content, stored) => {
    const operations = parseInput(patch, input)
      .filter(({ op, path }) => op === 'test' || path !== '/ownerId')
      .map((each) =>
        each.op === 'remove' && each.path.lastIndexOf('/') === 0
          ? { op: 'add', path: each.path, value: null }
          : each,
      );
    const before = JSON.parse(
      JSON.stringify({ ...(await toDataset(context, stored)), flow: content.flow }),
    ) as Record<string, unknown>;
    const after = structuredClone(before);
    for (const [index, operation] of operations.entries()) {
      const [failure] = applyPatch(after, [operation as Operation]);
      if (failure)
        throw new BraidError(
          operation.op === 'test' ? 'CONFLICT' : 'VALIDATION_FAILED',
          `Operation ${index} on ${operation.path} failed: ${failure.message}`,
        );
      // Each copy can double the document.
      if (operation.op === 'copy' && JSON.stringify(after).length > 2 ** 22)
        throw new BraidError('PAYLOAD_TOO_LARGE', 'The patch makes the dataset too large.');
    }
    const keys = Object.keys({ ...before, ...after }).filter(
      (key) => !isDeepStrictEqual(before[key] ?? null, after[key] ?? null),
    );
    return changeFor(
      context,
      content,
      stored,
      Object.fromEntries(keys.map((key) => [key, after[key] ?? null])),
    );
  });
  return changed.dataset;
}
patchDataset.input = patch;
