import { setImmediate as tick } from 'node:timers/promises';
import { startMock } from '../../mock.fixture.js';

const usage = { prompt_tokens: 10, completion_tokens: 3, total_tokens: 13 };
/** The mock's own "meaning": an axis for each group of words. */
const TOPICS = [/loaf|bread|sourdough/i, /holiday|vacation|leave/i, /invoice|bill/i];

export const RATE_LIMITED = [
  429,
  { error: { message: 'Rate limit reached', type: 'requests', code: 'rate_limit_exceeded' } },
  { 'retry-after': '0' },
];

/**
 * The Chat Completions and Embeddings APIs. `mock.reply` is given a request's body, and returns an error as a list,
 * or `{ text, calls, ending }`, where an ending of `cut`, `short` or `hang` spoils the stream.
 */
export async function startOpenAi(project) {
  const mock = await startMock(async ({ url, body }, response) => {
    if (url === '/v1/embeddings') {
      const data = body.input.map((text, index) => ({
        object: 'embedding',
        index,
        embedding: [...TOPICS.map((topic) => +topic.test(text)), 0.01],
      }));
      return [200, { object: 'list', data, model: body.model, usage }];
    }
    const reply = await mock.reply(body);
    if (Array.isArray(reply)) return reply;
    const { text = '', calls = [], ending } = reply;
    const tool_calls = calls.map(([name, input], index) => ({
      index,
      id: `call_${body.messages.length}_${index}`,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    }));
    const finish_reason = calls.length > 0 ? 'tool_calls' : 'stop';
    const head = { id: 'chatcmpl-1', created: 1, model: body.model };
    if (!body.stream)
      return [
        200,
        {
          ...head,
          choices: [{ index: 0, message: { role: 'assistant', content: text, tool_calls }, finish_reason }],
          usage,
        },
      ];

    const deltas = [
      ...text.split(/(?<= )/).map((content) => ({ content })),
      ...tool_calls.flatMap(({ function: { name, arguments: json }, ...call }) => [
        { tool_calls: [{ ...call, function: { name, arguments: json.slice(0, 3) } }] },
        { tool_calls: [{ index: call.index, function: { arguments: json.slice(3) } }] },
      ]),
    ];
    const events = deltas.map((delta) => ({ choices: [{ index: 0, delta, finish_reason: null }] }));
    if (!ending) events.push({ choices: [{ index: 0, delta: {}, finish_reason }] }, { choices: [], usage });
    const bytes = Buffer.from(
      events.map((event) => `data: ${JSON.stringify({ ...head, ...event })}\n\n`).join('') +
        (ending ? '' : 'data: [DONE]\n\n'),
    );
    response.writeHead(200, { 'content-type': 'text/event-stream' }).on('close', () => mock.closed++);
    // Small pieces, which split events and characters.
    for (let start = 0; start < bytes.length; start += 7)
      await tick(response.write(bytes.subarray(start, start + 7)));
    if (ending === 'cut') response.destroy();
    else if (ending !== 'hang') response.end();
  });
  const endpoint = { baseUrl: `${mock.url}/v1`, model: 'small-1', apiKey: 'sk-secret' };
  return Object.assign(mock, {
    closed: 0,
    reply: () => ({ text: 'Fine.' }),
    lastChat: () => mock.received.findLast(({ url }) => url === '/v1/chat/completions').body,
    useAsModel: () => project.rest('PUT', '/api/models/go_everyday', endpoint),
    useForEmbedding: (model = 'embed-1') =>
      project.rest('PATCH', '/api/app-settings', { embedding: { ...endpoint, model } }),
  });
}

/** The chunks of a reply that is server-sent events. */
export function eventsOf({ body }) {
  expect(body).toMatch(/data: \[DONE\]\n\n$/);
  const chunks = [...body.matchAll(/^data: (\{.*)$/gm)].map(([, json]) => JSON.parse(json));
  return { chunks, text: chunks.map(({ delta = '' }) => delta).join(''), last: chunks.at(-1) };
}
