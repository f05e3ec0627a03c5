import { deployedApp, eventually, newProject } from '@braid/testing';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { z } from 'zod';
import { RATE_LIMITED, startOpenAi } from '../../ai/models/openai.fixture.js';
import { startMock } from '../../mock.fixture.js';

const MANIFEST = `events: { ordered: {} }
agents:
  clerk:
    instructions: Book it.
    tools: [stock_take, peek, again]
    on: ordered
  helper:
    instructions: Own words.
    toolkits: [admin:crm]
    assistants: [admin:persona]
    webSearch: true
    cron: "0 3 * * *"
`;

let project, openAi, outside, app;
beforeAll(async () => {
  openAi = await startOpenAi((project = await newProject()));
  outside = await startMock(async ({ url, body, method }, response, request) => {
    if (url.startsWith('/search'))
      return [200, { results: [{ title: 'Flour', url: 'https://example.com', content: 'Prices rose' }] }];
    if (method !== 'POST') return [405];
    const server = new McpServer({ name: 'crm', version: '1' });
    server.registerTool('customer', { inputSchema: { id: z.number() } }, ({ id }) => ({
      content: [{ type: 'text', text: `Customer ${id}` }],
    }));
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await server.connect(transport);
    await transport.handleRequest(request, response, body);
  });
  await openAi.useAsModel();
  await project.rest('PUT', '/api/toolkits/crm', {
    url: `${outside.url}/mcp`,
    headers: { authorization: 'Bearer crm' },
    instructions: 'Toolkit words.',
  });
  await project.rest('PUT', '/api/assistants/persona', { instructions: 'Persona words.' });
  app = await deployedApp(project, {
    'informer.yaml': MANIFEST,
    'migrations/1.sql': 'CREATE TABLE taken (run text, n int)',
    'server/order.js': 'export const POST = ({ emit }) => emit("ordered", { orderId: 7 })',
    'tools/stock/take.js': `export const schema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] };
      export const handler = ({ args, run, query }) => query('INSERT INTO taken VALUES ($1, $2) RETURNING n', [run.runId, args.n]);`,
    'tools/peek.js': 'export const handler = async (args, { fetch }) => (await fetch(args.path)).status',
    'tools/again.js': 'export const handler = ({ emit }) => emit("ordered")',
  });
});
afterAll(() => [openAi, outside].forEach((mock) => mock.close()));

const agent = (path, method = 'GET', body = undefined) =>
  project.rest(method, `${app.path}/agents/${path}`, body);
const finished = (name, id) =>
  eventually(async () => {
    const { body } = await agent(`${name}/runs/${id}`);
    expect(body.finishedAt).toEqual(expect.any(String));
    return body;
  }, 15_000);
const run = async (name) => finished(name, (await agent(`${name}/_trigger`, 'POST')).body.id);
const resultsOf = ({ steps }) => steps[0].toolCalls.map(({ result }) => result);
/** The model makes these calls, and then gives `next`. */
const calling = (calls, next = () => ({ text: 'Done.' })) =>
  (openAi.reply = ({ messages }) => (messages.at(-1).role === 'tool' ? next() : { calls }));

test('emit starts an agent, whose tools run in the sandbox under the manifest', async () => {
  calling([
    ['stock_take', { n: 2 }],
    ['stock_take', { n: 'x' }],
    ['peek', { path: 'users' }],
    ['unlisted', {}],
  ]);
  const [id] = (await project.rest('POST', `${app.path}/view/api/_server/order`)).body.runs;
  const done = await finished('clerk', id);
  expect(done).toMatchObject({
    status: 'completed',
    output: 'Done.',
    trigger: { event: 'ordered', payload: { orderId: 7 } },
    tokens: { input: 20, output: 6, total: 26 },
  });
  expect(resultsOf(done)).toEqual([
    { output: [{ n: 2 }] },
    { error: expect.stringContaining('schema') },
    { output: 403 },
    { error: 'There is no tool "unlisted".' },
  ]);
  expect(openAi.lastChat().messages.slice(0, 2)).toMatchObject([
    { content: 'Book it.' },
    { content: expect.stringContaining('"orderId":7') },
  ]);
});

