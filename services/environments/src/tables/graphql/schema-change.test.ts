import { newProject } from '@braid/testing';

test('schema changes under load fail no request that is valid before and after', async () => {
  const project = await newProject();
  await project.sql(`CREATE TABLE shelf (id int PRIMARY KEY); INSERT INTO shelf VALUES (1);
    CREATE TABLE item (id int PRIMARY KEY, shelf_id int REFERENCES shelf, item_name text, code uuid, hits int DEFAULT 0);
    INSERT INTO item VALUES (1, 1, 'pen', '00000000-0000-0000-0000-000000000001')`);
  const read =
    '{ itemRows(filter: { code: { eq: "00000000-0000-0000-0000-000000000001" } }) { items { itemName shelf { id } } } }';
  const requests = [
    async () =>
      expect(await project.graphql(read)).toEqual({
        itemRows: { items: [{ itemName: 'pen', shelf: { id: 1 } }] },
      }),
    () =>
      project.graphql(
        'mutation { updateItemRows(filter: { id: { eq: 1 } }, set: { itemName: "pen" }) { items { itemName } } }',
      ),
    async () =>
      expect((await project.rest('GET', '/api/rest/item/1?select=itemName')).body).toEqual({
        data: { itemName: 'pen' },
      }),
  ];
  let [running, answered] = [true, 0];
  const failures = [];
  const load = requests.map(async (request) => {
    while (running)
      await request().then(
        () => answered++,
        (error) => failures.push(error.message),
      );
  });

  for (const change of [
    'ALTER TABLE item ADD note text',
    'ALTER TABLE item RENAME item_name TO "itemName"',
    'ALTER TABLE item ALTER code TYPE text',
    'ALTER TABLE item DROP hits',
    'ALTER TABLE shelf RENAME TO "Shelf"',
  ])
    await project.sql(change);
  await project.branch('next');
  await project.sql('ALTER TABLE item RENAME "itemName" TO item_name; CREATE TABLE extra (id int)', 'next');
  expect(await project.merge('next')).toMatchObject({ success: true });
  const { backup } = await project.backup();
  expect(await project.restore(backup.id)).toMatchObject({ success: true });
  running = false;
  await Promise.all(load);

  expect(failures).toEqual([]);
  expect(answered).toBeGreaterThan(20);
});
