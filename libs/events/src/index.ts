export { type Bus, type BusOptions, eventMigrations, openBus, type Subscription } from './bus.js';
export type { BraidEvent, EventData, EventType } from './catalogue.js';
export { publish } from './outbox.js';
export { listParkedEvents, type ParkedEvent, replayParkedEvent } from './parked.js';
