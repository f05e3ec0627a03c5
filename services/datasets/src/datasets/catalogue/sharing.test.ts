import { eventually, newMember, newProject } from '@braid/testing';

let project, ann, bob;
beforeEach(async () => {
  project = await newProject();
  [ann, bob] = await Promise.all(['ann', 'bob'].map((username) => newMember(project, { username })));
  await project.rest('POST', '/api/teams', { name: 'Finance', slug: 'finance' });
});

const status = async (api, ...request) => (await api.rest(...request)).status;
const create = async (owner, id) =>
  `/api/datasets/${(await owner.rest('POST', '/api/datasets', { id, name: id })).body.id}`;
const seat = (username, role) => project.rest('PUT', `/api/teams/finance/members/${username}`, { role });

async function allowed(member, path) {
  const { status, body } = await member.rest('GET', path);
  return status === 200
    ? ['read', 'run', 'write', 'delete', 'share', 'changeOwner']
        .filter((name) => body.permissions[name])
        .join(' ')
    : status;
}

test('each level of share allows what it says, and no share gives ownership away', async () => {
  const path = await create(ann, 'sales');
  const tries = async () => [
    await status(bob, 'PUT', path, { name: 'Renamed' }),
    await status(bob, 'PUT', `${path}/shares/admin`, { accessLevel: 1 }),
    await status(bob, 'PUT', `${path}/owner`, { username: 'bob' }),
  ];
  expect([await allowed(bob, path), await tries(), await status(bob, 'GET', `${path}/shares`)]).toEqual([
    404,
    [404, 404, 404],
    404,
  ]);
  for (const [accessLevel, permissions, outcomes] of [
    [1, 'read', [403, 403, 403]],
    [2, 'read run', [403, 403, 403]],
    [3, 'read run write delete', [200, 403, 403]],
    [5, 'read run write delete share', [200, 200, 403]],
    [10, 'read run write delete share', [200, 200, 403]],
  ]) {
    expect((await ann.rest('PUT', `${path}/shares/bob`, { accessLevel })).body).toMatchObject({
      datasetId: path.split('/').at(-1),
      principalId: 'bob',
      accessLevel,
    });
    expect([accessLevel, await allowed(bob, path), await tries()]).toEqual([
      accessLevel,
      permissions,
      outcomes,
    ]);
  }
  for (const accessLevel of [0, 11, 1.5, '2'])
    expect(await status(ann, 'PUT', `${path}/shares/bob`, { accessLevel })).toBe(400);
  expect(await status(ann, 'PUT', `${path}/shares/nobody`, { accessLevel: 1 })).toBe(404);
  expect((await ann.rest('GET', `${path}/shares`)).body).toMatchObject({
    total: 2,
    _embedded: { 'inf:share': [{ principalId: 'admin' }, { principalId: 'bob' }] },
  });

  expect([
    await status(ann, 'DELETE', `${path}/shares/bob`),
    await status(ann, 'DELETE', `${path}/shares/bob`),
  ]).toEqual([204, 404]);
  expect([await status(ann, 'GET', `${path}/shares/bob`), await allowed(bob, path)]).toEqual([404, 404]);
  await eventually(async () =>
    expect((await project.rest('GET', '/api/audit?action=datasetShared&actor=ann')).body.total).toBe(5),
  );
});

