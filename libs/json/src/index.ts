export {
  ExactNumber,
  holdsExactNumbers,
  isJsonObject,
  mapExactNumbers,
  numberOf,
  withDoubles,
  withSafeDoubles,
} from './exact-number.js';
export {
  markNumbers,
  parseJson,
  replaceExactNumber,
  reviveExactNumber,
  stringifyJson,
  unmarkNumbers,
} from './text.js';
