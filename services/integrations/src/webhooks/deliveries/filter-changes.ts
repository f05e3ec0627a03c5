import { SYSTEM } from '@braid/access';
import type { CallInput, CallOutput, Cell } from '@braid/calls';
import { fieldsOf, parseTableCriteria } from '@braid/criteria';
import { BraidError } from '@braid/errors';
import type { EventData } from '@braid/events';
import { LRUCache } from 'lru-cache';
import type { Resources } from '../../context.js';
import type { Webhook } from '../../generated/client.js';
import { columnIdsOf } from '../core/webhook.js';
import { splitRecord } from './split-record.js';

export type Change = EventData['environments.row-changed.v1'];
type Verdicts = CallOutput<'environments.filterRows'>;

const TIMEOUT_MS = 5000;
const MAX_CALL_BYTES = 12 * 1024 * 1024;

/**
 * Every project's changes pass through here in turn. An environment that did not answer is not waited for again at
 * once: its events go to the bus's retries, and the others' go on.
 */
const silent = new LRUCache<string, true>({ max: 1000, ttl: TIMEOUT_MS });

/** The row has the names of its own moment, which a rename may have changed before or since. */
export const nameInRow = ({ columnNames }: Change, name: string, id = ''): string =>
  columnNames?.[id] ?? name;

/** For each change, whether it meets the webhook's filter, or why that cannot be told. PostgreSQL decides. */
export async function filterChanges(
  resources: Resources,
  webhook: Webhook,
  changes: Change[],
): Promise<Verdicts> {
  if (webhook.filter === null || changes.length === 0) return changes.map(() => true);
  const filter: unknown = JSON.parse(webhook.filter);
  const ids = columnIdsOf(webhook);
  const columnIds = fieldsOf(parseTableCriteria(filter)).map((name): [string, string] => [
    name,
    ids.get(name) ?? '',
  ]);
  const rows = changes.map((change) => {
    const fields = splitRecord(change.record);
    return columnIds.map(([name, id]) => cellOf(change, fields, nameInRow(change, name, id)));
  });

  const askAbout = (some: typeof rows): Promise<Verdicts> =>
    ask(resources, { environmentId: webhook.environmentId ?? '', filter, columnIds, rows: some });
  const verdicts: Verdicts = [];
  for (const batch of inBatches(rows))
    verdicts.push(...(batch ? await askAbout(batch) : ['Its filtered columns are over 12 MB.']));
  return verdicts;
}

function cellOf({ texts }: Change, fields: Map<string, string>, name: string): Cell | null {
  if (texts && Object.hasOwn(texts, name)) return { text: texts[name] ?? null };
  const json = fields.get(name);
  return json === undefined ? null : { json };
}

/** Each fits in one call. A row that does not is given as undefined. */
function* inBatches<Row>(rows: Row[]): Generator<Row[] | undefined> {
  let [batch, bytes]: [Row[], number] = [[], 0];
  for (const row of rows) {
    const size = Buffer.byteLength(JSON.stringify(row));
    if (bytes + size > MAX_CALL_BYTES && batch.length > 0) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    if (size > MAX_CALL_BYTES) yield undefined;
    else {
      batch.push(row);
      bytes += size;
    }
  }
  if (batch.length > 0) yield batch;
}

async function ask({ call }: Resources, question: CallInput<'environments.filterRows'>): Promise<Verdicts> {
  const noAnswer = new BraidError('TIMEOUT', "The environment did not test a webhook's filter in time.");
  if (silent.has(question.environmentId)) throw noAnswer;
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      silent.set(question.environmentId, true);
      reject(noAnswer);
    }, TIMEOUT_MS);
  });
  return Promise.race([call(SYSTEM, 'environments.filterRows', question), late]).finally(() =>
    clearTimeout(timer),
  );
}
