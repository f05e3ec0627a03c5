export { READER_POLICY, readerConnection } from './reader.js';
export { createRolePools } from './role-pools.js';
export { dropRole, planStorage } from './roles.js';
export { inScript, readScript } from './script.js';
export * from './sessions.js';
export { toSqlError } from './sql-error.js';
export type { Statement } from './statements.js';
export { type Token, tokenize, unquote } from './tokens.js';
export { traceSetting } from './trace-setting.js';
