import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { stringifyJson } from '@braid/json';
import { firstBadLine, tryDecoding } from '@braid/text';
import type { Action, Options } from '../client/session.js';
import { CommandError, exitCodes } from '../exit.js';
import { formatTable } from '../terminal/output.js';

export const sql: Action = async ({ ask, options }, [environmentName = '', given]) => {
  const result = await ask<{ rows: Record<string, unknown>[]; rowCount: number }>(
    `Running SQL in ${environmentName}`,
    'mutation ($input: ExecuteSqlInput!) { executeSql(input: $input) { rows rowCount } }',
    { input: { environmentName, sql: await readScript(given, options) } },
  );
  const { rows, rowCount } = result;
  const cells = rows.map((row) =>
    Object.values(row).map((value) => (typeof value === 'string' ? value : stringifyJson(value))),
  );
  const table = rows[0] ? `${formatTable(Object.keys(rows[0]), cells)}\n` : '';
  return { json: result, text: `${table}(${rowCount} ${rowCount === 1 ? 'row' : 'rows'})` };
};

async function readScript(given: string | undefined, { file, encoding }: Options): Promise<string> {
  if (given !== undefined && file === undefined) return given;
  if (given !== undefined || (file === undefined && process.stdin.isTTY)) {
    throw new CommandError(
      exitCodes.usage,
      'Give the SQL one way: as an argument, with --file, or on standard input.',
    );
  }
  const bytes = await (file === undefined ? buffer(process.stdin) : readFile(file));
  const script = tryDecoding(bytes, encoding);
  if (script !== undefined) return script;
  throw new CommandError(
    exitCodes.usage,
    `Line ${firstBadLine(bytes)} is not valid ${encoding ?? 'UTF-8'}. Name the encoding, as in --encoding windows-1252.`,
  );
}
