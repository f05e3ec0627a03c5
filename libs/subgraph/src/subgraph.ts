import { buildSubgraphSchema } from '@apollo/subgraph';
import type { Context } from '@braid/use-cases';
import { printSchemaWithDirectives } from '@graphql-tools/utils';
import DataLoader from 'dataloader';
import { type GraphQLSchema, lexicographicSortSchema, parse } from 'graphql';
import { buildSchemaSync, createResolversMap, type NonEmptyArray } from 'type-graphql';
import type { EntityLoader } from './relations.js';
import type { ResolverClass } from './resolver-class.js';

export const FEDERATION_LINK =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable"])';

type ResolverMap = NonNullable<Extract<Parameters<typeof buildSubgraphSchema>[0], unknown[]>[number]>;

export interface SubgraphParts<Resources> {
  resolvers: ResolverClass[];
  /** By type name, for the entities that this service keeps. */
  entities?: Record<string, EntityLoader<Resources>>;
}

export interface Subgraph {
  sdl: string;
  executable(): GraphQLSchema;
}

export function buildSubgraph<Resources>({ resolvers, entities = {} }: SubgraphParts<Resources>): Subgraph {
  const schema = buildSchemaSync({
    resolvers: resolvers as NonEmptyArray<ResolverClass>,
    validate: false,
    skipCheck: true,
  });
  const sdl = `${FEDERATION_LINK}\n\n${printSchemaWithDirectives(lexicographicSortSchema(schema))}\n`;
  return {
    sdl,
    executable() {
      const map: Record<string, object> = createResolversMap(schema);
      for (const [type, load] of Object.entries(entities)) {
        map[type] = { ...map[type], __resolveReference: batched(load) };
      }
      return buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers: map } as ResolverMap]);
    },
  };
}

/** One lookup per request, however many references the gateway sends. */
function batched<Resources>(
  load: EntityLoader<Resources>,
): (reference: { id: string }, context: Context<Resources>) => Promise<unknown> {
  const loaders = new WeakMap<Context<Resources>, DataLoader<string, unknown>>();
  return ({ id }, context) => {
    const loader =
      loaders.get(context) ??
      new DataLoader(async (ids) => {
        const found = new Map((await load(context, [...ids])).map((entity) => [entity.id, entity]));
        return ids.map((each) => found.get(each) ?? null);
      });
    loaders.set(context, loader);
    return loader.load(id);
  };
}
