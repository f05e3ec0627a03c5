import { newProject } from '@braid/testing';
import { datasetAt, sendNumbers } from '../../datasets.fixture.js';

test('a number past 2^53 keeps its digits in a row, and is refused where it would be rounded', async () => {
  const project = await newProject();
  const send = (method, path, body) => sendNumbers(project, method, path, body);
  const data = [
    { k: '#812345678901234567', wide: '#123456789012345678901234567890', doc: { n: '#812345678901234569' } },
  ];
  const ids = datasetAt(project, await send('POST', '/api/datasets', { id: 'ids', name: 'Ids', data }));
  expect(await ids.types()).toEqual({ k: 'number', wide: 'number', doc: 'object' });
  expect(await ids.rows()).toEqual([
    { k: '812345678901234567', wide: '123456789012345678901234567890', doc: { n: '812345678901234569' } },
  ]);

  await send('POST', `${ids.path}/data`, { k: '#-812345678901234568' });
  await send('POST', '/graphql', {
    query: 'mutation ($data: JSON) { addDatasetRecords(id: "ids", input: { data: $data }) { total } }',
    variables: { data: [{ k: '#812345678901234566' }] },
  });
  expect(await ids.column('k')).toEqual(['812345678901234567', '-812345678901234568', '812345678901234566']);

  expect(await ids.column('k', { filter: '{"k":"812345678901234567"}' })).toEqual(['812345678901234567']);
  await expect(ids.rows({ filter: '{"k":812345678901234567}' })).rejects.toThrow('Send it as a string');
  await expect(ids.send('POST', '/data', { note: 'a\0b' })).rejects.toThrow('NUL');
  await ids.send('POST', '/data', { note: '\\u0000' });
  expect((await ids.column('note')).at(-1)).toBe('\\u0000');
});

test('a search compares a whole number past 2^53 by all of its digits', async () => {
  const project = await newProject();
  const post = (path, body) => sendNumbers(project, 'POST', path, body);
  await post('/api/datasets', {
    id: 'ids',
    name: 'Ids',
    data: [{ n: '#9007199254740992' }, { n: '#9007199254740993' }],
  });
  const found = async (query) =>
    (await post('/api/datasets/ids/_search', { query })).hits.hits.map(({ _source }) => _source.n);

  expect(await found({ term: { n: '#9007199254740993' } })).toEqual(['9007199254740993']);
  expect(await found({ range: { n: { lte: '#9223372036854775807' } } })).toHaveLength(2);
});
