import { refuse } from '@braid/errors';
import { isJsonObject, stringifyJson } from '@braid/json';
import { asJson } from '@braid/subgraph';
import { z } from 'zod';
import { importOptions, type ImportOptions } from './formats/options.js';
import { progressId } from './progress.js';

const ESCAPED_NUL = /(?<!\\)(\\\\)*\\u0000/;

/** As a line of JSON, in which a number past 2^53 keeps its digits. */
const record = z
  .custom<object>(isJsonObject, 'Expected an object')
  .transform((given) => stringifyJson(given))
  .refine((line) => !ESCAPED_NUL.test(line), 'Text cannot contain the NUL character');

export const uploadId = z.string().describe('The id that `POST /api/uploads` gave.');
export const uploadOptions = importOptions
  .optional()
  .describe('How to read the upload. What is left out is found from the file.');

/** The ways in which a request gives a dataset rows. */
export const rowsInput = z.strictObject({
  data: asJson(z.array(record)).optional().describe('A list of records.'),
  upload: uploadId.optional(),
  uploadOptions,
  progress: progressId,
});

export type Incoming =
  { from: 'records'; lines: string[] } | { from: 'upload'; upload: string; options: ImportOptions };

export function incomingOf({
  data,
  upload,
  uploadOptions = {},
}: z.output<typeof rowsInput>): Incoming | undefined {
  if (data && upload !== undefined) refuse('Give data or upload, not both.');
  if (upload !== undefined) return { from: 'upload', upload, options: uploadOptions };
  return data && { from: 'records', lines: data };
}

/** For a route's `read`: `progress` may be in the URL or in the body. */
export function withProgress({ body = {}, query }: { body: unknown; query: unknown }): object {
  const { progress } = query as Record<string, unknown>;
  if (!isJsonObject(body)) refuse('The body must be an object.');
  return progress === undefined ? body : { progress, ...body };
}
