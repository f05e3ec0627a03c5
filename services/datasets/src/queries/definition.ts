import { isDeepStrictEqual } from 'node:util';
import { requireMember } from '@braid/access';
import { BraidError, parseInput, refuse } from '@braid/errors';
import { findOwned, permissionsOf } from '@braid/shares';
import { z } from 'zod';
import type { DatasetsContext } from '../context.js';
import { MAX_STEPS, numbered, type Other, sourceStep, step, type Step } from '../core/content/flow-steps.js';
import { checkSteps } from '../core/flows/check.js';
import {
  datasourceKind,
  type StoredDatasource,
  type StoredQuery,
  withShares,
} from '../core/ownership/kinds.js';
import { checkDefaults, type Inputs } from '../core/parameters/inputs.js';
import { checkReadOnly } from '../core/parameters/parse-sql.js';
import { callerFor } from '../datasources/connect.js';
import { dialectOf } from '../datasources/connection.js';
import { compileI5, i5Payload, type I5Payload, payloadField } from './i5-ql.js';

export const languages = ['sql', 'i5-ql', 'flow'] as const;
export const sqlPayload = z.strictObject({
  sql: z.string().min(1).max(1_000_000),
  fields: z.array(payloadField).optional(),
});
export const queryFlow = z.array(z.discriminatedUnion('type', [sourceStep, ...step.options])).max(MAX_STEPS);

export type QueryStep = z.infer<typeof queryFlow>[number];

/** What a saved query, or a dataset with SQL of its own, runs. */
export type Definition = {
  datasourceId: string | null;
  inputs: Inputs;
  /** The steps after the query's rows. In the flow language, the first is their source. */
  flow: QueryStep[];
  authorKey: string;
} & (
  | { language: 'sql'; payload: z.infer<typeof sqlPayload> }
  | { language: 'i5-ql'; payload: I5Payload }
  | { language: 'flow'; payload: Record<string, never> }
);

export const laterSteps = ({ flow }: Definition): Step[] => flow.filter((each) => each.type !== 'source');
export const readsSql = (each: QueryStep): each is QueryStep & Other & { query: string } =>
  'query' in each && each.query !== undefined;

/** All that decides which data leaves a datasource. Later steps count, since a filter may be what hides rows. */
function dataAccessOf({ language, datasourceId, payload, flow }: Definition): unknown {
  return JSON.parse(
    JSON.stringify([
      language,
      datasourceId,
      language === 'sql' ? (payload as { sql: string }).sql : payload,
      flow,
    ]),
  );
}

/** Checks a definition. Whoever changes what it sends to a datasource must be allowed to run SQL there. */
export async function acceptDefinition(
  context: DatasetsContext,
  given: {
    language: Definition['language'];
    datasourceId?: string | null;
    payload?: unknown;
    inputs: Inputs;
    flow: QueryStep[];
  },
  old?: Definition,
): Promise<Definition> {
  const { language, inputs } = given;
  checkDefaults(inputs);
  const schema = { sql: sqlPayload, 'i5-ql': i5Payload, flow: z.strictObject({}).default({}) }[language];
  const { payload } = parseInput(z.object({ payload: schema }), { payload: given.payload ?? undefined });
  const draft = {
    language,
    inputs,
    payload,
    datasourceId: given.datasourceId ?? null,
    flow: numbered(given.flow),
    authorKey: requireMember(context.caller).user.id,
  } as Definition;
  if (old && isDeepStrictEqual(dataAccessOf(old), dataAccessOf(draft)))
    return { ...draft, authorKey: old.authorKey };

  const [first] = draft.flow;
  if (
    draft.flow.some((each, index) => (each.type === 'source') !== (language === 'flow' && index === 0)) ||
    (language === 'flow' && !first)
  )
    refuse('flow: A source step comes first in the flow language, and nowhere else.');
  const own =
    draft.language === 'i5-ql'
      ? draft.payload.source.datasourceId
      : first?.type === 'source'
        ? first.datasourceId
        : undefined;
  // The payload may name the datasource too. Whichever was changed wins.
  const isMoved = given.datasourceId && given.datasourceId !== old?.datasourceId;
  const main = isMoved && language !== 'flow' ? given.datasourceId : (own ?? given.datasourceId);
  const open = (reference?: string | null): Promise<StoredDatasource> =>
    authorise(context, reference ?? refuse('datasourceId: The query needs a datasource.'), old);

  const datasource = main || language !== 'flow' ? await open(main) : undefined;
  draft.datasourceId = datasource?.id ?? null;
  if (datasource && draft.language === 'sql') checkReadOnly(draft.payload.sql, dialectOf(datasource));
  if (datasource && draft.language === 'i5-ql') {
    draft.payload.source.datasourceId = datasource.id;
    compileI5(draft.payload, new Map(), dialectOf(datasource));
  }
  for (const each of draft.flow.filter(readsSql)) {
    const source = await open(each.datasourceId ?? main);
    checkReadOnly(each.query, dialectOf(source));
    each.datasourceId = source.id;
  }
  await checkSteps(
    context,
    laterSteps(draft).filter((each) => each.type !== 'filter' && !readsSql(each)),
  );
  return draft;
}

async function authorise(
  context: DatasetsContext,
  reference: string,
  old?: Definition,
): Promise<StoredDatasource> {
  try {
    return await findOwned(datasourceKind, context, reference, 'run');
  } catch (error) {
    // The query has already told the caller that this one exists.
    if (reference !== old?.datasourceId || !(error instanceof BraidError)) throw error;
    throw new BraidError(
      'FORBIDDEN',
      'Changing what a query sends needs the permission "run" on its datasource.',
    );
  }
}

/** A caller who may not run SQL on the datasource borrows that right from the definition's author, while they have it. */
export async function openDatasource(
  context: DatasetsContext,
  { authorKey }: Definition,
  id: string | null,
): Promise<StoredDatasource> {
  const caller = requireMember(context.caller);
  const datasource =
    id &&
    (await context.prisma.datasource.findFirst({
      where: { id, projectId: caller.project.id },
      include: withShares,
    }));
  if (!datasource) throw new BraidError('CONFLICT', 'The query has no datasource, or it has been deleted.');
  const mayRun = (member: typeof caller): boolean => permissionsOf(datasourceKind, member, datasource).run;
  if (mayRun(caller)) return datasource;
  // A team's queries outlive the members who wrote them.
  const author = await callerFor(context, caller.project.id, authorKey);
  if (!author || mayRun(requireMember(author))) return datasource;
  throw new BraidError('FORBIDDEN', `The query's author may no longer run SQL on "${datasource.name}".`);
}

export const definitionOf = ({
  language,
  datasourceId,
  payload,
  inputs,
  flow,
  authorKey,
}: StoredQuery): Definition => ({ language, datasourceId, payload, inputs, flow, authorKey }) as Definition;
