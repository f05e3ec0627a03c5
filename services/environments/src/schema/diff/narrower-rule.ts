import { isDeepStrictEqual } from 'node:util';
import { type Condition, parseTableCriteria, variablesOf } from '@braid/criteria';
import type { SchemaObject } from '../model/model.js';
import { ruleByIds } from '../model/table-policy.js';

/** Whether one table policy is sure to grant nothing that the other does not. In doubt it answers false. */
export function isWithin(inner: SchemaObject, outer: SchemaObject): boolean {
  const [narrow, wide] = [ruleByIds(inner), ruleByIds(outer)];
  const keepsColumns = !wide.columns || narrow.columns?.every((column) => wide.columns?.includes(column));
  if (!keepsColumns) return false;
  if (!wide.filter) return true;
  if (!narrow.filter) return false;
  const [premise, conclusion] = [parseTableCriteria(narrow.filter), parseTableCriteria(wide.filter)];
  // A rule matches nothing for a caller who lacks one of its variables, so losing a variable can open it.
  const keepsVariables = variablesOf(conclusion).every((name) => variablesOf(premise).includes(name));
  return keepsVariables && implies(premise, conclusion);
}

function implies(premise: Condition, conclusion: Condition): boolean {
  if (conclusion.kind === 'and') return conclusion.conditions.every((each) => implies(premise, each));
  if (premise.kind === 'or') return premise.conditions.every((each) => implies(each, conclusion));
  if (premise.kind === 'and') return premise.conditions.some((each) => implies(each, conclusion));
  if (conclusion.kind === 'or') return conclusion.conditions.some((each) => implies(premise, each));
  return isDeepStrictEqual(premise, conclusion);
}
