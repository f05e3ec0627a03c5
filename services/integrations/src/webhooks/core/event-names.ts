import type { EventType } from '@braid/events';

/** The events of the catalogue that can be subscribed to, under their public names. */
export const publicNames = {
  'apps.app-deployed.v1': 'app.deployed',
  'datasets.dataset-refreshed.v1': 'dataset.refreshed',
  'datasets.job-failed.v1': 'job.failed',
  'environments.environment-branched.v1': 'environment.branched',
  'environments.environment-merged.v1': 'environment.merged',
  'environments.environment-restored.v1': 'environment.restored',
  'environments.environment-deleted.v1': 'environment.deleted',
} satisfies Partial<Record<EventType, string>>;

export type NamedType = keyof typeof publicNames;

export const namedEventTypes = Object.keys(publicNames) as NamedType[];
export const namedEvents = Object.values(publicNames);

export const rowEvents = ['INSERT', 'UPDATE', 'DELETE'] as const;
export const TEST_EVENT = 'webhook.test';

export function publicEventId(eventId: string): string {
  return `evt_${eventId.replaceAll('-', '')}`;
}
