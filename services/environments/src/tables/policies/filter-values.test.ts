import { ADMIN_KEY, newEndUser, newProject, projectOf, visitorOf } from '@braid/testing';

let project;
beforeAll(async () => {
  project = await newProject();
  await project.sql(`CREATE TYPE level AS ENUM ('low', 'mid', 'high'); CREATE DOMAIN rank AS level;
    CREATE TABLE item (id int PRIMARY KEY, customer bigint, facts jsonb, rank rank, name citext);
    INSERT INTO item VALUES (1, 812345678901234567, '{"k": 2, "tags": ["a"]}', 'high', 'abc'), (2, 812345678901234600, '{"k": 3}', 'low', 'xyz')`);
});

const idsFor = async (api) =>
  (await api.graphql('{ itemRows { items { id } } }')).itemRows.items.map(({ id }) => id);

test.each([
  [{ customer: '812345678901234567' }],
  [{ facts: { $contains: { k: 2 } } }],
  [{ facts: { $contains: { tags: ['a'] } } }],
  [{ name: { $contains: 'B' } }],
])('the filter %j finds its row', async (filter) => {
  await project.policy('item', 'anonymous', ['READ'], { filter });
  expect(await idsFor(visitorOf(project))).toEqual([1]);
});

test('a variable can be part of a JSON value', async () => {
  const ada = await newEndUser(project);
  await project.sql(`UPDATE item SET facts = facts || '{"owner": "${ada.id}"}' WHERE id = 2`);
  await project.policy('item', 'authenticated', ['READ'], {
    filter: { facts: { $contains: { owner: '$user.id' } } },
  });
  expect(await idsFor(projectOf(project.url, project.projectId, ada.token))).toEqual([2]);
});

test("a filter follows an enum label's rename", async () => {
  await project.policy('item', 'anonymous', ['READ'], { filter: { rank: { $gt: 'low' } } });
  await project.sql("ALTER TYPE level RENAME VALUE 'low' TO 'least'");
  expect(await idsFor(visitorOf(project))).toEqual([1]);
});

test('a number that would be rounded is refused in a policy, a webhook and a custom field', async () => {
  const { projectId } = project;
  const rule = `{ projectId: "${projectId}", environmentName: "master", table: "item", role: "anonymous", operations: [READ], filter: FILTER }`;
  const set = (declared, filter) =>
    `mutation ${declared} { setTablePolicy(input: ${rule.replace('FILTER', filter)}) { success } }`;
  const requests = [
    ['/graphql', { query: set('', '{ customer: 812345678901234567 }') }],
    ['/graphql', { query: set('($f: JSON)', '$f'), variables: { f: { customer: 'LONG' } } }],
    [
      '/api/rest/_webhooks',
      {
        projectId,
        environment: 'master',
        table: 'item',
        events: ['INSERT'],
        url: 'http://127.0.0.1/',
        secret: 'secret',
        filter: { customer: 'LONG' },
      },
    ],
    ['/api/users', { username: 'ada', custom: { org: 'LONG' } }],
  ];
  for (const [path, body] of requests) {
    const reply = await fetch(project.url + path, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${ADMIN_KEY}`,
        'x-project-id': projectId,
      },
      body: JSON.stringify(body).replace('"LONG"', '812345678901234567'),
    });
    expect(await reply.text()).toContain('812345678901234567 has too many digits');
  }
});
