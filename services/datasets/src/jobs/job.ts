import { isProjectAdmin, requireMember } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { keysOf } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext, Resources } from '../context.js';
import { hostName } from '../datasources/datasource.js';
import { exportFormat } from '../export/export.js';
import type { Job as StoredJob, Prisma } from '../generated/client.js';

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

export const SECRETS = ['password', 'privateKey', 'secret'];

export const entry = z
  .strictObject({
    datasetId: z.string().optional(),
    queryId: z.string().nullish(),
    params: z.record(z.string(), z.json()).optional(),
    refresh: z.boolean().optional(),
  })
  .refine(({ datasetId, queryId }) => datasetId ?? queryId, 'Give datasetId or queryId');
export type Entry = z.infer<typeof entry>;

export type Job = Omit<StoredJob, 'projectId' | 'ownerKey' | 'sealedActions'> & { actions: object[] };

export const actionsOf = ({ vault }: Resources, job: StoredJob): Action[] =>
  JSON.parse(vault.open('job-actions', job.sealedActions)) as Action[];
export const entriesOf = (job: StoredJob): Entry[] => job.datasets as Entry[];

export function toJob(resources: Resources, stored: StoredJob): Job {
  const { projectId, ownerKey, sealedActions, ...job } = stored;
  const actions = actionsOf(resources, stored).map((each) =>
    Object.fromEntries(Object.entries(each).filter(([key]) => !SECRETS.includes(key))),
  );
  return { ...job, actions };
}

/** A job acts with its owner's rights, so it has no shares. */
export function visibleJobs({ caller }: DatasetsContext): Prisma.JobWhereInput {
  const member = requireMember(caller);
  return {
    projectId: member.project.id,
    ...(!isProjectAdmin(member) && { ownerKey: { in: keysOf(member) } }),
  };
}

export async function findJob(context: DatasetsContext, id: unknown): Promise<StoredJob> {
  const where = visibleJobs(context);
  const found =
    typeof id === 'string' && isUuid(id) && (await context.prisma.job.findFirst({ where: { ...where, id } }));
  if (!found) throw new BraidError('NOT_FOUND', `There is no job "${String(id)}".`);
  return found;
}
