import type { OutboundResponse } from '@braid/outbound';
import type { Resources } from '../../context.js';

export type Query = Record<string, string | number | boolean | undefined> | string;

export interface UpstreamReply<Body> {
  body: Body;
  headers: OutboundResponse['headers'];
}

/** One account at one git host. A path is relative to the host's API. */
export interface Upstream {
  get<Body>(path: string, query?: Query): Promise<UpstreamReply<Body>>;
  text(path: string): Promise<string>;
  /** The reply is cut after `most` bytes. */
  bytes(path: string, query: Query, most: number): Promise<Buffer>;
  post<Body>(path: string, body: object): Promise<Body>;
  /** The same account at another of the host's addresses. */
  at(baseUrl: string): Upstream;
  settings: Resources['settings'];
  /** For a token that is good in just one of the host's organizations or workspaces. */
  organization?: string;
}
