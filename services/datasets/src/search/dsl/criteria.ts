import { type Comparison, type Condition, parseCriteria } from '@braid/criteria';
import { refuse } from '@braid/errors';
import { allOf, anyOf, not, type Query, type Scalar } from '../model.js';
import type { Scope, Use } from './scope.js';
import { between, escapeWildcards, like, oneOf } from './values.js';

/** Unlike in a search, an unknown field is refused: a filter that quietly does nothing would show too much. */
export function criteriaQuery(scope: Scope, criteria: unknown, use: Use = 'filterable'): Query {
  function translate(condition: Condition): Query {
    if (condition.kind === 'comparison') return compare(condition);
    if (condition.kind === 'not') return not(translate(condition.condition));
    return (condition.kind === 'and' ? allOf : anyOf)(condition.conditions.map(translate));
  }

  function compare({ field: name, operator, operand }: Comparison): Query {
    const field = scope.find(name, operator === '$exists' ? undefined : use);
    if (!field) refuse(`The criteria name "${name}", which is not a field.`);
    const exists: Query = { kind: 'exists', field };
    const values = [operand].flat() as Scalar[];
    const equals = (): Query => {
      const known = values.filter((value) => value !== '' || field.type === 'string');
      // An empty text also stands for no value.
      return anyOf([oneOf(scope, field, known), ...(values.includes('') ? [not(exists)] : [])]);
    };
    switch (operator) {
      case '$eq':
      case '$in':
        return equals();
      case '$ne':
      case '$nin':
        return not(equals());
      case '$exists':
        return operand ? exists : not(exists);
      case '$contains':
        return field.isList ? equals() : like(scope, field, `*${escapeWildcards(String(operand))}*`, 'value');
      default:
        return between(scope, field, { [operator.slice(1)]: operand });
    }
  }

  return translate(parseCriteria(criteria));
}
