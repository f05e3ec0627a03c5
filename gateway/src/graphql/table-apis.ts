import type { ClientCaller } from '@braid/access';
import type { Call, TableApi } from '@braid/calls';
import type { Bus } from '@braid/events';
import { LRUCache } from 'lru-cache';

/** What the gateway knows of each environment's tables. */
export interface TableApis {
  cached(caller: ClientCaller): Promise<TableApi>;
  fresh(caller: ClientCaller): Promise<TableApi>;
  forgetAll: () => void;
}

const keyOf = (projectId: string, environment: string): string => `${projectId}/${environment}`;

export async function watchTableApis(bus: Bus, call: Call): Promise<TableApis> {
  // The time limit bounds the harm of a bus that is down.
  const known = new LRUCache<string, Promise<TableApi>>({ max: 1000, ttl: 10_000 });
  await bus.listen(['environments.schema-changed.v1', 'environments.environment-deleted.v1'], ({ data }) => {
    known.delete(keyOf(data.projectId, data.environmentName));
  });

  function fresh(caller: ClientCaller): Promise<TableApi> {
    const key = keyOf(caller.project.id, caller.environment);
    const described = call(caller, 'environments.describeTables', {});
    known.set(key, described);
    described.catch(() => known.delete(key));
    return described;
  }

  return {
    cached: (caller) => known.get(keyOf(caller.project.id, caller.environment)) ?? fresh(caller),
    fresh,
    forgetAll: () => known.clear(),
  };
}
