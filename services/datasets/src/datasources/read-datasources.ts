import { requireMember } from '@braid/access';
import { findOwned, visibleTo } from '@braid/shares';
import { containing, pageOf } from '@braid/use-cases';
import { z } from 'zod';
import { useCase } from '../context.js';
import { datasourceKind, withShares } from '../core/ownership/kinds.js';
import { orderOf, ownedSearch } from '../core/ownership/naming.js';
import { connectionFields } from './connection.js';
import { Datasource, datasourceId, toDatasource } from './datasource.js';

export const getDatasource = useCase({
  description: 'One datasource.',
  allow: requireMember,
  input: z.object({ id: datasourceId }),
  output: Datasource,
  run: async (context, { id }) => toDatasource(context, await findOwned(datasourceKind, context, id, 'read')),
});

export const listDatasources = useCase({
  description: 'The datasources that the caller may read.',
  allow: requireMember,
  input: z.strictObject({ ...ownedSearch, type: connectionFields.type.optional() }),
  output: pageOf(Datasource),
  async run(context, { q, type, owner, sort, limit, start }) {
    const where = {
      AND: visibleTo(context.caller),
      type,
      ownerId: owner,
      OR: [{ name: containing(q) }, { description: containing(q) }],
    };
    const { datasource } = context.prisma;
    const [found, total] = await Promise.all([
      datasource.findMany({ where, include: withShares, orderBy: orderOf(sort), skip: start, take: limit }),
      datasource.count({ where }),
    ]);
    return { items: found.map((each) => toDatasource(context, each)), start, total };
  },
});
