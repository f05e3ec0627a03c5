import { apiOf, newMember, newProject, sharedBraid, spawnBraid } from '@braid/testing';

const { url, dataFolder } = sharedBraid();

test.each(['/health/live', '/health/ready'])('%s needs no credential', async (path) => {
  expect(await apiOf(url, {}).rest('GET', path)).toMatchObject({ status: 200, body: { status: 'ok' } });
});

test('/health names every consumer of events', async () => {
  const { status, body } = await apiOf(url, {}).rest('GET', '/health');
  const alive = expect.stringMatching(/^(ok|behind)$/);
  expect([status, body.consumers]).toMatchObject([
    200,
    { 'integrations.deliveries': alive, listeners: alive, relay: alive },
  ]);
});

test('metrics need a key, and no label holds anything that a request chose', async () => {
  const project = await newProject();
  for (const stranger of [apiOf(url, {}), await newMember(project, { role: 'admin' })])
    expect((await stranger.rest('GET', '/metrics')).status).toBe(401);

  await project.sql('CREATE TABLE chosen (id int PRIMARY KEY)');
  await project.graphql('query Chosen { chosenRows { count } }');
  for (const path of ['/api/datasets/chosen', '/chosen']) await project.rest('GET', path);
  const { body } = await project.rest('GET', '/metrics');

  expect(body).not.toMatch(/chosen|test-[0-9a-f]{10}|env_/i);
  for (const line of [
    /^braid_http_request_duration_seconds_count\{service="gateway",method="GET",route="\/api\/datasets\/:\w+",status="4xx"\} [1-9]/m,
    /^braid_subgraph_duration_seconds_count\{subgraph="tables"\} [1-9]/m,
    /^braid_outbox_lag_seconds \d/m,
    /^braid_consumer_lag_events\{group="integrations.deliveries"\} \d/m,
    /^braid_pending_deliveries \d/m,
    /^braid_pool_connections\{pool="environment roles",state="idle"\} \d/m,
    /^braid_pool_limit\{pool="shared"\} 20$/m,
    /^process_resident_memory_bytes \d/m,
  ])
    expect(body).toMatch(line);
});

test('braid doctor passes a sound installation, and names what is wrong with another', async () => {
  const doctor = async (env) => {
    const run = spawnBraid({ args: ['doctor', '--json'], env: { BRAID_DATA_DIR: dataFolder, ...env } });
    const code = await run.exited;
    const results = JSON.parse(/^\[[^]*^\]/m.exec(run.output())[0]);
    return { code, failed: results.filter(({ status }) => status === 'failed') };
  };
  expect(await doctor()).toEqual({ code: 0, failed: [] });
  expect(await doctor({ BRAID_ENCRYPTION_KEY: 'k'.repeat(32) })).toMatchObject({
    code: 1,
    failed: [
      { check: 'keys', detail: expect.stringContaining('another encryption key') },
      { check: 'roles' },
    ],
  });
});
