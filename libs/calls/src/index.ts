export type {
  Call,
  CallInput,
  CallName,
  CallOutput,
  Cell,
  GraphQLReply,
  GraphQLRequest,
  RawReply,
  RowChange,
  TableApi,
} from './calls.js';
export type {
  ApprovedOperation,
  AuthorizationRequest,
  GrantedOperation,
  PublicClient,
  Usage,
} from './partner-calls.js';
export { routeCalls, serveCalls } from './serve-calls.js';
