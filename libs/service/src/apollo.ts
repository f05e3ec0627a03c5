import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { ApolloServerOptions, BaseContext } from '@apollo/server';
import { toBraidError } from '@braid/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import type { Logger } from 'pino';

type SharedOptions = Omit<ApolloServerOptions<BaseContext>, 'gateway' | 'schema' | 'typeDefs' | 'resolvers'>;

/** Gives a BraidError its code, and masks and logs every error that was not meant for the client. */
export function formatGraphQLError(
  log: Logger,
  formatted: GraphQLFormattedError,
  thrown: unknown,
): GraphQLFormattedError {
  const cause = unwrapResolverError(thrown);
  // What is no Error at all is a subgraph's reply, which has been through here once already.
  if (cause instanceof GraphQLError || !(cause instanceof Error)) return formatted;
  const error = toBraidError(cause);
  if (error.code === 'INTERNAL_SERVER_ERROR')
    log.error({ err: cause, path: formatted.path }, 'A resolver failed');
  return { ...formatted, message: error.message, extensions: { ...error.details, code: error.code } };
}

/** Apollo Server with nothing that reports to Apollo or loads from its CDN, whatever NODE_ENV says. */
export function apolloOptions(log: Logger): SharedOptions {
  return {
    logger: log.child({}, { level: log.isLevelEnabled('warn') ? 'warn' : log.level }),
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: (formatted, thrown) => formatGraphQLError(log, formatted, thrown),
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  };
}
