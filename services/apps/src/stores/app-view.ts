import type { Builder, ClientCaller } from '@braid/access';
import type { Bundle } from '@braid/sandbox';
import type { Storage } from '@braid/user-sql';
import type { Manifest } from '../manifest/schema.js';
import type { Variables } from '../manifest/variables.js';
import type { Entry, StoredApp } from './records.js';

/** What an app serves. */
export interface Version {
  files: Map<string, Entry>;
  manifest: Manifest;
  bundle: Bundle;
  /** The user whose rights webhooks and agents act with, and who lends the manifest's entries. */
  deployedBy?: string;
  storage?: Storage;
}

export interface Viewer {
  projectId: string;
  userId: string;
  sessionId?: string;
}

/** An app as someone runs it. */
export interface View {
  app: StoredApp;
  version: Version;
  /** Whose rights its API calls have, within the manifest. Undefined once an app's deployer has left. */
  caller: ClientCaller | undefined;
  /** Whoever deployed it, as they are now, while they lend it what its manifest lists. */
  lender: Builder | undefined;
  variables: Variables;
  roles: string[];
  /** Absent where nobody is signed in: an external link, a webhook or an agent. */
  viewer?: Viewer;
  /** When the token or link that opened it ends. */
  expiresAt?: number;
}
