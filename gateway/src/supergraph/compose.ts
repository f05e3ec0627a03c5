import { composeServices } from '@apollo/composition';
import { parse } from 'graphql';

export interface SubgraphSdl {
  name: string;
  sdl: string;
}

/** Takes a second or more of CPU, so a running gateway calls it in a worker thread. */
export function compose(subgraphs: SubgraphSdl[]): string {
  // The URL is a label only: the gateway reaches each subgraph through its endpoint.
  const result = composeServices(
    subgraphs.map(({ name, sdl }) => ({ name, url: `braid://${name}`, typeDefs: parse(sdl) })),
  );
  if (result.errors) {
    throw new Error(
      `The subgraphs do not compose:\n${result.errors.map(({ message }) => message).join('\n')}`,
    );
  }
  return result.supergraphSdl;
}
