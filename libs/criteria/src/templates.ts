// Variables inside text, as an app's manifest writes them in its URLs and row filters.
import type { Criteria } from './criteria.js';
import { valueOf, type Variables } from './variables.js';

const VARIABLE = /(\$(?:user\.custom|user|tenant|report)\.[\p{L}\p{N}_]+)/gu;
/** On its own, a custom field's name may be anything. */
const WHOLE_VARIABLE = /^(\$(?:user\.custom\.[^\s$/:,]+|(?:user|tenant|report)\.\w+))$/;

export function variablesIn(text: string): string[] {
  return text.match(VARIABLE) ?? [];
}

const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/** A variable without a value is empty. A value is never read as a variable again. */
export function expandVariables(template: string, variables: Variables): string {
  const pattern = WHOLE_VARIABLE.test(template) ? WHOLE_VARIABLE : VARIABLE;
  return template.replace(pattern, (_whole, name: string) =>
    [valueOf(name, variables)].flat().filter(isScalar).join(','),
  );
}

/**
 * Fills a row filter in. A comparison with a variable that has no value matches only empty values, whatever its
 * operator and even under `$not`, so that a missing field never widens what a user sees.
 */
export function fillCriteria(filter: Criteria, variables: Variables, negated = false): Criteria {
  const parts = Object.entries(filter).flatMap(([key, value]): Criteria[] => {
    if (key === '$not') return [{ $not: fillCriteria(value as Criteria, variables, !negated) }];
    if (key === '$and' || key === '$or')
      return [{ [key]: (value as Criteria[]).map((each) => fillCriteria(each, variables, negated)) }];
    const comparisons =
      typeof value === 'object' && value !== null ? Object.entries(value) : [['$eq', value] as const];
    return comparisons.map(([operator, operand]) => {
      const filled = fillComparison(operator, operand, variables);
      if (filled) return { [key]: filled };
      return negated ? { $not: { [key]: '' } } : { [key]: '' };
    });
  });
  return parts.length > 0 ? { $and: parts } : {};
}

function fillComparison(operator: string, operand: unknown, variables: Variables): object | undefined {
  const fill = (value: unknown): unknown[] => {
    if (typeof value !== 'string') return [value];
    const [, name] = WHOLE_VARIABLE.exec(value) ?? [];
    if (!name) return [expandVariables(value, variables)];
    // A user's value stays a value: an object is no operator.
    return [valueOf(name, variables)].flat().filter((each) => isScalar(each) && each !== '');
  };
  const values = [operand].flat().flatMap(fill);
  if (values.length === 0)
    return Array.isArray(operand) && operand.length === 0 ? { [operator]: [] } : undefined;
  if (operator === '$in' || operator === '$nin') return { [operator]: values };
  if (values.length === 1) return { [operator]: values[0] };
  return operator === '$eq' || operator === '$ne'
    ? { [operator === '$eq' ? '$in' : '$nin']: values }
    : undefined;
}
