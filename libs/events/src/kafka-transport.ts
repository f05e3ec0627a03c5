import { randomUUID } from 'node:crypto';
import type { Database, Queryable } from '@braid/database';
import kafkajs, { type Consumer, type KafkaMessage, type Message } from 'kafkajs';
import type { BraidEvent } from './catalogue.js';
import type { Deliver } from './deliver.js';
import { keepRunning } from './kafka-keeper.js';
import { kafkaPositions, LISTENER_PREFIX, withAdmin } from './kafka-positions.js';
import { readRange } from './kafka-range.js';
import { BATCH_EVENTS, type Envelope, RETENTION_DAYS, type Transport } from './transport.js';

const PARTITIONS = 6;
/** A broker refuses more than 1 MB for one partition in one request, and would refuse it again on every retry. */
const MAX_REQUEST_BYTES = 700_000;
const MAX_MESSAGE_BYTES = 256_000;
const MESSAGE_OVERHEAD_BYTES = 200;
const HEARTBEAT_MS = 1500;

export async function createKafkaTransport(database: Database, brokers: string[]): Promise<Transport> {
  const kafka = new kafkajs.Kafka({
    clientId: 'braid',
    brokers,
    // kafkajs logs as errors what it goes on to retry. A failure that lasts surfaces as an exception.
    logCreator: () => (entry) => database.log.debug(entry.log),
  });
  const topic = await createTopic(kafka, database);
  const producer = kafka.producer({
    maxInFlightRequests: 1,
    createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
  });
  await producer.connect();

  const positions = kafkaPositions(kafka, topic);

  const newConsumer = (group: string): Consumer =>
    kafka.consumer({
      groupId: `${topic}.${group}`,
      sessionTimeout: 6000,
      heartbeatInterval: HEARTBEAT_MS,
      maxWaitTimeInMs: 500,
      // kafkajs starts a consumer again after only some failures. `keepRunning` does after all.
      retry: { restartOnFailure: () => Promise.resolve(false) },
    });

  /** A group for one listener, which starts at these positions. */
  async function newGroup(starts: number[]): Promise<string> {
    const group = LISTENER_PREFIX + randomUUID();
    const partitions = starts.map((offset, partition) => ({ partition, offset: String(offset) }));
    await withAdmin(kafka, (admin) => admin.setOffsets({ groupId: `${topic}.${group}`, topic, partitions }));
    return group;
  }

  const consume: Transport['consume'] = (group, types, deliver, pulse) =>
    keepRunning({ group, pulse, log: database.log }, newConsumer, (consumer) =>
      run(consumer, types, deliver),
    );

  async function run(consumer: Consumer, types: string[], deliver: Deliver): Promise<void> {
    await consumer.connect();
    await consumer.subscribe({ topic, fromBeginning: true });
    await consumer.run({
      eachBatch: async (payload) => {
        const wanted = payload.batch.messages.filter(({ headers }) =>
          types.includes(String(headers?.ce_type)),
        );
        // A slow handler must not look like a dead consumer.
        const beating = setInterval(() => void payload.heartbeat().catch(() => undefined), HEARTBEAT_MS);
        try {
          for (let start = 0; start < wanted.length; start += BATCH_EVENTS) {
            await deliverMessages(database, wanted.slice(start, start + BATCH_EVENTS), deliver);
          }
        } finally {
          clearInterval(beating);
        }
      },
    });
  }

  return {
    async send(envelopes) {
      let messages: Message[] = [];
      let bytes = 0;
      for (const envelope of envelopes) {
        // Not in the relay's transaction: a consumer may look for the event before that commits.
        const message = await toMessage(database.pool, envelope);
        const size = message.value.length + message.key.length + MESSAGE_OVERHEAD_BYTES;
        if (bytes + size > MAX_REQUEST_BYTES) {
          await producer.send({ topic, messages });
          [messages, bytes] = [[], 0];
        }
        messages.push(message);
        bytes += size;
      }
      await producer.send({ topic, messages });
    },

    consume,

    async tail(types, deliver, pulse) {
      // A new group finds "the end" only at its first fetch, and would miss what was sent until then.
      return consume(await newGroup(await positions.ends()), types, deliver, pulse);
    },

    async *read(starts, ends) {
      const consumer = newConsumer(await newGroup(starts));
      for await (const { partition, message } of readRange(consumer, topic, starts, ends)) {
        const json = message.value?.length
          ? message.value.toString()
          : await readOversized(database, message);
        if (json) yield { partition, position: Number(message.offset), json };
      }
    },

    ...positions,
    close: () => producer.disconnect(),
  };
}

/** The topic is named after the installation, so that several can share a broker. */
async function createTopic(kafka: kafkajs.Kafka, { pool }: Database): Promise<string> {
  const { rows } = await pool.query<{ id: string }>('SELECT id FROM events.installation');
  const topic = `braid-events-${rows[0]?.id ?? ''}`;
  const configEntries = [{ name: 'retention.ms', value: String(RETENTION_DAYS * 86_400_000) }];
  await withAdmin(kafka, (admin) =>
    admin.createTopics({ topics: [{ topic, numPartitions: PARTITIONS, configEntries }] }),
  );
  return topic;
}

async function toMessage(
  client: Queryable,
  envelope: Envelope,
): Promise<Message & { key: Buffer; value: Buffer }> {
  const { id, type, subject, json } = envelope;
  const message = { key: Buffer.from(subject), headers: { ce_id: id, ce_type: type } };
  if (Buffer.byteLength(json) <= MAX_MESSAGE_BYTES) return { ...message, value: Buffer.from(json) };
  await client.query('INSERT INTO events.oversized VALUES ($1, $2) ON CONFLICT DO NOTHING', [id, json]);
  return { ...message, value: Buffer.alloc(0) };
}

async function readOversized(
  { pool, log }: Database,
  { headers }: KafkaMessage,
): Promise<string | undefined> {
  const eventId = String(headers?.ce_id);
  const { rows } = await pool.query<{ event: string }>('SELECT event FROM events.oversized WHERE id = $1', [
    eventId,
  ]);
  if (!rows[0]) log.error({ eventId }, 'An oversized event outlived its retention and is skipped');
  return rows[0]?.event;
}

/** An oversized event ends its batch, which bounds the memory that a batch takes. */
async function deliverMessages(
  database: Database,
  messages: KafkaMessage[],
  deliver: Deliver,
): Promise<void> {
  let batch: BraidEvent[] = [];
  for (const message of messages) {
    if (message.value?.length) {
      batch.push(JSON.parse(message.value.toString()) as BraidEvent);
      continue;
    }
    const json = await readOversized(database, message);
    if (json) await deliver([...batch, JSON.parse(json) as BraidEvent]).then(() => (batch = []));
  }
  if (batch.length > 0) await deliver(batch);
}
