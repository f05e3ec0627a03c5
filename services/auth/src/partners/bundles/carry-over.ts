import { isDeepStrictEqual } from 'node:util';
import { operationsIn } from '@braid/operations';
import { parse } from 'graphql';
import { type Bundle, labelOf } from './bundle.js';
import { refuseIfAny } from './check-operations.js';

export type Fixed = Record<string, unknown>;

interface EarlierGrant {
  bundle: Pick<Bundle, 'name' | 'version'> & { operations: { hash: string }[] };
  variables: unknown;
}

export function variablesIn(operations: { document: string }[]): Set<string> {
  return new Set(
    operations
      .flatMap(({ document }) => operationsIn(parse(document)))
      .flatMap(({ variableDefinitions = [] }) =>
        variableDefinitions.map(({ variable }) => variable.name.value),
      ),
  );
}

/**
 * The fixed variables that a new grant takes from the client's earlier ones, which come newest first. It takes all
 * of those of the same bundle, even one that this version does not use, since the next may again. The newest grant
 * of an operation counts, so it also takes those that another bundle's grant fixes in an operation that both have.
 */
export function carriedOver(bundle: Bundle, earlier: EarlierGrant[], decided: string[]): Fixed {
  const lastVersion = earlier.find((grant) => grant.bundle.name === bundle.name);
  const unclaimed = new Map(bundle.operations.map((operation) => [operation.hash, operation]));
  const carried = new Map<string, { value: unknown; from: string }>();
  const problems: string[] = [];
  for (const grant of earlier) {
    const governed = grant.bundle.operations.flatMap(({ hash }) => unclaimed.get(hash) ?? []);
    for (const { hash } of governed) unclaimed.delete(hash);
    if (grant !== lastVersion && grant.bundle.name === bundle.name) continue;

    const used = variablesIn(governed);
    const from = labelOf(grant.bundle);
    for (const [name, value] of Object.entries(grant.variables as Fixed)) {
      if (decided.includes(name) || (grant !== lastVersion && !used.has(name))) continue;
      const rival = carried.get(name);
      if (!rival) carried.set(name, { value, from });
      else if (!isDeepStrictEqual(rival.value, value))
        problems.push(
          `The grants of ${rival.from} and ${from} fix $${name} differently. Give its value, or clear it.`,
        );
    }
  }
  refuseIfAny(problems);
  return Object.fromEntries([...carried].map(([name, { value }]) => [name, value]));
}
