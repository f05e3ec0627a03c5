import { isDeepStrictEqual } from 'node:util';
import { requireMember } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import { asJson } from '@braid/subgraph';
import { applyPatch, type Operation } from 'rfc6902';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeContent } from '../../core/content/change-content.js';
import { Dataset, datasetId, toDataset } from '../dataset.js';
import { changeFor, datasetChanges } from './update-dataset.js';

const pointer = z
  .string()
  .regex(/^\/(?!.*(__proto__|constructor|prototype)(\/|$))/, 'Expected a path such as /name');

export const jsonPatch = z
  .array(
    z.discriminatedUnion('op', [
      z.object({ op: z.enum(['add', 'replace', 'test']), path: pointer, value: z.json() }),
      z.object({ op: z.enum(['copy', 'move']), path: pointer, from: pointer }),
      z.object({ op: z.literal('remove'), path: pointer }),
    ]),
  )
  .max(100);

/** The properties of `document` that the patch changes, with their new values. */
function changesMadeBy(patch: z.output<typeof jsonPatch>, document: object): Record<string, unknown> {
  const operations = patch
    .filter(({ op, path }) => op === 'test' || path !== '/ownerId')
    .map((each) =>
      each.op === 'remove' && each.path.lastIndexOf('/') === 0
        ? { op: 'add', path: each.path, value: null }
        : each,
    );
  const before = JSON.parse(JSON.stringify(document)) as Record<string, unknown>;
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
  return Object.fromEntries(keys.map((key) => [key, after[key] ?? null]));
}

export const patchDataset = useCase({
  description:
    'Applies a JSON Patch to a dataset. It cannot change the owner, and a property that it removes becomes null.',
  allow: requireMember,
  input: z.object({
    id: datasetId,
    patch: asJson(jsonPatch).describe('A list of operations, as in RFC 6902.'),
  }),
  output: Dataset,
  async run(context, { id, patch }) {
    const { dataset } = await changeContent(context, id, async (content, stored) => {
      const changes = changesMadeBy(patch, { ...(await toDataset(context, stored)), flow: content.flow });
      // Here null is a removal, so a property that must have a value refuses it.
      return changeFor(context, content, stored, parseInput(datasetChanges, changes));
    });
    return toDataset(context, dataset);
  },
});
