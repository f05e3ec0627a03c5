import { apiOf, newMember, newProject, REDIRECT_URI } from '@braid/testing';

let project, heir;
beforeAll(async () => {
  project = await newProject();
  heir = await newMember(project);
});

const remove = ({ username }, query = '') => project.rest('DELETE', `/api/users/${username}?${query}`);
const askToken = (clientId, clientSecret) =>
  apiOf(project.url, {}).rest('POST', '/v1/platform/tokens', { clientId, clientSecret });
const useToken = async (token) =>
  (await apiOf(project.url, { authorization: `Bearer ${token}` }).rest('GET', '/api/v1/platform/grants'))
    .status;
const rotate = async (api, id, overlap) =>
  (
    await api.graphql(
      'mutation ($id: ID!, $overlap: Int! = 0) { rotateOAuthClientSecret(id: $id, overlapSeconds: $overlap) { secret } }',
      { id, overlap },
    )
  ).rotateOAuthClientSecret.secret;
const newClient = async (api, input) =>
  (
    await api.graphql(
      'mutation ($input: CreateOAuthClientInput!) { createOAuthClient(input: $input) { id secret } }',
      {
        input: { redirectUris: [REDIRECT_URI], ...input },
      },
    )
  ).createOAuthClient;

test('chats and memories need no heir, and reach none', async () => {
  for (const query of ['', `transferTo=${heir.username}`]) {
    const member = await newMember(project);
    const { body: chat } = await member.rest('POST', '/api/chats', { name: 'Private' });
    const path = `/api/chats/${chat.id}`;
    const { body: message } = await member.rest('POST', `${path}/messages`, {
      role: 'user',
      content: 'My pay',
    });
    const memory = await member.rest('POST', `${path}/memories`, {
      messageIds: [message.id],
      summary: 'Pay',
    });
    expect([memory.status, (await remove(member, query)).status]).toEqual([201, 204]);
    for (const api of [heir, project])
      for (const each of [path, `/api/memories/${memory.body.id}`])
        expect((await api.rest('GET', each)).status).toBe(404);
  }
});

test('their clients are listed in the refusal, and reach the heir with nothing that the member knows', async () => {
  const member = await newMember(project);
  const sync = await newClient(member, { name: 'Sync' });
  const phone = await newClient(member, { name: 'Phone', isPublic: true });
  await project.rest('PATCH', `/v1/platform/apps/${sync.id}/governance`, {
    allowed_events: ['environment.merged'],
  });
  const secrets = [sync.secret, await rotate(member, sync.id, 3600)];
  const { accessToken } = (await askToken(sync.id, sync.secret)).body;

  expect(await remove(member)).toMatchObject({
    status: 409,
    body: {
      message: expect.stringContaining(`"Sync" (${sync.id})`),
      owned: { clients: 2 },
      clients: [
        { id: sync.id, name: 'Sync' },
        { id: phone.id, name: 'Phone' },
      ],
    },
  });
  expect(await useToken(accessToken)).toBe(200);

  expect((await remove(member, `transferTo=${heir.username}`)).status).toBe(204);
  expect(await useToken(accessToken)).toBe(401);
  for (const secret of secrets) expect((await askToken(sync.id, secret)).status).toBe(401);
  expect(
    (await heir.graphql('{ oauthClients { name enabled allowedEvents ownerUserId } }')).oauthClients,
  ).toEqual([
    { name: 'Sync', enabled: true, allowedEvents: [], ownerUserId: heir.id },
    { name: 'Phone', enabled: false, allowedEvents: [], ownerUserId: heir.id },
  ]);
  expect(await useToken((await askToken(sync.id, await rotate(heir, sync.id))).body.accessToken)).toBe(200);
});

test('their clients can be deleted with them', async () => {
  const member = await newMember(project);
  const { id, secret } = await newClient(member, { name: 'Old' });
  const { accessToken } = (await askToken(id, secret)).body;
  expect((await remove(member, 'clients=keep')).status).toBe(400);
  await project.graphql(`mutation { deleteUser(username: "${member.username}", clients: "delete") }`);
  expect([
    await useToken(accessToken),
    (await askToken(id, secret)).status,
    (await project.rest('GET', `/v1/platform/apps/${id}`)).status,
  ]).toEqual([401, 401, 404]);
});

test('an admin keeps no way in through what they made for others', async () => {
  const [admin, owner] = [await newMember(project, { role: 'admin' }), await newMember(project)];
  const made = await newClient(admin, { name: 'Made', owner: owner.username });
  const [rotated, unseen, minted] = [
    await newClient(owner, { name: 'Rotated' }),
    await newClient(admin, { name: 'Unseen', owner: owner.username }),
    await newClient(owner, { name: 'Minted' }),
  ];
  rotated.secret = await rotate(admin, rotated.id);
  unseen.secret = await rotate(owner, unseen.id);
  await admin.rest('PATCH', `/v1/platform/apps/${minted.id}/governance`, { allow_service_tokens: true });
  const { body: service } = await admin.rest('POST', `/v1/platform/apps/${minted.id}/service-token`, {});
  const { body: key } = await admin.rest('POST', '/api/keys', { name: 'CI', username: owner.username });
  const email = `${admin.username}@back.example`;
  await admin.rest('POST', '/api/invitations', { email, role: 'admin' });
  const invited = async () =>
    (await project.graphql('{ invitations { items { email } } }')).invitations.items;
  const statuses = async () => [
    ...(await Promise.all(
      [made, rotated, unseen].map(async ({ id, secret }) => (await askToken(id, secret)).status),
    )),
    await useToken(key.key),
    await useToken(service.token),
  ];

  const known = {
    clients: [
      { id: made.id, name: 'Made' },
      { id: rotated.id, name: 'Rotated' },
    ],
    apiKeys: [{ id: key.id, name: 'CI' }],
    serviceTokens: [{ id: service.id, name: 'Minted' }],
  };
  expect(await remove(admin)).toMatchObject({ status: 409, body: known });
  expect(
    await project.graphql(
      `{ secretsKnownTo(username: "${admin.username}") { clients { id name } apiKeys { id name } serviceTokens { id name } } }`,
    ),
  ).toEqual({ secretsKnownTo: known });
  expect([await statuses(), await invited()]).toEqual([[200, 200, 200, 200, 200], [{ email }]]);

  expect((await remove(admin, `transferTo=${heir.username}`)).status).toBe(204);
  expect([await statuses(), await invited()]).toEqual([[401, 401, 200, 401, 401], []]);
  expect((await owner.graphql('{ oauthClients { id } }')).oauthClients).toHaveLength(4);
});
