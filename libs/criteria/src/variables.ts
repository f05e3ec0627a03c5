import { comparisonsOf, type Condition } from './criteria.js';

/** By full name, such as `$user.id`, or as objects under `$user`, `$tenant` and `$report`. */
export type Variables = Readonly<Record<string, unknown>>;

const isVariable = (value: unknown): value is string =>
  typeof value === 'string' && /^\$(user|tenant)\./.test(value);

function variablesIn(operand: unknown): string[] {
  if (typeof operand === 'object' && operand !== null) return Object.values(operand).flatMap(variablesIn);
  return isVariable(operand) ? [operand] : [];
}

export function valueOf(name: string, variables: Variables): unknown {
  if (Object.hasOwn(variables, name)) return variables[name];
  return name.split('.').reduce<unknown>((holder, key) => {
    const fields = Object(holder) as Record<string, unknown>;
    return typeof holder === 'object' && Object.hasOwn(fields, key) ? fields[key] : undefined;
  }, variables);
}

export function variablesOf(condition: Condition): string[] {
  return [...new Set(comparisonsOf(condition).flatMap(({ operand }) => variablesIn(operand)))];
}

/** The operand with each variable replaced. A value is never read as a variable again. */
export function bindVariables(operand: unknown, variables: Variables): unknown {
  if (Array.isArray(operand)) return operand.flatMap((each) => bindVariables(each, variables));
  if (typeof operand === 'object' && operand !== null)
    return Object.fromEntries(
      Object.entries(operand).map(([key, each]) => [key, bindVariables(each, variables)]),
    );
  return isVariable(operand) ? valueOf(operand, variables) : operand;
}
