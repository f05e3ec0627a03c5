import {
  type Api,
  apiOf,
  configureAuth,
  fromNewAddress,
  newEndUser,
  newMember,
  newProject,
  PASSWORD,
  startBraid,
} from '@braid/testing';

const braid = await startBraid({ env: { BRAID_TRUSTED_PROXIES: '127.0.0.1' } });

/** Times the cases in turn, so that a busy machine slows them alike, and prints each one's quartiles. */
async function compare(
  title: string,
  rounds: number,
  cases: Record<string, (round: number) => Promise<unknown>>,
): Promise<void> {
  const samples = Object.entries(cases).map(([name, run]) => ({ name, run, times: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, times } of round % 2 ? samples : [...samples].reverse()) {
      const start = performance.now();
      await run(round);
      times.push(performance.now() - start);
    }
  }
  console.log(title);
  for (const { name, times } of samples) {
    times.sort((a, b) => a - b);
    const at = (share: number): string => (times[Math.floor(rounds * share)] ?? NaN).toFixed(2);
    console.log(`  ${name}: median ${at(0.5)} ms, quartiles ${at(0.25)} to ${at(0.75)}`);
  }
}

async function expectStatus(status: number, ...request: [Api, ...Parameters<Api['rest']>]): Promise<void> {
  const [api, ...rest] = request;
  const reply = await api.rest(...rest);
  if (reply.status !== status) throw new Error(`Expected ${status}, and got ${JSON.stringify(reply)}`);
}

try {
  const project = await newProject(braid.url);
  const rounds = 200;
  await configureAuth(project);
  for (let round = 0; round < rounds; round++) {
    const input = `{ email: "known${round}@example.com", password: "${PASSWORD}" }`;
    await project.graphql(`mutation { adminCreateUser(input: ${input}) { id } }`);
  }

  const visitor = apiOf(braid.url, { 'x-project-id': project.projectId });
  for (const [route, status] of [
    ['login', 401],
    ['recover-password', 200],
  ] as const) {
    const ask = (name: string) => (round: number) =>
      expectStatus(
        status,
        visitor,
        'POST',
        `/auth/${route}`,
        { email: `${name}${round}@example.com`, password: 'wrong' },
        fromNewAddress(),
      );
    await compare(`POST /auth/${route}`, rounds, {
      'a known address': ask('known'),
      'an unknown address': ask('other'),
    });
  }

  const member = await newMember(project);
  const basic = apiOf(braid.url, { authorization: `Basic ${btoa(`${member.username}:${PASSWORD}`)}` });
  const ping = (api: Api) => () => expectStatus(200, api, 'POST', '/graphql', { query: '{ __typename }' });
  await compare('{ __typename }, one request at a time', 2000, {
    'the admin key': ping(project),
    'an access token': ping(await newEndUser(project)),
    'a session': ping(member),
    Basic: ping(basic),
  });
} finally {
  await braid.dispose();
}
