import { type Caller, DEFAULT_ENVIRONMENT, hasEnvironmentAccess, requireProjectAdmin } from '@braid/access';
import { BraidError, parseInput } from '@braid/errors';
import type { GraphQLSchema } from 'graphql';
import { z } from 'zod';
import { record } from '../audit/record.js';
import { clientsOf, openClient } from '../clients/client.js';
import type { AuthContext } from '../context.js';
import { changeAccess } from '../credentials/access-changes.js';
import type { Prisma } from '../generated/client.js';
import { labelOf, openBundle, withOperations } from './bundle.js';
import { carriedOver, type Fixed, variablesIn } from './carry-over.js';
import { graphOf, problemsOf, problemsOfFixed, refuseIfAny } from './check-operations.js';
import { warningsOf } from './open-operations.js';

export const withBundle = { bundle: { include: withOperations } } satisfies Prisma.BundleGrantInclude;
export type Grant = Prisma.BundleGrantGetPayload<{ include: typeof withBundle }>;

export const fixing = {
  variables: z.record(z.string(), z.json()).nullish(),
  clearVariables: z
    .array(z.string().regex(/^\w+$/, "Give a variable's name, without the $"))
    .max(1000)
    .nullish(),
};
const place = z.strictObject({
  bundleId: z.string(),
  clientId: z.string(),
  environmentName: z.string().nullish(),
});

export interface NewGrant extends Grant {
  /** The names of the fixed variables that came from earlier grants. */
  carriedOver: string[];
  warnings: string[];
}

/** What earlier grants fixed stays fixed, unless it is given anew or cleared by name. */
export async function grantBundle(context: AuthContext, input: unknown): Promise<NewGrant> {
  requireProjectAdmin(context.caller);
  const given = parseInput(grantBundle.input, input);
  const [bundle, client] = await Promise.all([
    openBundle(context, given.bundleId),
    openClient(context, given.clientId),
  ]);
  const environment = given.environmentName ?? DEFAULT_ENVIRONMENT;
  const [own, cleared] = [given.variables ?? {}, given.clearVariables ?? []];
  refuseIfAny(
    cleared.filter((name) => Object.hasOwn(own, name)).map((name) => `$${name} is both fixed and cleared.`),
  );
  const graph = await graphOf(context, environment);
  refuseIfAny(problemsOf(graph, bundle.operations));
  const declared = variablesIn(bundle.operations);

  const key = { clientId: client.id, environment, bundleId: bundle.id };
  return changeAccess(context, [client.id], async (transaction) => {
    // Grants to one client take turns, so that each carries over from the one before.
    await transaction.$executeRaw`SELECT FROM "Client" WHERE id = ${client.id} FOR NO KEY UPDATE`;
    const earlier = await transaction.bundleGrant.findMany({
      where: { clientId: client.id, environment },
      include: { bundle: { include: { operations: { select: { hash: true } } } } },
      orderBy: { grantedAt: 'desc' },
    });
    const carried = carriedOver(bundle, earlier, [...Object.keys(own), ...cleared]);
    const inUse = Object.entries(carried).filter(([name]) => declared.has(name));
    refuseIfAny(problemsOfFixed(graph, bundle.operations, { ...Object.fromEntries(inUse), ...own }));

    const variables = { ...carried, ...own } as Prisma.InputJsonObject;
    await record(transaction, context.caller, 'bundleGranted', labelOf(bundle), {
      details: { clientId: client.id, environment, variables, cleared },
    });
    const grant = await transaction.bundleGrant.upsert({
      where: { clientId_environment_bundleId: key },
      create: { ...key, variables },
      update: { variables, grantedAt: new Date() },
      include: withBundle,
    });
    const unused = Object.keys(carried)
      .filter((name) => !declared.has(name))
      .map(
        (name) =>
          `$${name} stays fixed, but no operation of ${labelOf(bundle)} has it. If it was renamed, fix the new name.`,
      );
    return {
      ...grant,
      carriedOver: Object.keys(carried),
      warnings: [...unused, ...warningsOf(bundle, variables, graph.schema)],
    };
  });
}
grantBundle.input = place.extend(fixing);

export async function revokeBundle(context: AuthContext, input: unknown): Promise<void> {
  requireProjectAdmin(context.caller);
  const given = parseInput(place, input);
  const [bundle, client] = await Promise.all([
    openBundle(context, given.bundleId),
    openClient(context, given.clientId),
  ]);
  const environment = given.environmentName ?? DEFAULT_ENVIRONMENT;
  await changeAccess(context, [client.id], async (transaction) => {
    const { count } = await transaction.bundleGrant.deleteMany({
      where: { clientId: client.id, environment, bundleId: bundle.id },
    });
    if (count === 0)
      throw new BraidError(
        'NOT_FOUND',
        `${client.name} has no grant of ${labelOf(bundle)} in ${environment}.`,
      );
    await record(transaction, context.caller, 'bundleRevoked', labelOf(bundle), {
      details: { clientId: client.id, environment },
    });
  });
}

/** A partner sees itself, and a member the clients that they have in hand. */
export function visibleClients(caller: Caller): Prisma.ClientWhereInput {
  return caller.kind === 'partner' ? { id: caller.client.id } : clientsOf(caller);
}

const filters = z.object({ clientId: z.string().nullish(), bundleId: z.guid().nullish() });

export function listGrants({ caller, prisma }: AuthContext, input: unknown): Promise<Grant[]> {
  const client = visibleClients(caller);
  const { clientId, bundleId } = parseInput(filters, input);
  return prisma.bundleGrant.findMany({
    where: { client, clientId: clientId ?? undefined, bundleId: bundleId ?? undefined },
    include: withBundle,
    orderBy: { grantedAt: 'desc' },
    take: 1000,
  });
}
listGrants.input = filters;

export async function warningsOfGrants(
  context: AuthContext,
  grants: Pick<Grant, 'bundle' | 'environment' | 'variables'>[],
): Promise<string[][]> {
  const schemas = new Map<string, GraphQLSchema>();
  for (const { bundle, environment } of grants) {
    const needsKeys = bundle.operations.some(({ document }) => document.includes('upsert'));
    if (needsKeys && !schemas.has(environment) && hasEnvironmentAccess(context.caller, environment, 'read'))
      schemas.set(environment, (await graphOf(context, environment)).schema);
  }
  return grants.map(({ bundle, environment, variables }) =>
    warningsOf(bundle, variables as Fixed, schemas.get(environment)),
  );
}
