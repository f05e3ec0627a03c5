import type { Outbound } from '@braid/outbound';
import { type Context, useCasesFor } from '@braid/use-cases';
import type { Pools } from './drivers/pools.js';
import type { Engine } from './search/model.js';
import type { Stores } from './storage/stores.js';

export type Resources = Stores & {
  pools: Pools;
  outbound: Outbound;
  engine: Engine;
  /** For what no index can hold: the preview of a flow, and fields that read the clock. */
  scanner: Engine;
};

export type DatasetsContext = Context<Resources>;

export const useCase = useCasesFor<Resources>();
