import { z } from 'zod';
import { exportFormat } from '../datasets/export/export-dataset.js';
import { hostName } from '../datasources/connection.js';

const line = z
  .string()
  .regex(/^[^\r\n]*$/, 'Expected one line')
  .max(1000);

const file = {
  type: z.literal('export'),
  format: exportFormat.default('csv'),
  path: line.optional(),
  filename: line.optional(),
};

const server = {
  ...file,
  host: hostName,
  port: z.int().min(1).max(65_535).optional(),
  username: line,
  password: line.optional(),
};

export const action = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('refresh') }),
  z.strictObject({
    type: z.literal('email'),
    recipients: z.array(z.email()).min(1).max(50),
    subject: line.optional(),
    message: z.string().max(100_000).optional(),
    format: exportFormat.default('csv'),
  }),
  z.discriminatedUnion('destination', [
    z.strictObject({ ...file, destination: z.literal('library'), libraryId: z.string() }),
    z.strictObject({ ...server, destination: z.literal('ftp'), secure: z.boolean().optional() }),
    z.strictObject({
      ...server,
      destination: z.literal('sftp'),
      privateKey: z.string().optional(),
      hostKey: z.string().optional(),
    }),
  ]),
  z.strictObject({ type: z.literal('webhook'), url: z.string(), secret: z.string().min(1).optional() }),
]);

export type Action = z.infer<typeof action>;

/** Never shown again once they are saved. */
export const SECRETS = ['password', 'privateKey', 'secret'];

export const JobAction = z
  .object({
    type: z
      .enum(['refresh', 'email', 'export', 'webhook'])
      .meta({ title: 'JobActionType', description: 'What an action does.' }),
    format: z
      .enum(['csv', 'excel', 'parquet'])
      .meta({ title: 'JobFileFormat', description: 'The format of a file that a job mails or exports.' })
      .optional(),
    recipients: z.array(z.string()).optional(),
    subject: z.string().optional(),
    message: z.string().optional(),
    destination: z
      .enum(['library', 'ftp', 'sftp'])
      .meta({ title: 'JobExportDestination', description: 'Where an export puts its file.' })
      .optional(),
    path: z
      .string()
      .optional()
      .describe("A folder, unless it ends in a file's extension. `{date}` is the day of the run."),
    filename: z.string().optional(),
    libraryId: z.string().optional(),
    host: z.string().optional(),
    port: z.int().optional(),
    username: z.string().optional(),
    secure: z.boolean().optional().describe('Whether FTP goes over TLS.'),
    hostKey: z.string().optional().describe("The fingerprint that the SFTP server's key must have."),
    url: z.string().optional().describe("A webhook's."),
  })
  .meta({
    title: 'JobAction',
    description:
      'What a job does with its datasets, without passwords, keys and secrets. Its type says which fields it has.',
  });
export type JobAction = z.output<typeof JobAction>;
