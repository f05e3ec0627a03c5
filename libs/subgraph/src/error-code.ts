import { type ErrorCode, errorStatuses } from '@braid/errors';
import { z } from 'zod';

export const errorCode = z
  .enum(Object.keys(errorStatuses) as ErrorCode[])
  .meta({ title: 'ErrorCode', description: "The codes that an error's `extensions.code` has too." });
