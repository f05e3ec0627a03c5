import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  fetchJars,
  freePort,
  type JavaServer,
  QUICK_START,
  startJava,
  temporaryFolder,
} from '@braid/testing';

const run = promisify(execFile);

/** Starts a real single-node broker on loopback. It sends its clients to `advertised`, if a proxy stands there. */
export async function startKafka(advertised?: string): Promise<JavaServer & { broker: string }> {
  const classpath = await fetchJars('Kafka', 'pom.xml');
  const folder = temporaryFolder();
  const [broker, controller] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
  const properties = join(folder, 'server.properties');
  await writeFile(
    properties,
    `process.roles=broker,controller
node.id=1
listeners=PLAINTEXT://${broker},CONTROLLER://${controller}
advertised.listeners=PLAINTEXT://${advertised ?? broker}
controller.listener.names=CONTROLLER
controller.quorum.voters=1@${controller}
log.dirs=${join(folder, 'data')}
offsets.topic.replication.factor=1
offsets.topic.num.partitions=1
group.initial.rebalance.delay.ms=0`,
  );
  const clusterId = `A${randomBytes(16).toString('base64url').slice(1)}`;
  await run('java', [
    ...QUICK_START,
    '-cp',
    classpath,
    'kafka.tools.StorageTool',
    'format',
    '-t',
    clusterId,
    '-c',
    properties,
  ]);

  const args = [...QUICK_START, '-Xmx512m', '-cp', classpath, 'kafka.Kafka', properties];
  return { broker, ...(await startJava('Kafka', args, 'Kafka Server started', folder)) };
}
