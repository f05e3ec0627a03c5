import { BraidError, refuse } from '@braid/errors';
import { criteriaQuery } from '../../search/dsl/criteria.js';
import { Scope } from '../../search/dsl/scope.js';
import { whereSql } from '../../search/duckdb/where.js';
import { compileExpression } from '../../search/expressions/compile.js';
import type { Value } from '../../search/expressions/operators.js';
import { findValue, viewOver } from '../../search/view.js';
import { uniqueNames } from '../../storage/column-names.js';
import { convert, dataTypeOf, kindFor, widen } from '../../storage/kinds.js';
import { align, checkWidth, type Column, mergeColumns, type Relation } from '../../storage/table.js';
import { criteriaOf, type Other, type Step, type StepOf } from '../content/flow-steps.js';

/** A column, with the SQL that gives it. */
type Output = Column & Value;

/** The flow as one SELECT. `open` gives the rows that a join or a union names. */
export async function compileFlow(
  source: Relation,
  steps: Step[],
  open: (other: Other) => Promise<Relation>,
): Promise<Relation> {
  let relation = source;
  for (const [position, step] of steps.entries()) {
    try {
      if (step.type === 'join') relation = join(relation, await open(step), step);
      else if (step.type === 'union') relation = union(relation, await open(step));
      else relation = apply(relation, step);
    } catch (error) {
      if (!(error instanceof BraidError)) throw error;
      const index = step.index ?? position;
      throw new BraidError(error.code, `Step ${index} (${step.type}): ${error.message}`, {
        ...error.details,
        step: index,
      });
    }
  }
  return relation;
}

export function select(order: string, outputs: Output[], rest: string): Relation {
  checkWidth(outputs.length);
  const list = [`${order} AS n`, ...outputs.map(({ sql }, index) => `${sql} AS c${index}`)];
  return {
    sql: `SELECT ${list.join(', ')} ${rest}`,
    columns: outputs.map(({ name, kind, members }) => ({ name, kind, members })),
  };
}

const outputsOf = ({ columns }: Relation, table = 'rows'): Output[] =>
  columns.map((column, index) => ({ ...column, sql: `${table}.c${index}` }));
const from = ({ sql }: Relation): string => `FROM (${sql}) AS rows`;

function find(outputs: Output[], name = ''): Output {
  return (
    outputs.find((each) => each.name === name) ??
    refuse(`There is no field "${name}". There are: ${outputs.map((each) => each.name).join(', ')}.`)
  );
}

/** Decimals are stored as text, and compare as numbers. */
const comparable = ({ sql, kind }: Value): string =>
  kind === 'decimal' ? convert(sql, kind, 'double') : sql;

function apply(input: Relation, step: Exclude<Step, { type: 'join' | 'union' }>): Relation {
  const outputs = outputsOf(input);
  switch (step.type) {
    case 'filter': {
      const query = criteriaQuery(new Scope(viewOver(input)), criteriaOf(step));
      return { ...input, sql: `SELECT * ${from(input)} WHERE ${whereSql(query)}` };
    }
    case 'transform':
      return (
        step.fields ?? [
          { name: step.field ?? '', expression: step.expression ?? '', dataType: step.dataType },
        ]
      ).reduce(transform, input);
    case 'aggregate':
      return aggregate(input, step);
    case 'sort': {
      const key = `${comparable(find(outputs, step.field))} ${step.order === 'desc' ? 'DESC' : 'ASC'} NULLS LAST`;
      return select(`row_number() OVER (ORDER BY ${key}, rows.n) - 1`, outputs, from(input));
    }
    case 'limit':
      return {
        ...input,
        sql: `SELECT * ${from(input)} ORDER BY n LIMIT ${step.count} OFFSET ${step.offset ?? 0}`,
      };
    case 'deduplicate': {
      const keys =
        (step.fields?.map((name) => find(outputs, name)) ?? outputs).map(({ sql }) => sql).join(', ') ||
        'true';
      const place = `row_number() OVER (PARTITION BY ${keys} ORDER BY rows.n ${step.keepFirst === false ? 'DESC' : ''})`;
      return { ...input, sql: `SELECT * ${from(input)} QUALIFY ${place} = 1` };
    }
  }
}

