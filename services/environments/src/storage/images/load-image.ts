import { pipeline } from 'node:stream/promises';
import { BraidError } from '@braid/errors';
import { toSqlError, type Access, LONG_WORK_MS, type Storage, withSession } from '@braid/user-sql';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { readCatalog } from '../../schema/catalog/read-catalog.js';
import { graphOf } from '../../schema/model/graph.js';
import { describe, objectIn } from '../../schema/model/model.js';
import { quote } from '../../schema/model/template.js';
import { plan } from '../../schema/plan/plan.js';
import { runSteps } from '../../schema/plan/run-steps.js';
import { adopt } from '../../schema/tracking/adopt.js';
import { type Lineage, type TrackedSchema, withoutObjects } from '../../schema/tracking/tracked-schema.js';
import { copyTarget, type Image } from './image.js';

/** Fills an empty storage, in one transaction, and returns its tracked schema. */
export function loadImage(access: Access, storage: Storage, image: Image): Promise<TrackedSchema> {
  const load = async (client: pg.Client): Promise<TrackedSchema> => {
    const lineage = withoutObjects(image.lineage, uncopied(image.lineage));
    const steps = plan({}, lineage.objects);
    const rowsAt = steps.findLastIndex(({ createsRelation }) => createsRelation) + 1;

    await client.query('BEGIN');
    await runSteps(client, storage.name, steps.slice(0, rowsAt));
    await loadRows(client, image).catch((error: unknown) => {
      throw toSqlError(error, 'Copying rows failed: ');
    });
    await runSteps(client, storage.name, steps.slice(rowsAt));

    const { schema, differences } = adopt(lineage, await readCatalog(client, storage.name));
    if (differences.length > 0)
      throw new BraidError('CONFLICT', `The copy differs from the original: ${differences.join('; ')}.`);
    await client.query('COMMIT');
    return schema;
  };
  return withSession(access, storage, load, { timeoutMs: LONG_WORK_MS });
}

async function loadRows(client: pg.Client, image: Image): Promise<void> {
  const graph = graphOf(image.lineage.objects);
  for await (const { tableId, format, stream } of image.tables) {
    const target = copyTarget(graph, objectIn(graph.model, tableId));
    await pipeline(stream, client.query(copyFrom(`COPY ${target} FROM STDIN (FORMAT ${format}, FREEZE)`)));
  }
  for (const { sequence, value, isCalled } of await image.counters()) {
    await client.query('SELECT setval($1, $2, $3)', [quote(sequence), value, isCalled]);
  }
}

/** What has no definition, and the views that rest on it. */
function uncopied({ objects }: Lineage): string[] {
  const all = Object.values(objects);
  const ids = new Set(
    all.flatMap(({ id, kind, attributes }) => (kind === 'other' && !attributes.definition ? [id] : [])),
  );
  // The loop also visits what it adds.
  for (const lost of ids) {
    for (const { id, kind, parent, uses } of all)
      if (parent === lost || (kind === 'view' && uses?.includes(lost))) ids.add(id);
  }
  return [...ids];
}

/** A sentence to add to a message, when an image holds objects that cannot be made again. */
export function notCopied(lineage: Lineage): string {
  const names = uncopied(lineage).map((id) => describe(lineage.objects, objectIn(lineage.objects, id)));
  return names.length > 0 ? ` Not copied, because Braid cannot carry them: ${names.join(', ')}.` : '';
}
