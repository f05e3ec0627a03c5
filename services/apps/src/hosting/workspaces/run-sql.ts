import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { holdsExactNumbers, stringifyJson } from '@braid/json';
import { asJson, inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { findWorkspace, storageOf, workspaceId } from './workspace.js';

export const WorkspaceColumn = z
  .object({ name: z.string(), dataTypeID: z.int().describe('The OID of its type in PostgreSQL.') })
  .meta({ title: 'WorkspaceColumn', description: 'A column of a result.' });

export const WorkspaceSqlResult = z
  .object({
    rows: z
      .array(z.record(z.string(), z.unknown()))
      .describe('A `bigint` or `numeric` is a string, so that it keeps its digits.'),
    rowCount: z.int().describe('The rows that were returned or changed.'),
    fields: inGraphQL(z.array(asJson(WorkspaceColumn)), { deprecated: 'Use `columns`, which is typed.' }),
  })
  .meta({ title: 'WorkspaceSqlResult', description: 'The result of the last statement.' });

/** PostgreSQL reads a parameter from text, so a long number goes as its digits. */
function asParameter(value: unknown): unknown {
  if (!holdsExactNumbers(value)) return value;
  if (Array.isArray(value)) return value.map(asParameter);
  return stringifyJson(value);
}

export const runSql = useCase({
  description: 'Runs SQL in a workspace, as `query()` would in a server route.',
  allow: requireMember,
  input: z.strictObject({
    id: workspaceId,
    sql: z.string().min(1),
    params: asJson(z.array(z.unknown().transform(asParameter)))
      .default([])
      .describe('A list of values for `$1`, `$2` and so on.'),
    timeout: z.int().min(1).max(30_000).default(30_000).describe('In milliseconds.'),
  }),
  output: WorkspaceSqlResult,
  async run(context, { id, timeout, ...statement }) {
    const session = context.workspacePools.open(storageOf(await findWorkspace(context, id)));
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      timer = setTimeout(
        reject,
        timeout,
        new BraidError('TIMEOUT', `The SQL ran past its limit of ${timeout} ms.`),
      );
    });
    try {
      const { rows, rowCount, fields } = await Promise.race([session.query(statement), late]);
      return {
        rows,
        rowCount: rowCount ?? 0,
        fields: fields.map(({ name, dataTypeID }) => ({ name, dataTypeID })),
      };
    } finally {
      clearTimeout(timer);
      session.close();
    }
  },
});