function transform(
  input: Relation,
  { name, expression, dataType }: NonNullable<StepOf<'transform'>['fields']>[number],
): Relation {
  const { fields } = viewOver(input);
  const value = compileExpression(expression, 'expression', (field) =>
    findValue(field, (own) => fields.find((each) => each.name === own)),
  );
  const kind = dataType ? kindFor(dataType, value.kind) : value.kind;
  const outputs = new Map(outputsOf(input).map((output) => [output.name, output]));
  outputs.set(name, { name, kind, sql: convert(value.sql, value.kind, kind) });
  return select('rows.n', [...outputs.values()], from(input));
}

function aggregate(input: Relation, { groupBy = [], aggregations = [] }: StepOf<'aggregate'>): Relation {
  const outputs = outputsOf(input);
  const keys = groupBy.map((name) => find(outputs, name));
  const measures = aggregations.map(({ field, function: method, alias }): Output => {
    const name = alias ?? [method, field].filter((part) => part && part !== '*').join('_');
    if (method === 'count' && (field ?? '*') === '*') return { name, kind: 'integer', sql: 'count(*)' };
    const value = find(outputs, field);
    if (method === 'count') return { name, kind: 'integer', sql: 'count(*)' };
    if (method === 'min' || method === 'max')
      return { name, kind: value.kind, sql: `arg_${method}(${value.sql}, ${comparable(value)})` };
    if (dataTypeOf(value.kind) !== 'number' && value.kind !== 'empty')
      refuse(`${method} needs a number, and "${value.name}" is a ${dataTypeOf(value.kind)}.`);
    if (method === 'sum' && value.kind === 'integer')
      return { name, kind: 'integer', sql: `sum(${value.sql})::BIGINT` };
    return { name, kind: 'double', sql: `f${method}(${convert(value.sql, value.kind, 'double')})` };
  });
  const all = [...keys, ...measures];
  const repeated = all.find(({ name }, index) => all.findIndex((each) => each.name === name) !== index);
  if (repeated) refuse(`Two of the results are called "${repeated.name}".`);
  const groups = keys.length > 0 ? `GROUP BY ${keys.map(({ sql }) => sql).join(', ')}` : '';
  return select('coalesce(min(rows.n), 0)', all, `${from(input)} ${groups}`);
}

function join(
  input: Relation,
  other: Relation,
  { joinType = 'inner', leftField, rightField, fields }: StepOf<'join'>,
): Relation {
  const [own, theirs] = [outputsOf(input), outputsOf(other, 'other')];
  const [left, right] = [find(own, leftField), find(theirs, rightField)];
  const kind = widen(left.kind, right.kind);
  const [leftKey, rightKey] = [convert(left.sql, left.kind, kind), convert(right.sql, right.kind, kind)];
  // A row that only the other side has still shows its key.
  const keepsTheirs = joinType === 'right' || joinType === 'outer';
  const outputs = [
    ...own.map((output) =>
      output === left && keepsTheirs ? { ...left, kind, sql: `coalesce(${leftKey}, ${rightKey})` } : output,
    ),
    ...(fields?.map((name) => find(theirs, name)) ?? theirs.filter((output) => output !== right)),
  ];
  const names = uniqueNames(outputs.map(({ name }) => name));
  return select(
    'row_number() OVER (ORDER BY rows.n NULLS LAST, other.n) - 1',
    outputs.map((output, index) => ({ ...output, name: names[index] ?? '' })),
    `${from(input)} ${joinType === 'outer' ? 'FULL' : joinType} JOIN (${other.sql}) AS other ON ${leftKey} = ${rightKey}`,
  );
}

function union(input: Relation, other: Relation): Relation {
  const columns = mergeColumns([input.columns, other.columns]);
  const parts = [input, other].map(
    (part, index) =>
      `SELECT ${[`${index} AS part`, 'n', ...align(part.columns, columns)].join(', ')} ${from(part)}`,
  );
  const both = { sql: parts.join(' UNION ALL '), columns };
  return select('row_number() OVER (ORDER BY rows.part, rows.n) - 1', outputsOf(both), from(both));
}
