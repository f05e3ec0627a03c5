import { BraidError } from '@braid/errors';
import { visit } from 'graphql';
import type { Table } from '../shape/shape.js';
import type { Selected } from '../statements/selection.js';
import type { Filter } from './filter.js';

// A read passes over a condition that says nothing. In an update or a delete, that would reach more rows than were meant.

function refuse(problem: string): never {
  throw new BraidError(
    'VALIDATION_FAILED',
    `${problem}, so the filter could match more rows than you meant. Nothing was changed.`,
  );
}

const isEmpty = (value: unknown): boolean => value == null || Object.keys(value).length === 0;

export function requireEveryCondition(table: Table, filter: Filter): void {
  if (isEmpty(filter))
    throw new BraidError('VALIDATION_FAILED', 'The filter is empty, and would change every row.');
  checkFilter(table, filter, 'The filter');
}

function checkFilter(table: Table, filter: unknown, subject: string, isNegated = false): void {
  if (isEmpty(filter)) refuse(`${subject} is empty`);
  for (const [key, value] of Object.entries(filter as Filter)) {
    const condition = `The condition on "${key}"`;
    const relation = table.relations.get(key);
    if (key === 'and' || key === 'or' || key === 'not') {
      if (isEmpty(value)) refuse(`"${key}" is empty`);
      for (const each of [value].flat())
        checkFilter(table, each, `A filter in "${key}"`, isNegated !== (key === 'not'));
    } else if (isEmpty(value)) refuse(`${condition} is empty`);
    else if (relation?.toMany) {
      for (const [quantifier, each] of Object.entries(value as Filter)) {
        // `none: {}` asks for the rows that have no related row, and is as narrow as `none` can be.
        if (quantifier !== 'none' || each === null || !isEmpty(each))
          checkFilter(
            relation.table,
            each,
            `"${quantifier}" on "${key}"`,
            isNegated !== (quantifier === 'none'),
          );
      }
    } else if (relation) checkFilter(relation.table, value, condition, isNegated);
    else checkOperands(value as Filter, key, isNegated);
  }
}

/** With an empty text, list or object, the first of these match every row, and the second none. */
const MATCH_ALL = ['nin', 'contains', 'containsIgnoringCase', 'startsWith', 'endsWith'];
const MATCH_NONE = ['in', 'overlaps'];

function checkOperands(comparison: Filter, field: string, isNegated: boolean): void {
  for (const operator of isNegated ? MATCH_NONE : MATCH_ALL) {
    const operand = comparison[operator];
    if (operand === '' || (typeof operand === 'object' && isEmpty(operand)))
      refuse(`"${operator}" on "${field}" is empty`);
  }
}

/** GraphQL drops a field whose variable was not sent, and so leaves no trace of it in the filter itself. */
export function requireEveryVariable({ argumentNodes }: Selected, variables: Record<string, unknown>): void {
  const filter = argumentNodes?.find(({ name }) => name.value === 'filter');
  if (!filter) return;
  visit(filter, {
    Variable({ name }) {
      if (variables[name.value] === undefined) refuse(`The variable $${name.value} was not sent`);
    },
  });
}
