export { ExactNumber, holdsExactNumbers, isJsonObject, numberOf, withDoubles } from './exact-number.js';
export {
  markNumbers,
  parseJson,
  replaceExactNumber,
  reviveExactNumber,
  stringifyJson,
  unmarkNumbers,
} from './text.js';
