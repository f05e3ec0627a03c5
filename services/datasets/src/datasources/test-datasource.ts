import { randomUUID } from 'node:crypto';
import { requireMember } from '@braid/access';
import { BraidError } from '@braid/errors';
import { findOwned } from '@braid/shares';
import { inGraphQL } from '@braid/subgraph';
import { z } from 'zod';
import { type DatasetsContext, useCase } from '../context.js';
import { datasourceKind } from '../core/ownership/kinds.js';
import { type Reachable, readFrom } from './connect.js';
import { datasourceId } from './datasource.js';
import { acceptConnection, DatasourceInput, newDatasource } from './save-datasource.js';

const TEST_TIMEOUT_MS = 15_000;

const DatasourceTest = z
  .object({
    success: z.boolean(),
    message: z.string().describe("The server's version, or why it could not be read."),
    code: z.string().optional().describe("The error's code, if it failed."),
  })
  .meta({ title: 'DatasourceTest', description: 'Whether a connection works.' });
type DatasourceTest = z.output<typeof DatasourceTest>;

async function tryToRead(context: DatasetsContext, datasource: Reachable): Promise<DatasourceTest> {
  try {
    let version = '';
    await readFrom(
      context,
      datasource,
      { text: 'SELECT version()', values: [] },
      { timeoutMs: TEST_TIMEOUT_MS },
      (_columns, rows) => {
        version = rows[0]?.[0] ?? '';
        return true;
      },
    );
    return { success: true, message: `Connected to ${version}` };
  } catch (error) {
    if (!(error instanceof BraidError)) throw error;
    return { success: false, message: error.message, code: error.code };
  }
}

export const testDatasource = useCase({
  description: "Tries a saved datasource's connection.",
  allow: requireMember,
  input: z.object({ id: datasourceId }),
  output: DatasourceTest,
  run: async (context, { id }) => tryToRead(context, await findOwned(datasourceKind, context, id, 'read')),
});

export const testConnection = useCase({
  description: 'Tries a connection before it is saved.',
  allow: requireMember,
  input: newDatasource.partial(),
  output: DatasourceTest,
  async run(context, { name = '', description, password, id, slug, ...connection }) {
    return tryToRead(context, {
      ...(await acceptConnection(context, connection, password)),
      id: randomUUID(),
      name,
    });
  },
});

export const testDatasourceOrConnection = useCase({
  description: 'Tries the connection of a saved datasource, by `id`, or of one that is not saved yet.',
  allow: requireMember,
  input: z.object({
    id: datasourceId.optional(),
    input: inGraphQL(DatasourceInput, { inputType: 'DatasourceInput' }).optional(),
  }),
  output: DatasourceTest,
  run: (context, { id, input = {} }) =>
    id ? testDatasource(context, { id }) : testConnection(context, input),
});
