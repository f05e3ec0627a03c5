import { query, relation } from '@braid/subgraph';
import { pageOf, paging, sliceOf } from '@braid/use-cases';
import { z } from 'zod';
import type { EnvironmentsContext } from '../../context.js';
import { EnvironmentType } from '../../core/api-types.js';
import { readableAmong } from '../../core/find-environment.js';
import { listTables, outlinesOf, TableOutline } from './list-tables.js';

export const tableResolvers = [
  query('environmentTables', listTables),
  relation(EnvironmentType, 'tables', {
    description: 'Its tables and views, by name. Empty without a grant on the environment.',
    input: z.strictObject(paging),
    output: pageOf(TableOutline),
    async load(context: EnvironmentsContext, environments, page) {
      const outlines = new Map<string, z.output<typeof TableOutline>[]>();
      // One at a time, since a version that is not cached yet takes a connection of its own.
      for (const each of await readableAmong(context, environments))
        outlines.set(each.id, await outlinesOf(context, each));
      return environments.map((each) => sliceOf(outlines.get(each.id) ?? [], page));
    },
  }),
];
