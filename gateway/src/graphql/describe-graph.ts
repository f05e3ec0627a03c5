import { type Caller, requireClient } from '@braid/access';
import type { CallOutput } from '@braid/calls';
import type { ServiceOutline } from '@braid/service';
import { buildSchema } from 'graphql';
import type { Graph } from './execute.js';

export async function describeGraph(
  { tableApis, supergraphs }: Graph,
  services: ServiceOutline[],
  caller: Caller,
): Promise<CallOutput<'gateway.describeGraph'>> {
  const supergraph = await supergraphs.withTables(await tableApis.fresh(requireClient(caller)));
  const auth = buildSchema(services.find(({ name }) => name === 'auth')?.sdl ?? '', { assumeValid: true });
  return { sdl: supergraph.sdl(), authMutations: Object.keys(auth.getMutationType()?.getFields() ?? {}) };
}
