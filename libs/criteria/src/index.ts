export {
  type Comparison,
  type Condition,
  type Criteria,
  fieldsOf,
  type Operator,
  parseCriteria,
  parseTableCriteria,
} from './criteria.js';
export { bindVariables, type Variables, variablesOf } from './variables.js';
export { criteriaJson } from './json.js';
export { bindParameters, parameterNamesOf } from './parameters.js';
export { expandVariables, fillCriteria, variablesIn } from './templates.js';