test("a team's roles decide what its members may do with what it owns", async () => {
  const path = await create(ann, 'sales');
  expect((await ann.rest('GET', `${path}/owner`)).body).toMatchObject({
    id: 'ann',
    _links: { self: { href: '/api/users/ann' } },
  });
  expect((await ann.rest('PUT', `${path}/owner`, { id: 'team:finance' })).body).toMatchObject({
    naturalId: 'team:finance:sales',
    ownerId: 'team:finance',
  });
  expect(await allowed(ann, path)).toBe(404);
  for (const [role, permissions] of [
    ['member', 'read run'],
    ['designer', 'read run'],
    ['dataWizard', 'read run write delete'],
    ['publisher', 'read run write delete share'],
    ['admin', 'read run write delete share changeOwner'],
  ]) {
    await seat('bob', role);
    expect([role, await allowed(bob, path)]).toEqual([role, permissions]);
  }
  for (const id of ['team:finance:sales', 'finance:sales', 'sales']) {
    expect(
      await bob.graphql(`{ dataset(id: "${id}") { owner { id } ownerTeam { name memberCount } } }`),
    ).toEqual({
      dataset: { owner: null, ownerTeam: { name: 'Finance', memberCount: 1 } },
    });
  }

  await create(bob, 'sales');
  expect(await status(bob, 'GET', '/api/datasets/sales')).toBe(409);
  await expect(
    bob.graphql('mutation { transferDataset(id: "finance:sales", ownerId: "bob") { id } }'),
  ).rejects.toMatchObject({ code: 'CONFLICT' });
});

test('lists count and page only what the caller may see', async () => {
  for (const id of ['a', 'b', 'c', 'd', 'e']) await create(ann, id);
  await create(bob, 'f');
  await seat('bob', 'member');
  await ann.graphql(`mutation {
    b: shareDataset(id: "b", principalId: "bob", accessLevel: 1) { accessLevel }
    twice: shareDataset(id: "b", principalId: "team:finance", accessLevel: 3) { accessLevel }
    d: shareDataset(id: "d", principalId: "team:finance", accessLevel: 1) { accessLevel }
  }`);
  const list = async (api, search) => {
    const { datasets } = await api.graphql(`{ datasets(${search}) { total items { slug } } }`);
    return [datasets.total, datasets.items.map(({ slug }) => slug).join('')];
  };
  expect([
    await list(bob, 'limit: 2'),
    await list(bob, 'start: 2'),
    await list(bob, 'q: "a"'),
    await list(bob, 'owner: "ann"'),
  ]).toEqual([
    [3, 'bd'],
    [3, 'f'],
    [0, ''],
    [2, 'bd'],
  ]);
  expect(await allowed(bob, '/api/datasets/b')).toContain('write');
  expect(await list(await newMember(project, { role: 'admin' }), 'start: 0')).toEqual([6, 'abcdef']);
  await project.rest('DELETE', '/api/teams/finance/members/bob');
  expect(await list(bob, 'start: 0')).toEqual([2, 'bf']);
});

test('deleting an owner needs an heir, and a newcomer of the same name inherits nothing', async () => {
  const [anns, bobs] = [await create(ann, 'sales'), await create(bob, 'sales')];
  await bob.rest('PUT', `${bobs}/shares/ann`, { accessLevel: 3 });
  await ann.rest('POST', '/api/chats', { name: 'Notes' });
  expect(await project.rest('DELETE', '/api/users/ann')).toMatchObject({
    status: 409,
    body: { owned: { datasets: 1, chats: 1 } },
  });
  expect(await status(project, 'DELETE', '/api/users/ann?transferTo=ann')).toBe(400);
  expect(await status(project, 'DELETE', '/api/users/ann?transferTo=bob')).toBe(204);
  expect((await bob.rest('GET', anns)).body.naturalId).toBe('bob:sales-2');
  expect([
    (await bob.rest('GET', '/api/chats')).body.total,
    (await bob.rest('GET', `${bobs}/shares`)).body.total,
  ]).toEqual([0, 0]);
  expect(
    (await (await newMember(project, { username: 'ann' })).rest('GET', '/api/datasets')).body.total,
  ).toBe(0);

  await bob.rest('PUT', `${bobs}/owner`, { teamId: 'finance' });
  expect([
    await status(project, 'DELETE', '/api/teams/finance'),
    await status(project, 'DELETE', '/api/teams/finance?transferTo=admin'),
  ]).toEqual([409, 204]);
  expect((await project.rest('GET', bobs)).body.naturalId).toBe('admin:sales');
});
