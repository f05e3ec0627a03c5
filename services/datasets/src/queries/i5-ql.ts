import { refuse } from '@braid/errors';
import { z } from 'zod';
import { bindInputs, type Bound } from '../core/parameters/inputs.js';
import type { Part } from '../core/parameters/statement.js';
import type { SourceColumn } from '../datasources/columns.js';
import type { Dialect } from '../drivers/driver.js';

const name = z.string().min(1).max(255);
const plain = z.union([z.string(), z.number(), z.boolean()]);
const operand = z.union([plain, z.null(), z.strictObject({ param: name })]);
const OPERATORS = [
  '=',
  '!=',
  '<>',
  '>',
  '>=',
  '<',
  '<=',
  'in',
  'not in',
  'between',
  'like',
  'contains',
  'starts with',
  'ends with',
  'is null',
  'is not null',
] as const;
const lowerCase = z.string().toLowerCase();

export const payloadField = z.looseObject({
  id: name,
  fieldId: name.optional(),
  name: z.string().optional(),
  type: z.string().optional(),
  linkRef: name.nullish(),
});

export const i5Payload = z.strictObject({
  source: z.strictObject({ datasourceId: z.string().optional(), schemaId: name.nullish(), mappingId: name }),
  fields: z.array(payloadField).max(1000).optional(),
  filters: z
    .array(
      z.strictObject({
        field: name,
        linkRef: name.nullish(),
        operator: lowerCase.pipe(z.enum(OPERATORS)),
        value: z.union([operand, z.array(operand).min(1)]).optional(),
      }),
    )
    .optional(),
  aggregations: z
    .array(
      z.strictObject({
        field: name.optional(),
        function: lowerCase.pipe(z.enum(['sum', 'avg', 'min', 'max', 'count', 'count_distinct'])),
        alias: name.optional(),
      }),
    )
    .optional(),
  sorts: z
    .array(z.strictObject({ field: name, direction: lowerCase.pipe(z.enum(['asc', 'desc'])).optional() }))
    .optional(),
  linkRefs: z
    .array(
      z.strictObject({
        id: name,
        schemaId: name.nullish(),
        mappingId: name,
        /** The link that this one hangs from. By default, the source. */
        linkRef: name.nullish(),
        joinType: z.enum(['inner', 'left', 'right']).optional(),
        leftField: name.optional(),
        rightField: name.optional(),
      }),
    )
    .max(50)
    .optional(),
  limit: z.int().min(0).optional(),
});

export type I5Payload = z.infer<typeof i5Payload>;
type Link = NonNullable<I5Payload['linkRefs']>[number];
type Filter = NonNullable<I5Payload['filters']>[number];

export function tableOf(
  { source, linkRefs = [] }: I5Payload,
  linkRef?: string | null,
): { schemaId?: string | null; mappingId: string; alias: string } {
  if (!linkRef) return { ...source, alias: 't0' };
  const index = linkRefs.findIndex(({ id }) => id === linkRef);
  return {
    ...(linkRefs[index] ?? refuse(`There is no link "${linkRef}" in linkRefs.`)),
    alias: `t${index + 1}`,
  };
}

export const isIn = (
  table: { schemaId?: string | null; mappingId: string },
  { schemaId, mappingId }: Pick<SourceColumn, 'schemaId' | 'mappingId'>,
): boolean => mappingId === table.mappingId && schemaId === (table.schemaId ?? schemaId);

/** Gives each link that names no fields those of the one foreign key between its two tables. */
export async function withLinkFields(
  payload: I5Payload,
  discover: () => Promise<SourceColumn[]>,
): Promise<I5Payload> {
  const isOpen = ({ leftField, rightField }: Link): boolean => !leftField || !rightField;
  if (!payload.linkRefs?.some(isOpen)) return payload;
  const columns = await discover();
  const linkRefs = payload.linkRefs.map((link) => {
    if (!isOpen(link)) return link;
    const parent = tableOf(payload, link.linkRef);
    const keys = columns
      .flatMap(({ references, ...column }) => {
        if (references && isIn(parent, column) && isIn(link, references))
          return [{ leftField: column.fieldId, rightField: references.fieldId }];
        return references && isIn(link, column) && isIn(parent, references)
          ? [{ leftField: references.fieldId, rightField: column.fieldId }]
          : [];
      })
      .filter(
        ({ leftField, rightField }) =>
          leftField === (link.leftField ?? leftField) && rightField === (link.rightField ?? rightField),
      );
    if (keys.length !== 1)
      refuse(
        `${keys.length} foreign keys join "${parent.mappingId}" and "${link.mappingId}". Give the link "${link.id}" a leftField and a rightField.`,
      );
    return { ...link, ...keys[0] };
  });
  return { ...payload, linkRefs };
}

export function i5Parameters({ filters = [] }: I5Payload): string[] {
  return filters.flatMap(({ value }) =>
    [value].flat().flatMap((each) => (each && typeof each === 'object' ? [each.param] : [])),
  );
}

