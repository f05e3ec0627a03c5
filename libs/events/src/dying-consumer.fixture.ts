// Takes one event, says so, and never finishes with it. The test then kills this process.
import { openDatabase } from '@braid/database';
import { pino } from 'pino';
import { openBus } from './index.js';

const { url, kafkaBrokers, group, subject } = JSON.parse(process.argv[2]);
const bus = await openBus(openDatabase(url, pino({ level: 'silent' })), { kafkaBrokers });
await bus.subscribe({
  group,
  types: ['integrations.webhook-deleted.v1'],
  async handle(events) {
    if (!events.some((event) => event.subject === subject)) return;
    console.log('handling');
    await new Promise(() => undefined);
  },
});
