import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deployedApp, eventually, newProject, sentenceModel, startBraid } from '@braid/testing';
import { startMock } from '../../mock.fixture.js';
import { startOpenAi } from '../models/openai.fixture.js';

/** Model-labelled: a model wrote each memory and its question, so that they share no content word. */
const PAIRS = [
  [
    'Our revenue targets for the fourth quarter were raised',
    'How much money should the company earn by December?',
  ],
  ['The puppy needs its vaccinations at the vet on Friday', 'When does my dog get shots?'],
  ['Flights to Tokyo are booked for the spring holiday', 'Which trip to Japan did we arrange?'],
  ['The sourdough should bake for forty minutes in a hot oven', 'How long do I cook bread?'],
  ['Her laptop battery drains within two hours', 'Why does the computer run out of power so fast?'],
  ['The landlord will increase the rent in January', 'Is my apartment getting more expensive?'],
  ['He has been sleeping badly and wakes at three', 'Any advice about insomnia?'],
  ['The striker scored twice in the cup final', 'Who won the football match?'],
  ['We interviewed four candidates for the designer vacancy', 'How is hiring going?'],
  ['The tomatoes and roses need watering every evening', 'What must be done in the garden?'],
];

let mirror, braid, project, openAi, scheduled;
let isDamaged = true;
beforeAll(async () => {
  const folder = await sentenceModel();
  mirror = await startMock(
    ({ url }, response) => void response.end(isDamaged ? 'not the model' : readFileSync(join(folder, url))),
  );
  braid = await startBraid({ env: { BRAID_EMBEDDING_MODEL_DIR: '', BRAID_EMBEDDING_MODEL_URL: mirror.url } });
  project = await newProject(braid.url);

  // Here, so that its minute passes during the other tests.
  const owner = await newProject(braid.url);
  await (openAi = await startOpenAi(owner)).useAsModel();
  scheduled = {
    owner,
    app: await deployedApp(owner, {
      'informer.yaml': 'agents:\n  clock: { instructions: Tick., cron: "* * * * *" }',
    }),
  };
});
afterAll(() => Promise.all([braid.dispose(), mirror.close(), openAi.close()]));

async function newChat(texts) {
  const messages = texts.map((content, index) => ({ role: index % 2 ? 'assistant' : 'user', content }));
  const path = `/api/chats/${(await project.rest('POST', '/api/chats', { messages })).body.id}`;
  return { path, ...(await project.rest('GET', path)).body };
}

test('the model is downloaded at first use and checked, and finds memories by meaning', async () => {
  expect(mirror.received).toEqual([]);
  const { path, messages } = await newChat(['Hello']);
  const search = async (query) => (await project.rest('POST', `${path}/memories/search`, { query })).body;
  for (const [summary] of PAIRS)
    await project.rest('POST', `${path}/memories`, { messageIds: [messages[0].id], summary });
  expect(await search('rent')).toMatchObject({
    mode: 'keyword',
    notice: expect.stringContaining('checksum is wrong'),
    results: [{ rank: 1 }],
  });

  isDamaged = false;
  await eventually(async () => expect((await search('rent')).notice).toBeUndefined(), 90_000);
  expect(braid.output()).toMatch(/Downloading onnx\S+ of the sentence model: 50%/);
  const ranks = [];
  for (const [summary, question] of PAIRS) {
    ranks.push((await search(question)).results.find(({ memory }) => memory.summary === summary)?.rank);
  }
  expect(ranks).toEqual([2, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
  expect(mirror.received.filter(({ url }) => url.endsWith('.onnx'))).toHaveLength(1);
});

test('it notices a change of topic, and not a follow-up', async () => {
  const { path } = await newChat([
    'How long should sourdough rise?',
    'About twelve hours in the fridge.',
    'And how hot should the oven be?',
    'Bake it at 240 degrees.',
    'Can I use rye flour for the loaf?',
    'Yes, up to a third.',
    'Which firewall ports does our database server need?',
  ]);
  await eventually(async () => {
    expect((await project.rest('GET', `${path}/memories`)).body._embedded['inf:memory']).toMatchObject([
      { reason: 'topic_change', messageCount: 6 },
    ]);
  });
});

test("an agent's cron schedule starts a run", async () => {
  await eventually(async () => {
    const { body } = await scheduled.owner.rest('GET', `${scheduled.app.path}/agents/clock/runs`);
    expect(body._embedded['inf:agent-run'].at(-1)).toMatchObject({
      status: 'completed',
      trigger: { event: '_cron' },
    });
  }, 70_000);
});
