import type { Caller, ClientCaller, Credential, Holder, Identity, Project } from '@braid/access';
import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';
import type { PartnerCalls } from './partner-calls.js';

export interface GraphQLRequest {
  query?: string;
  operationName?: string;
  variables?: Record<string, unknown>;
  /** Set by the gateway, for the logs. */
  extensions?: { requestId?: string };
}

export type GraphQLReply = FormattedExecutionResult;

/** A reply as JSON text, which the gateway passes on unread, or the errors of a request that did not run. */
export type RawReply = { json: string } | { refused: GraphQLFormattedError[] };

export interface RowChange {
  operation: string;
  /** The row as JSON text. */
  record: string;
}

/** A value in a changed row: as PostgreSQL writes it, or else as JSON text. */
export type Cell = { text: string | null } | { json: string };

/** An environment's generated subgraph. */
export interface TableApi {
  /** Changes whenever the tables do. */
  version: string;
  /** Null when the environment has no table. */
  sdl: string | null;
  /** Whether any policy is for callers with no credential. */
  isPublic: boolean;
}

/** How many things of each kind a user or team of the caller's project owns. */
interface CountOwned {
  input: { holder: Holder };
  output: Record<string, number>;
}

interface HandOver {
  input: { holder: Holder; heir: Holder };
  output: null;
}

/**
 * The questions that one part of Braid may ask another, as `<answering service>.<question>`.
 * They go through the gateway with a signed caller, and are no part of the public API.
 */
interface Calls extends PartnerCalls {
  'auth.findProject': { input: { idOrSlug: string }; output: Project | null };
  /** The answer holds until one of `subjects` appears in `auth.accessChanges`. */
  'auth.identify': {
    input: { credential: Credential; address?: string };
    output: { identity: Identity; subjects: string[] };
  };
  /** `subjects` is null when they cannot be listed, and anything may have changed. */
  'auth.accessChanges': { input: { cursor?: string }; output: { cursor: string; subjects: string[] | null } };
  /**
   * Readies auth for a new environment: it clears what an earlier one of that name left, and copies the settings
   * and roles (no keys or users) unless `from` is null.
   */
  'auth.copyEnvironmentSettings': {
    input: { projectId: string; from: string | null; to: string };
    output: null;
  };
  /** A user or team of the caller's project, with what the owner routes show of it. */
  'auth.findHolder': { input: { reference: string }; output: { holder: Holder; profile: object } | null };
  'auth.describeUser': {
    input: { projectId: string; userId: string; sessionId?: string };
    output: {
      caller: ClientCaller;
      profile: {
        username: string;
        displayName: string;
        email: string | null;
        custom: Record<string, unknown>;
      };
      tenant: Project & { name: string };
    } | null;
  };
  /** The token of an invitation, while the default project has no member. */
  'auth.inviteFirstAdmin': { input: Record<string, never>; output: string | null };
  /** One try. A failure is UPSTREAM_FAILED, with `details.permanent`. `id` is a UUID, the same on a retry. */
  'auth.sendMail': {
    input: {
      id: string;
      to: string;
      subject: string;
      from?: string;
      text?: string;
      html?: string;
      attachments?: { filename: string; contentType: string; base64: string }[];
    };
    output: null;
  };
  /** Copies a blob that the asker wrote, and may then remove. */
  'apps.addLibraryFile': {
    input: { library: string; path: string; blobKey: string; contentType?: string };
    output: { id: string; libraryId: string; path: string };
  };
  /** `connectionString` logs in as the workspace's own role, or as the one that only reads. */
  'apps.openWorkspace': {
    input: { reference: string; mode: 'read' | 'write' };
    output: { id: string; naturalId: string; connectionString: string };
  };
  'apps.countOwned': CountOwned;
  'apps.handOver': HandOver;
  'datasets.countOwned': CountOwned;
  'datasets.handOver': HandOver;
  'environments.checkEnvironment': { input: { projectId: string; name: string }; output: null };
  /** `connectionString` logs in as a role that only reads. */
  'environments.openForReading': { input: { name: string }; output: { connectionString: string } };
  'environments.describeTables': { input: Record<string, never>; output: TableApi };
  'environments.executeTables': { input: { version: string; request: GraphQLRequest }; output: RawReply };
  'environments.watchRows': {
    input: { request: GraphQLRequest };
    output: { environmentId: string; tableId: string } | { refused: GraphQLFormattedError[] };
  };
  /** `json` is a list with the subscription's `data` for each change that the caller may see. */
  'environments.renderRowChanges': {
    input: { version: string; request: GraphQLRequest; changes: RowChange[] };
    output: RawReply;
  };
  'environments.watchTable': {
    /** A `filter` that does not fit the columns is refused. */
    input: { watcherId: string; table: string; columns: string[]; filter?: unknown };
    output: { environmentId: string; tableId: string; columnIds: [name: string, id: string][] };
  };
  /**
   * Tests changed rows as a policy with these criteria would. Each row has a cell for each of `columnIds`, or null
   * if it had no such column. The answer for a row is whether it matches, or else why it cannot be tested.
   */
  'environments.filterRows': {
    input: {
      environmentId: string;
      filter: unknown;
      columnIds: [name: string, id: string][];
      rows: (Cell | null)[][];
    };
    output: (boolean | string)[];
  };
  /** Into the caller's environment. */
  'integrations.copyWebhooks': { input: { from: string; environmentId: string }; output: { copied: number } };
}

export type CallName = keyof Calls;
export type CallInput<Name extends CallName> = Calls[Name]['input'];
export type CallOutput<Name extends CallName> = Calls[Name]['output'];

export type Call = <Name extends CallName>(
  caller: Caller,
  name: Name,
  input: CallInput<Name>,
) => Promise<CallOutput<Name>>;
