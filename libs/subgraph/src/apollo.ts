import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type {
  ApolloServerOptions,
  ApolloServerPlugin,
  BaseContext,
  GraphQLRequestListener,
} from '@apollo/server';
import { toBraidError } from '@braid/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';

type SharedOptions = Omit<ApolloServerOptions<BaseContext>, 'gateway' | 'schema' | 'typeDefs' | 'resolvers'>;

/** Undefined for GraphQL's own errors, and for a subgraph's reply, which is no Error and has been through here. */
function thrownByBraid(thrown: unknown): Error | undefined {
  const cause = unwrapResolverError(thrown);
  return cause instanceof Error && !(cause instanceof GraphQLError) ? cause : undefined;
}

/** Gives a BraidError its code, and masks every error that was not meant for the client. */
export function formatGraphQLError(formatted: GraphQLFormattedError, thrown: unknown): GraphQLFormattedError {
  const cause = thrownByBraid(thrown);
  if (!cause) return formatted;
  const error = toBraidError(cause);
  return { ...formatted, message: error.message, extensions: { ...error.details, code: error.code } };
}

/** Logs an error that `formatGraphQLError` masks. */
export function logIfUnexpected(
  log: Logger,
  thrown: unknown,
  { extensions }: { extensions?: { requestId?: string } },
): void {
  const cause = thrownByBraid(thrown);
  if (!cause || toBraidError(cause).code !== 'INTERNAL_SERVER_ERROR') return;
  const path = thrown instanceof GraphQLError ? thrown.path : undefined;
  log.error({ err: cause, path, requestId: extensions?.requestId }, 'A resolver failed');
}

function logFailures(log: Logger): ApolloServerPlugin {
  const listener: GraphQLRequestListener<BaseContext> = {
    didEncounterErrors({ errors, request }) {
      for (const error of errors) logIfUnexpected(log, error, request);
      return Promise.resolve();
    },
  };
  return { requestDidStart: () => Promise.resolve(listener) };
}

/** Apollo Server with nothing that reports to Apollo or loads from its CDN, whatever NODE_ENV says. */
export function apolloOptions(log: Logger): SharedOptions {
  return {
    logger: log.child({}, { level: log.isLevelEnabled('warn') ? 'warn' : log.level }),
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: formatGraphQLError,
    plugins: [
      logFailures(log),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  };
}
