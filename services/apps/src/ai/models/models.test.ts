import { deployedApp, eventually, headersOf, newMember, newProject } from '@braid/testing';
import { eventsOf, RATE_LIMITED, startOpenAi } from './openai.fixture.js';

const messages = [{ role: 'user', parts: [{ type: 'text', text: 'Hello' }] }];

let project, openAi;
beforeAll(async () => (openAi = await startOpenAi((project = await newProject()))));
afterAll(() => openAi.close());

const ask = (route, body) => project.rest('POST', `/api/models/go_everyday/${route}`, body);

test('without a model the error names the setting, which only an admin sets, and whose key is not read back', async () => {
  expect((await ask('_chat', { messages })).body.message).toContain('PUT /api/models/go_everyday');
  expect((await (await newMember(project)).rest('PUT', '/api/models/go_everyday', {})).status).toBe(403);
  await openAi.useAsModel();
  expect((await project.rest('GET', '/api/models')).body).toEqual([
    expect.objectContaining({ slug: 'go_everyday', hasApiKey: true }),
  ]);
  expect(JSON.stringify(await project.rest('GET', '/api/models'))).not.toMatch(/sk-secret|sealed/);
});

test("a reply streams, hands over the caller's tool calls, and its tokens are recorded", async () => {
  openAi.reply = () => ({ text: 'Grüße 日本語 ok', calls: [['weather', { city: 'Oslo' }]] });
  const tools = { weather: { description: 'Weather', inputSchema: { type: 'object' } } };
  const { chunks, text, last } = eventsOf(
    await ask('_chat', { messages, tools, system: 'Be brief', outputSize: 'small' }),
  );
  expect([text, last.type]).toEqual(['Grüße 日本語 ok', 'finish']);
  expect(chunks).toContainEqual(
    expect.objectContaining({ type: 'tool-input-available', toolName: 'weather', input: { city: 'Oslo' } }),
  );
  expect(openAi.received.at(-1)).toMatchObject({
    headers: { authorization: 'Bearer sk-secret' },
    body: {
      model: 'small-1',
      max_tokens: 1024,
      messages: [{ role: 'system' }, { role: 'user', content: 'Hello' }],
      tools: [{ function: { name: 'weather' } }],
    },
  });
  expect((await project.rest('GET', '/api/model-usage')).body.usage).toEqual([
    { model: 'go_everyday', purpose: 'chat', usedBy: 'admin', requests: 1, inputTokens: 10, outputTokens: 3 },
  ]);
  expect((await ask('_chat', { messages, tools: [] })).status).toBe(400);
  expect(
    (await ask('_chat', { messages: [{ role: 'user', parts: [{ type: 'file', url: openAi.url }] }] })).status,
  ).toBe(400);
});

test('a 429 is tried again, and one that lasts, or a broken stream, ends in an error', async () => {
  const script = [RATE_LIMITED, { text: 'Now' }];
  openAi.reply = () => script.shift();
  expect(
    await project.graphql(
      'mutation { completeWithModel(id: "go_everyday", input: { prompt: "Hi" }) { text } }',
    ),
  ).toEqual({ completeWithModel: { text: 'Now' } });
  for (const [reply, errorText] of [
    [RATE_LIMITED, /429: Rate limit/],
    [{ text: 'Half a', ending: 'cut' }, /model/],
    [{ text: 'Half a', ending: 'short' }, /model/],
  ]) {
    openAi.reply = () => reply;
    expect(eventsOf(await ask('_completion', { prompt: 'Hi' })).last).toEqual({
      type: 'error',
      errorText: expect.stringMatching(errorText),
    });
  }
});

test("the model is stopped when the caller leaves, also through an app's view", async () => {
  const app = await deployedApp(project, {
    'informer.yaml': 'access:\n  apis: [POST /api/models/go_everyday/_chat]',
  });
  openAi.reply = () => ({ text: 'On and on', ending: 'hang' });
  for (const base of ['', `${app.path}/view`]) {
    const before = openAi.closed;
    const init = {
      method: 'POST',
      headers: { ...headersOf(project), 'content-type': 'application/json' },
      body: JSON.stringify({ messages }),
    };
    for await (const bytes of (await fetch(`${project.url}${base}/api/models/go_everyday/_chat`, init))
      .body) {
      if (Buffer.from(bytes).includes('text-delta')) break;
    }
    await eventually(() => expect(openAi.closed).toBe(before + 1), 5000);
  }
  expect(
    (
      await project.rest('POST', `${app.path}/view/api/models/go_everyday/_chat`, {
        messages,
        toolkitIds: ['crm'],
      })
    ).status,
  ).toBe(403);
});

test('_object gives the bare object, and refuses one that does not fit', async () => {
  const schema = { type: 'object', properties: { n: { type: 'number' } }, required: ['n'] };
  openAi.reply = () => ({ text: '{"n":1}' });
  expect((await ask('_object', { messages, schema })).body).toEqual({ n: 1 });
  expect(openAi.lastChat().response_format.json_schema.schema).toEqual(schema);
  for (const text of ['{"n":"x"}', 'Sorry']) {
    openAi.reply = () => ({ text });
    expect((await ask('_object', { messages, schema })).status).toBe(502);
  }
});
