import { DEFAULT_ENVIRONMENT, requireProjectAdmin } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { changeAccess } from '../../core/access-changes.js';
import { record } from '../../core/audit-record.js';
import type { Prisma } from '../../generated/client.js';
import { openClient } from '../clients/client.js';
import { bundleReference, labelOf, openBundle } from './bundle.js';
import { carriedOver, variablesIn } from './carry-over.js';
import { graphOf, problemsOf, problemsOfFixed, refuseIfAny } from './check-operations.js';
import { Grant, toGrant, withBundle } from './grant.js';
import { warningsOf } from './open-operations.js';

export const fixing = {
  variables: z
    .record(z.string(), z.json())
    .nullish()
    .describe('Values that replace whatever the partner sends.'),
  clearVariables: z
    .array(z.string().regex(/^\w+$/, "Give a variable's name, without the $"))
    .max(1000)
    .nullish()
    .describe('Names that an earlier grant fixed, and that the partner may now fill. The rest carry over.'),
};
const place = z.strictObject({
  bundleId: bundleReference,
  clientId: id,
  environmentName: z.string().nullish().describe('By default, master.'),
});

export const NewGrant = Grant.extend({
  carriedOver: z
    .array(z.string())
    .describe('The names of the fixed variables that came from earlier grants.'),
  warnings: z.array(z.string()),
});
export type NewGrant = z.output<typeof NewGrant>;

export const grantBundle = useCase({
  description:
    "Lets an OAuth client run a bundle's operations. What earlier grants fixed stays fixed, unless it is given anew or cleared by name.",
  allow: requireProjectAdmin,
  input: place.extend(fixing),
  output: NewGrant,
  async run(context, given) {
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
        ...toGrant(grant),
        carriedOver: Object.keys(carried),
        warnings: [...unused, ...warningsOf(bundle, variables, graph.schema)],
      };
    });
  },
});

export const revokeBundle = useCase({
  description: "Takes a bundle's grant from an OAuth client.",
  allow: requireProjectAdmin,
  input: place,
  output: z.void(),
  async run(context, given) {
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
  },
});
