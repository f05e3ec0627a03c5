import { type Criteria, parseCriteria } from '@braid/criteria';
import { asJson } from '@braid/subgraph';
import { z } from 'zod';
import { dataTypes } from '../../storage/kinds.js';

const OPERATORS = {
  '=': '$eq',
  '==': '$eq',
  '!=': '$ne',
  '<>': '$ne',
  '>': '$gt',
  '>=': '$gte',
  '<': '$lt',
  '<=': '$lte',
  in: '$in',
  'not in': '$nin',
  contains: '$contains',
} as const;

const name = z.string().min(1).max(255);
const common = { name: z.string().max(255).optional(), index: z.int().optional() };
const calculation = { expression: z.string().min(1).max(10_000), dataType: z.enum(dataTypes).optional() };
const condition = z.strictObject({
  field: name,
  operator: z.enum(Object.keys(OPERATORS) as (keyof typeof OPERATORS)[]),
  value: z.unknown(),
});

/** A dataset, or in a query's flow also SQL on a datasource. */
const other = {
  datasetId: z.string().optional(),
  datasourceId: z.string().optional(),
  query: z.string().optional(),
};
const namesOne = ({ datasetId, query }: Other): boolean =>
  (datasetId === undefined) !== (query === undefined);
const NAME_ONE = 'Give datasetId, or in a query datasourceId and query';

export const step = z.discriminatedUnion('type', [
  z
    .strictObject({
      ...common,
      type: z.literal('filter'),
      criteria: z.record(z.string(), z.unknown()).optional(),
      condition: condition.optional(),
    })
    .refine((given) => !given.criteria !== !given.condition, 'Give criteria or condition'),
  z
    .strictObject({
      ...common,
      type: z.literal('transform'),
      field: name.optional(),
      ...z.object(calculation).partial().shape,
      fields: z
        .array(z.strictObject({ name, ...calculation }))
        .min(1)
        .max(100)
        .optional(),
    })
    .refine(
      ({ field, expression, fields }) => (fields ? !field && !expression : field && expression),
      'Give field and expression, or fields',
    ),
  z
    .strictObject({
      ...common,
      type: z.literal('aggregate'),
      groupBy: z.array(name).optional(),
      aggregations: z
        .array(
          z.strictObject({
            field: name.optional(),
            function: z.enum(['sum', 'avg', 'min', 'max', 'count']),
            alias: name.optional(),
          }),
        )
        .optional(),
    })
    .refine(
      ({ groupBy, aggregations }) => Boolean(groupBy?.length) || aggregations?.length,
      'Give groupBy or aggregations',
    ),
  z.strictObject({
    ...common,
    type: z.literal('sort'),
    field: name,
    order: z.enum(['asc', 'desc']).optional(),
  }),
  z.strictObject({
    ...common,
    type: z.literal('limit'),
    count: z.int().min(0),
    offset: z.int().min(0).optional(),
  }),
  z.strictObject({
    ...common,
    type: z.literal('deduplicate'),
    fields: z.array(name).min(1).optional(),
    keepFirst: z.boolean().optional(),
  }),
  z
    .strictObject({
      ...common,
      ...other,
      type: z.literal('join'),
      joinType: z.enum(['inner', 'left', 'right', 'outer']).optional(),
      leftField: name,
      rightField: name,
      fields: z.array(name).optional(),
    })
    .refine(namesOne, NAME_ONE),
  z.strictObject({ ...common, ...other, type: z.literal('union') }).refine(namesOne, NAME_ONE),
]);

export const sourceStep = z
  .strictObject({ ...common, ...other, type: z.literal('source') })
  .refine(namesOne, NAME_ONE);

export type Other = z.infer<z.ZodObject<typeof other>>;
export type Step = z.infer<typeof step>;
export type StepOf<Type extends Step['type']> = Extract<Step, { type: Type }>;

export const MAX_STEPS = 50;
export const flow = asJson(z.array(step).max(MAX_STEPS));

export function numbered<Each extends { index?: number }>(steps: Each[]): Each[] {
  return steps.map((each, index) => ({ ...each, index }));
}

export function criteriaOf({ criteria = {}, condition }: StepOf<'filter'>): Criteria {
  const own = condition
    ? { [condition.field]: { [OPERATORS[condition.operator]]: condition.value } }
    : criteria;
  parseCriteria(own);
  return own;
}
