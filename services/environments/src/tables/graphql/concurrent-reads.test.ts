import { newProject } from '@braid/testing';

test('reads that share a round trip each get their own row, or their own error', async () => {
  const project = await newProject();
  await project.sql(`CREATE TABLE n (id int PRIMARY KEY); INSERT INTO n SELECT generate_series(0, 9);
    CREATE VIEW share AS SELECT id, 2520 / id AS part FROM n`);
  const partOf = (id) =>
    project
      .graphql('query ($id: Int) { shareRows(filter: { id: { eq: $id } }) { items { part } } }', { id })
      .then(
        ({ shareRows }) => shareRows.items[0].part,
        ({ code }) => code,
      );
  // In turn at first, so that the statement is seen to be quick.
  for (let round = 0; round < 30; round++) await partOf(1);
  const ids = Array.from({ length: 100 }, (_each, index) => index % 10);
  const failure = await partOf(0);
  expect(typeof failure).toBe('string');
  expect(await Promise.all(ids.map(partOf))).toEqual(ids.map((id) => (id === 0 ? failure : 2520 / id)));
});