test('after five retries a run is a dead letter, and no retry repeats a tool call that finished', async () => {
  calling([['stock_take', { n: 1 }]], () => RATE_LIMITED);
  const dead = await run('clerk');
  expect(dead).toMatchObject({
    status: 'failed',
    deadLetter: true,
    attempts: 6,
    error: expect.stringContaining('429'),
    trigger: { event: '_manual' },
  });
  calling([['stock_take', { n: 1 }]]);
  await agent(`clerk/runs/${dead.id}/_retry`, 'POST');
  expect(await finished('clerk', dead.id)).toMatchObject({ status: 'completed', error: null });
  const { body } = await project.rest('POST', `/api/workspaces/app:${app.id}/_sql`, {
    sql: 'SELECT n FROM taken WHERE run = $1',
    params: [dead.id],
  });
  expect(body.rows).toEqual([{ n: 1 }]);
});

test('an agent is stopped at 20 steps, and when it triggers itself', async () => {
  openAi.reply = () => ({ calls: [['peek', { path: 'users' }]] });
  expect(await run('clerk')).toMatchObject({
    status: 'failed',
    attempts: 1,
    error: expect.stringContaining('20 steps'),
    steps: { length: 20 },
  });
  calling([['again', {}]]);
  await run('clerk');
  const { agentRuns } = await project.graphql(
    `{ agentRuns(app: "${app.id}", agent: "clerk", limit: 2) { items { status error } } }`,
  );
  expect(agentRuns.items).toEqual([
    { status: 'failed', error: expect.stringContaining('triggered itself') },
    { status: 'completed', error: null },
  ]);
});

test('toolkits, assistants and web search join in, and a deploy says what is missing', async () => {
  expect(
    (await app.deploy({ 'informer.yaml': MANIFEST.replace('admin:crm', 'admin:none') })).body.message,
  ).toMatch(/line 9: .*no toolkit "admin:none"/);
  expect((await app.deploy({ 'informer.yaml': MANIFEST })).body.warnings).toEqual([
    expect.stringMatching(/helper.*webSearch.*app-settings/),
  ]);
  await project.rest('PATCH', '/api/app-settings', { webSearch: { url: `${outside.url}/search` } });
  await agent('helper', 'PUT', { instructionsOverride: 'New words.' });
  expect((await app.deploy()).body.warnings).toEqual([]);

  calling([
    ['customer', { id: 4 }],
    ['web_search', { query: 'flour & rye' }],
  ]);
  expect(resultsOf(await run('helper'))).toEqual([
    { output: 'Customer 4' },
    { output: [{ title: 'Flour', url: 'https://example.com', snippet: 'Prices rose' }] },
  ]);
  expect(openAi.lastChat().messages[0].content).toBe('Persona words.\n\nNew words.\n\nToolkit words.');
  expect(outside.received[0].headers.authorization).toBe('Bearer crm');
  expect(outside.received.at(-1).url).toBe('/search?q=flour+%26+rye&format=json');
});

test('an agent that leaves the manifest is stopped', async () => {
  expect((await agent('helper')).body).toMatchObject({
    status: 'active',
    nextRunAt: expect.stringMatching(/T03:00:00/),
  });
  await app.deploy({ 'informer.yaml': MANIFEST.replace(/ {2}helper[^]*/, '') });
  expect((await project.rest('GET', `${app.path}/agents`)).body).toMatchObject([
    { triggers: { on: ['ordered'] }, status: 'active' },
    { status: 'stopped', nextRunAt: null },
  ]);
  expect((await agent('helper/_trigger', 'POST')).status).toBe(409);
});
