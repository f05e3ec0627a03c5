import type { Holder } from '@braid/access';

interface InEnvironment {
  projectId: string;
  environmentId: string;
  environmentName: string;
}

/** Something that someone did, for the audit log. */
export interface Activity {
  projectId: string;
  /** Such as `memberSignedIn` or `datasetShared`. */
  action: string;
  actor: { kind: 'admin' | 'member' | 'endUser' | 'partner' | 'anonymous'; id?: string; name?: string };
  /** What it was done to. */
  target: string;
  address?: string;
  details?: Record<string, unknown>;
}

/**
 * Every event, as `<source service>.<fact>.<version>`.
 * A version may gain fields. Any other change is a new version, because old events may still be waiting.
 */
export interface EventData {
  'apps.activity-recorded.v1': Activity;
  'apps.app-deployed.v1': {
    projectId: string;
    appId: string;
    naturalId: string;
    version: number;
    userId: string;
  };
  'auth.project-created.v1': { projectId: string; slug: string };
  'auth.activity-recorded.v1': Activity;
  /** A user or team is gone, and `heir` takes whatever it still owns. */
  'auth.holder-deleted.v1': { projectId: string; holder: Holder; heir: Holder };
  /** A client that is disabled is approved for no event. */
  'auth.client-changed.v1': { clientId: string; allowedEvents: string[]; isDeleted: boolean };
  'datasets.activity-recorded.v1': Activity;
  /** Its rows changed, by an import, a write or a refresh. */
  'datasets.dataset-refreshed.v1': {
    projectId: string;
    datasetId: string;
    naturalId: string;
    records: number;
  };
  'datasets.job-failed.v1': {
    projectId: string;
    jobId: string;
    name: string;
    ownerId: string;
    runId: string;
    error: string;
  };
  'environments.environment-branched.v1': InEnvironment & { sourceEnvironmentId: string; userId: string };
  'environments.environment-merged.v1': InEnvironment & { migrationId: string; userId: string };
  'environments.environment-deleted.v1': InEnvironment & { userId: string };
  'environments.environment-restored.v1': InEnvironment & { backupId: string; userId: string };
  /** Table policies, row security, or a view or function that they rest on. */
  'environments.policies-changed.v1': InEnvironment & {
    userId: string;
    through: 'edit' | 'sql' | 'merge' | 'restore';
    changes: { objectName: string; oldRule: string; newRule: string; widensAccess: boolean }[];
  };
  'environments.schema-changed.v1': InEnvironment & {
    /** What the watched tables and columns are called now, by stable id. */
    watchedNames?: Record<string, string>;
  };
  'environments.row-changed.v1': InEnvironment & {
    tableId: string;
    table: string;
    operation: 'INSERT' | 'UPDATE' | 'DELETE';
    /** The row as JSON text, because parsing it would round large numbers. */
    record: string;
    changedFields: string[];
    /** Rises with each change of one row, but not by one. */
    sequence?: number;
    /** What the watched columns are called in `record`, by stable id. */
    columnNames?: Record<string, string>;
    /** The watched columns that JSON may not carry exactly, as PostgreSQL writes them, by name. */
    texts?: Record<string, string | null> | null;
  };
  'integrations.webhook-deleted.v1': { webhookId: string };
}

export type EventType = keyof EventData;

/** A CloudEvents 1.0 event. Events with the same `subject` are delivered in order. */
export type BraidEvent<Type extends EventType = EventType> = {
  [Each in Type]: {
    specversion: '1.0';
    id: string;
    source: string;
    type: Each;
    subject: string;
    time: string;
    /** Of the request that made it, while tracing is on. */
    traceparent?: string;
    datacontenttype: 'application/json';
    data: EventData[Each];
  };
}[Type];
