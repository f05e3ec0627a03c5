export { recordActivity } from './activity.js';
export { type Backlog, lagsOf, markBacklog, readBacklog, restoreUnread, type Unread } from './backlog.js';
export { type Bus, type BusOptions, eventMigrations, openBus, type Subscription } from './bus.js';
export type { Activity, BraidEvent, EventData, EventType } from './catalogue.js';
export { publish } from './outbox.js';
export { listParkedEvents, type ParkedEvent, replayParkedEvent } from './parked.js';
export { type ConsumerState, readConsumerStates } from './pulse.js';
