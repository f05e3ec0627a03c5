import { createHash } from 'node:crypto';
import { eventually, newProject, startReceiver } from '@braid/testing';

const keyOf = (name) => createHash('sha256').update(name).digest().readBigInt64BE();

test("a tenant's advisory locks hold up neither events nor another project's environment", async () => {
  const [tenant, other] = await Promise.all([newProject(), newProject()]);
  const receiver = await startReceiver();
  await other.sql('CREATE TABLE note (id int)');
  const { body: webhook } = await other.rest('POST', '/api/rest/_webhooks', {
    projectId: other.projectId,
    environment: 'master',
    table: 'note',
    events: ['INSERT'],
    url: receiver.url,
    secret: 'secret',
  });
  expect(webhook.data.active).toBe(true);
  const { projectEnvironments } = await other.graphql(
    `{ projectEnvironments(projectId: "${other.projectId}") { environments { id } } }`,
  );

  const locks = ['event relay', `environment ${projectEnvironments.environments[0].id}`]
    .map((name) => `pg_advisory_lock('${keyOf(name)}'::bigint)`)
    .join();
  const holding = tenant.sql(`SELECT ${locks}; SELECT pg_sleep(25)`).catch(() => undefined);
  const HOLDER = `FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND usename = user`;
  await eventually(async () => expect(await tenant.sql(`SELECT ${HOLDER}`)).toHaveLength(1));

  await other.graphql('mutation { insertNoteRows(rows: [{ id: 1 }]) { __typename } }');
  await eventually(() => expect(receiver.received).toHaveLength(1), 15_000);
  expect(await other.branch('dev')).toMatchObject({ success: true });
  expect(await tenant.sql(`SELECT pg_cancel_backend(pid) ${HOLDER}`)).toHaveLength(1);
  await holding;
  receiver.close();

  await expect(tenant.sql('TABLE braid.session_locks')).rejects.toThrow('permission denied');
  expect(
    await tenant.sql(`SELECT FROM pg_locks JOIN pg_stat_activity USING (pid)
      WHERE locktype = 'advisory' AND datname = current_database() AND usename !~ '^(env|app)_'`),
  ).toEqual([]);
});
