import { requireMemberOrPartner } from '@braid/access';
import { isUuid } from '@braid/database';
import { BraidError } from '@braid/errors';
import { fragmentsIn, operationsIn } from '@braid/operations';
import { id } from '@braid/subgraph';
import { type DocumentNode, Kind, parse, print } from 'graphql';
import { z } from 'zod';
import { useCase } from '../../context.js';
import { visibleClients } from '../clients/client.js';
import { labelOf } from './bundle.js';
import { graphOf, problemsOf } from './check-operations.js';
import { cutSchema, withoutFixed } from './cut-schema.js';
import { withBundle } from './grant.js';

const KitFile = z
  .object({ name: z.string(), text: z.string() })
  .meta({ title: 'OperationKitFile', description: 'A file of a kit.' });

const Kit = z
  .object({
    bundle: z.string().describe('As `name@version`.'),
    environment: z.string(),
    fixedVariables: z.array(z.string()).describe('Their names.'),
    broken: z.array(z.string()).describe('Operations that no longer fit the environment, and are left out.'),
    files: z.array(KitFile),
  })
  .meta({ title: 'OperationKit', description: 'All that a partner needs to use one bundle.' });

/** One document, with each fragment once. */
function joined(documents: DocumentNode[]): DocumentNode {
  const fragments = new Map(documents.flatMap(fragmentsIn).map((each) => [print(each), each]));
  return { kind: Kind.DOCUMENT, definitions: [...documents.flatMap(operationsIn), ...fragments.values()] };
}

export const buildKit = useCase({
  description: "The operations, schema and types of a bundle's newest grant in the request's environment.",
  allow: requireMemberOrPartner,
  input: z.object({ id: id.describe("The bundle's id or name."), clientId: id.nullish() }),
  output: Kit,
  async run(context, { id: given, clientId }) {
    const { caller, prisma } = context;
    const client = visibleClients(caller);
    const { environment } = caller;
    const grant = await prisma.bundleGrant.findFirst({
      where: {
        client,
        clientId: clientId ?? undefined,
        environment,
        bundle: isUuid(given) ? { id: given } : { name: given },
      },
      include: withBundle,
      orderBy: { grantedAt: 'desc' },
    });
    if (!grant) throw new BraidError('NOT_FOUND', `There is no grant of "${given}" in ${environment}.`);

    const graph = await graphOf(context, environment);
    const fixed = grant.variables as Record<string, unknown>;
    const fitting = grant.bundle.operations.filter(
      (operation) => problemsOf(graph, [operation]).length === 0,
    );
    const documents = fitting.map(({ document }) => parse(document));
    const open = documents.map((document) => withoutFixed(graph.schema, document, fixed));
    const sdl = cutSchema(graph.schema, open);
    const { typesOf } = await import('./typescript-types.js');
    const manifest = {
      format: 'apollo-persisted-query-manifest',
      version: 1,
      operations: fitting.map(({ hash, name, type, document }) => ({ id: hash, name, type, body: document })),
    };
    return {
      bundle: labelOf(grant.bundle),
      environment,
      fixedVariables: Object.keys(fixed),
      broken: grant.bundle.operations
        .filter((each) => !fitting.includes(each))
        .map(({ name, hash }) => name ?? hash),
      files: [
        { name: 'operations.graphql', text: `${print(joined(documents))}\n` },
        { name: 'schema.graphql', text: sdl },
        { name: 'types.ts', text: await typesOf(sdl, joined(open)) },
        { name: 'manifest.json', text: `${JSON.stringify(manifest, null, 2)}\n` },
      ],
    };
  },
});

/** In GraphQL, `clientId` is required. */
export const buildClientKit = useCase({
  description: buildKit.description,
  output: Kit,
  allow: requireMemberOrPartner,
  input: buildKit.input.extend({ clientId: id }),
  run: buildKit,
});
