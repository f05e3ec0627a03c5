import { mutation } from '@braid/subgraph';
import { executeSql } from './execute-sql.js';

export const scriptResolvers = [mutation('executeSql', executeSql, { inputType: 'ExecuteSqlInput' })];
