import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { BraidError, causeOf } from '@braid/errors';
import { bound, jsonPointer } from '../../../storage/sql.js';
import { checkWidth, type Segment } from '../../../storage/table.js';
import { readHead } from './csv.js';
import { startOf } from './profile.js';
import { type Destination, typeCells } from './type-cells.js';

const MAX_RECORD_BYTES = 32 * 1024 * 1024;

/** The records that have one set of keys. */
interface Shape {
  keys: string[] | null;
  count: number;
  first: number;
  mostBytes: number;
}

/** An array of objects, objects one after the other, or an object that only wraps such an array. */
export async function importJson(destination: Destination, file: string, isFile: boolean): Promise<Segment> {
  const { duckDb } = destination.stores;
  const head = (await readHead(file)).trimStart();
  if (isFile && !head) throw new BraidError('VALIDATION_FAILED', 'The file is empty.');
  const isArray = head.startsWith('[');
  let records = `SELECT json FROM read_json_objects(${bound(file)}, format = '${isArray ? 'array' : 'unstructured'}',
    compression = 'uncompressed', maximum_object_size = ${MAX_RECORD_BYTES})`;

  const shapesOf = async (): Promise<Shape[]> => {
    const rows =
      await duckDb.work(`SELECT keys, count(*), min(n), max(bytes) FROM (SELECT row_number() OVER () AS n, strlen(json) AS bytes,
      CASE WHEN json_type(json) = 'OBJECT' THEN json_keys(json) END AS keys FROM (${records})) GROUP BY keys ORDER BY 3 LIMIT 100000`);
    return rows.map(([keys, count, first, mostBytes]) => ({
      keys: keys as string[] | null,
      count: Number(count),
      first: Number(first),
      mostBytes: Number(mostBytes),
    }));
  };
  let shapes = await shapesOf().catch(async (error: unknown) => {
    throw /JSON|maximum_object_size/.test(causeOf(error)) ? await malformed(file, isArray) : error;
  });
  const [only] = shapes;
  if (isFile && !isArray && shapes.length === 1 && only?.count === 1 && only.keys?.length === 1) {
    const inner = `SELECT json_extract(json, ${jsonPointer(only.keys)}) AS list FROM (${records})`;
    const [[isList] = []] = await duckDb.work(
      `SELECT json_type(list, '/0') = 'OBJECT' AND json_type(list) = 'ARRAY' FROM (${inner})`,
    );
    if (isList) {
      records = `SELECT unnest(json_extract(list, '$[*]')) AS json FROM (${inner})`;
      shapes = await shapesOf();
    }
  }
  const stray = shapes.find(({ keys }) => !keys);
  if (stray) throw new BraidError('VALIDATION_FAILED', `Record ${stray.first} is not an object.`);
  if (shapes.some(({ mostBytes }) => mostBytes > MAX_RECORD_BYTES))
    throw new BraidError('PAYLOAD_TOO_LARGE', 'A record may take 32 MB.');
  if (shapes.length === 100_000)
    throw new BraidError('VALIDATION_FAILED', 'The records have too many different sets of keys.');

  const names = [...new Set(shapes.flatMap(({ keys }) => keys ?? []))];
  checkWidth(names.length);
  const pointers = `[${names.map((name) => jsonPointer([name])).join(', ')}]`;
  const list = names.map(
    (_name, index) => `texts[${index + 1}] AS t${index}, types[${index + 1}] AS y${index}`,
  );
  const extracted = `SELECT json_extract_string(json, ${pointers}) AS texts, json_type(json, ${pointers}) AS types FROM (${records})`;
  const sql = names.length > 0 ? `SELECT ${list.join(', ')} FROM (${extracted})` : records;
  return typeCells(destination, {
    sql,
    names,
    isJson: true,
    presumes: ({ style }) => style?.[1] === '.',
    async locate(column, text) {
      const [[number] = []] = await duckDb.work(
        `SELECT min(n) FROM (SELECT row_number() OVER () AS n, ${startOf(`t${column}`)} AS text FROM (${sql})) WHERE text = ${bound(text)}`,
      );
      return `record ${Number(number)}`;
    },
  });
}

/** DuckDB gives no line, so the file is read once more. */
async function malformed(file: string, isArray: boolean): Promise<BraidError> {
  const refusal = (line?: number): BraidError =>
    new BraidError(
      'VALIDATION_FAILED',
      line ? `The JSON in line ${line} is not valid.` : 'The JSON is not valid, or has a record over 32 MB.',
      { line },
    );
  const problemOf = (text: string): string | undefined => {
    try {
      return void JSON.parse(text);
    } catch (error) {
      return causeOf(error);
    }
  };
  if (isArray || /^\s*\{\s*\n/.test(await readHead(file))) {
    if ((await stat(file)).size > MAX_RECORD_BYTES) return refusal();
    const text = await readFile(file, 'utf8');
    // Node names a position for only some mistakes. Otherwise it is the end of the longest start that has none.
    const isSound = (length: number): boolean => {
      const problem = problemOf(text.slice(0, length)) ?? 'end of JSON';
      return problem.includes('end of JSON') || Number(/position (\d+)/.exec(problem)?.[1]) >= length;
    };
    let [sound, unsound] = [0, text.length];
    while (unsound - sound > 1) {
      const middle = (sound + unsound) >> 1;
      if (isSound(middle)) sound = middle;
      else unsound = middle;
    }
    return refusal(problemOf(text) ? text.slice(0, sound).split('\n').length : undefined);
  }
  let number = 0;
  const input = createReadStream(file);
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      number++;
      if (line.trim() && problemOf(line)) return refusal(number);
    }
  } finally {
    input.destroy();
  }
  return refusal();
}
