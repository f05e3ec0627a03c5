export interface ApprovedOperation {
  hash: string;
  name: string | null;
  document: string;
  /** Fixed by the grant. They replace what the partner sends. */
  variables: Record<string, unknown>;
}

export interface GrantedOperation extends ApprovedOperation {
  bundle: string;
  clientId: string;
  clientName: string;
  lastUsedAt: string | null;
}

/** One request of a partner's. */
export interface Usage {
  clientId: string;
  environment: string;
  /** In milliseconds since 1970. */
  time: number;
  /** A route, such as `GET /v1/me`, or `graphql` and an operation's name. */
  endpointKey: string;
  status: number;
  durationMs: number;
  operationHash?: string;
  provider?: string;
  repositoryId?: string;
}

export interface PublicClient {
  id: string;
  projectId: string;
  name: string;
  description: string | null;
  redirectUris: string[];
  scopes: string[];
}

/** A request to `authorize` that may go on to the consent page. */
export interface AuthorizationRequest {
  client: PublicClient;
  scopes: string[];
  /** Where to send the browser if consent is refused. */
  deniedLocation: string;
}

/** Those of the calls in calls.ts that are about partners. */
export interface PartnerCalls {
  /** The operation for each hash or persisted id, or null unless all are approved. */
  'auth.findApproved': {
    input: { clientId: string; environment: string; keys: string[] };
    output: ApprovedOperation[] | null;
  };
  'auth.listGrantedOperations': {
    input: { projectId: string; environment: string };
    output: GrantedOperation[];
  };
  /** `admitted` counts each client's requests since the last report. The answer has the totals of all gateways. */
  'auth.recordUsage': {
    input: { usage: Usage[]; admitted: Record<string, number> };
    output: { clientId: string; count: number; remainingMs: number }[];
  };
  'auth.findClient': { input: { clientId: string }; output: PublicClient | null };
  /** `query` is that of the request to `authorize`. An error that the client should hear comes as a redirect. */
  'auth.checkAuthorization': {
    input: { query: unknown; origin: string };
    output: AuthorizationRequest | { errorLocation: string };
  };
  /** Returns where to send the browser with the code. */
  'auth.issueCode': {
    input: { query: unknown; origin: string; scopes: string[]; consentId: string; connectionIds: string[] };
    output: { location: string };
  };
  /** Gives the live tokens of a customer's consent the permissions that the customer has now chosen. */
  'auth.changeConsentScopes': {
    input: { clientId: string; consentId: string; scopes: string[] };
    output: null;
  };
  /** The client's live grants to git connections, or just the one that is named. */
  'integrations.findGrants': {
    input: { clientId: string; grantId?: string };
    output: { id: string; connectionIds: string[]; permissions: string[] }[];
  };
  /** The schema as the caller's environment shows it to clients, and the mutations of the auth service. */
  'gateway.describeGraph': { input: Record<string, never>; output: { sdl: string; authMutations: string[] } };
}
