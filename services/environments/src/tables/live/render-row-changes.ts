import type { CallInput, RawReply } from '@braid/calls';
import type { EnvironmentsContext } from '../../context.js';
import { withRetries } from '../graphql/retries.js';
import { callersTables } from '../graphql/served-tables.js';
import { readJson } from '../statements/run-statement.js';
import { compileSubscription } from './subscription.js';

export async function renderRowChanges(
  context: EnvironmentsContext,
  { version, request, changes }: CallInput<'environments.renderRowChanges'>,
): Promise<RawReply> {
  return withRetries(context, await callersTables(context, version), async (served) => {
    const compiled = compileSubscription(context, served, request, changes);
    if ('refused' in compiled) return compiled;
    return {
      json: await context.pools.read(served.storage, (run) =>
        readJson(run, compiled.statement, compiled.json),
      ),
    };
  });
}
