import { comparisonsOf, type Condition } from './criteria.js';

/** By full name, such as `$user.id`. */
export type Variables = Readonly<Record<string, unknown>>;

const isVariable = (value: unknown): value is string =>
  typeof value === 'string' && /^\$(user|tenant)\./.test(value);

export function variablesOf(condition: Condition): string[] {
  return [...new Set(comparisonsOf(condition).flatMap(({ operand }) => [operand].flat().filter(isVariable)))];
}

/** The operand with each variable replaced. A value is never read as a variable again. */
export function bindVariables(operand: unknown, variables: Variables): unknown {
  if (Array.isArray(operand)) return operand.flatMap((each) => bindVariables(each, variables));
  return isVariable(operand) ? variables[operand] : operand;
}