/** A result's columns are named by the ids of the fields, and by the aliases of the aggregations. */
export function compileI5(payload: I5Payload, bound: Map<string, Bound>, dialect: Dialect): Part[] {
  const { fields = [], filters = [], aggregations = [], sorts = [], linkRefs = [], limit } = payload;
  const mark = dialect === 'mysql' ? '`' : '"';
  const quote = (text: string): string => mark + text.replaceAll(mark, mark + mark) + mark;
  const tableSql = ({ schemaId, mappingId, alias }: ReturnType<typeof tableOf>): string =>
    `${schemaId ? `${quote(schemaId)}.` : ''}${quote(mappingId)} AS ${alias}`;
  const columnSql = (column: string, linkRef?: string | null): string =>
    `${tableOf(payload, linkRef).alias}.${quote(column)}`;
  const fieldSql = (id: string, linkRef?: string | null): string => {
    const field = linkRef ? undefined : fields.find((each) => each.id === id);
    return field ? columnSql(field.fieldId ?? field.id, field.linkRef) : columnSql(id, linkRef);
  };

  const measures = new Map(
    aggregations.map(({ field = '*', function: method, alias }) => {
      if (field === '*' && method !== 'count') refuse(`The aggregation "${method}" needs a field.`);
      const value = field === '*' ? '*' : fieldSql(field);
      return [
        alias ?? (field === '*' ? method : `${method}_${field}`),
        method === 'count_distinct' ? `COUNT(DISTINCT ${value})` : `${method.toUpperCase()}(${value})`,
      ];
    }),
  );
  const kept = fields.filter(({ id }) => !aggregations.some(({ field }) => field === id));
  const outputs = [...kept.map(({ id }) => [id, fieldSql(id)] as const), ...measures];
  const joins = linkRefs.map(
    ({ id, linkRef, joinType = 'left', leftField = '', rightField = '' }) =>
      ` ${joinType.toUpperCase()} JOIN ${tableSql(tableOf(payload, id))} ON ${columnSql(leftField, linkRef)} = ${columnSql(rightField, id)}`,
  );
  // A name that is both a field's and an aggregation's filters the rows, and sorts the groups.
  const isOnGroups = ({ field }: Filter): boolean =>
    measures.has(field) && !fields.some(({ id }) => id === field);
  const conditions = (keyword: string, chosen: Filter[]): Part[] =>
    chosen
      .map((filter) =>
        conditionOf(
          (isOnGroups(filter) && measures.get(filter.field)) || fieldSql(filter.field, filter.linkRef),
          filter,
          bound,
          dialect,
        ),
      )
      .filter((parts) => parts.length > 0)
      .flatMap((parts, index) => [index === 0 ? ` ${keyword} ` : ' AND ', ...parts]);
  const order = sorts.map(({ field, direction = 'asc' }) => {
    const value = measures.get(field) ?? fieldSql(field);
    // No value comes last, in both dialects.
    return dialect === 'mysql'
      ? `${value} IS NULL, ${value} ${direction.toUpperCase()}`
      : `${value} ${direction.toUpperCase()} NULLS LAST`;
  });

  return [
    `SELECT ${outputs.map(([id, sql]) => `${sql} AS ${quote(id)}`).join(', ') || 't0.*'} FROM ${tableSql(tableOf(payload))}${joins.join('')}`,
    ...conditions(
      'WHERE',
      filters.filter((filter) => !isOnGroups(filter)),
    ),
    measures.size > 0 && kept.length > 0 ? ` GROUP BY ${kept.map(({ id }) => fieldSql(id)).join(', ')}` : '',
    ...conditions('HAVING', filters.filter(isOnGroups)),
    order.length > 0 ? ` ORDER BY ${order.join(', ')}` : '',
    limit === undefined ? '' : ` LIMIT ${limit}`,
  ];
}

/** Nothing if an optional parameter of it has no value. */
function conditionOf(
  column: string,
  { field, operator, value = null }: Filter,
  bound: Map<string, Bound>,
  dialect: Dialect,
): Part[] {
  if (operator.startsWith('is ')) return [`${column} ${operator.toUpperCase()}`];
  if (value === null && ['=', '!=', '<>'].includes(operator))
    return [`${column} IS ${operator === '=' ? '' : 'NOT '}NULL`];
  const operands = [value].flat().map((each): Exclude<Part, string> => {
    if (each === null) refuse(`The filter on "${field}" needs a value.`);
    return typeof each === 'object'
      ? { parameter: each.param }
      : (bindInputs({}, ['value'], { value: each }).get('value') ?? { type: 'string', value: '' });
  });
  if (operands.some((each) => 'parameter' in each && bound.get(each.parameter)?.value === null)) return [];
  if (operator === 'in' || operator === 'not in')
    return [
      `${column} ${operator.toUpperCase()} (`,
      ...operands.flatMap((each) => [', ', each]).slice(1),
      ')',
    ];

  const [first, second] = operands;
  if (!first || operands.length !== (operator === 'between' ? 2 : 1))
    refuse(`The filter on "${field}" has the wrong number of values for "${operator}".`);
  if (second) return [`${column} BETWEEN `, first, ' AND ', second];
  if (operator !== 'contains' && !operator.endsWith(' with'))
    return [`${column} ${operator.toUpperCase()} `, first];
  const text = dialect === 'mysql' ? 'CHAR' : 'text';
  const escaped: Part[] = [
    `REPLACE(REPLACE(REPLACE(LOWER(CAST(`,
    first,
    ` AS ${text})), '!', '!!'), '%', '!%'), '_', '!_')`,
  ];
  return [
    `LOWER(CAST(${column} AS ${text})) LIKE CONCAT('${operator === 'starts with' ? '' : '%'}', `,
    ...escaped,
    `, '${operator === 'ends with' ? '' : '%'}') ESCAPE '!'`,
  ];
}
