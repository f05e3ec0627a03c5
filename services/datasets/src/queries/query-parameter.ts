import { z } from 'zod';
import { inputTypes } from '../core/parameters/inputs.js';

const plain = z.union([z.string(), z.number(), z.boolean()]);

export const QueryParameter = z
  .object({
    name: z.string(),
    type: z
      .enum(inputTypes)
      .meta({ title: 'QueryParameterType', description: "What a parameter's value must be." })
      .optional()
      .describe('Without one, it is the type of the value that is given.'),
    label: z.string().nullish(),
    description: z.string().nullish(),
    required: z.boolean().optional(),
    default: z.union([plain, z.array(plain)]).nullish(),
    options: z
      .array(z.union([plain, z.looseObject({ value: plain })]))
      .nullish()
      .describe('The only values that it takes. Each is a value, or an object with `value`.'),
  })
  .meta({ title: 'QueryParameter', description: 'A value that a query takes when it is run.' });
