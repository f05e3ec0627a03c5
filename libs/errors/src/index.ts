export { BraidError, causeOf, toBraidError } from './braid-error.js';
export { type ErrorCode, errorStatuses, isErrorCode } from './catalogue.js';
export { parseInput } from './parse-input.js';
export { refuse } from './refuse.js';
export { renderRestError, type RestError } from './rest-shapes.js';
