import { newMember, newProject } from '@braid/testing';
import { datasetAt, newDataset, ok, ORDERS } from '../../datasets.fixture.js';

test('a dataset is created, found three ways, searched, renamed and deleted', async () => {
  const project = await newProject();
  const created = await project.rest('POST', '/api/datasets', { id: 'cafe-sales', name: 'Café sales' });
  expect(created).toMatchObject({ status: 201, body: { naturalId: 'admin:cafe-sales' } });
  await project.graphql('mutation { createDataset(input: { id: "margins", name: "Margins in %" }) { id } }');
  expect((await project.rest('GET', '/api/dataset-id?name=Caf%C3%A9%20Sales')).body).toEqual({
    id: 'cafe-sales-2',
  });
  expect((await project.rest('POST', '/api/datasets', { id: 'cafe-sales', name: 'Again' })).status).toBe(409);

  for (const id of [created.body.id, 'admin:cafe-sales', 'cafe-sales']) {
    expect(await project.graphql(`{ dataset(id: "${id}") { name owner { username } } }`)).toEqual({
      dataset: { name: 'Café sales', owner: { username: 'admin' } },
    });
  }
  expect(await project.graphql('{ datasets(q: "%") { items { slug } } }')).toEqual({
    datasets: { items: [{ slug: 'margins' }] },
  });
  const { body: page } = await project.rest('GET', '/api/datasets?limit=1&sort=-name');
  expect((await project.rest('GET', page._links.next.href)).body._embedded['inf:dataset']).toMatchObject([
    { slug: 'cafe-sales' },
  ]);

  expect((await project.rest('PUT', created.headers.location, { name: 'Sales' })).body.name).toBe('Sales');
  expect((await (await newProject()).rest('GET', `/api/datasets/${created.body.id}`)).status).toBe(404);
  expect((await project.rest('DELETE', created.headers.location)).status).toBe(204);
  expect((await project.rest('GET', created.headers.location)).status).toBe(404);
});

test('filters, tags, favourites and snapshots show on the dataset, and every link leads somewhere', async () => {
  const project = await newProject();
  const ann = await newMember(project);
  const dataset = await newDataset(project, { data: ORDERS });
  const annsView = datasetAt(ann, dataset);
  await dataset.send('PUT', `/shares/${ann.username}`, { accessLevel: 1 });
  await dataset.send('POST', '/filters', {
    name: 'High value',
    criteria: { revenue: { $gte: 1000 } },
    fields: ['cost'],
    public: true,
  });
  const own = await annsView.send('POST', '/filters', {
    name: 'Mine',
    criteria: { customer: { $contains: 'Tech' } },
  });
  await expect(annsView.send('PUT', `/filters/${own.id}`, { public: true })).rejects.toMatchObject({
    status: 403,
  });
  await expect(annsView.send('POST', '/data', {})).rejects.toMatchObject({ status: 403 });
  await expect(dataset.rows({ filter: own.id })).rejects.toMatchObject({ status: 404 });
  expect(await annsView.column('order_id', { filter: own.id })).toEqual(['A-3']);
  expect(await annsView.rows({ filter: 'high-value', report: 'high-value' })).toEqual([
    { cost: 9000 },
    { cost: 500 },
  ]);

  const tag = await ok(project.rest('POST', '/api/tags', { name: 'Sales' }));
  await dataset.send('PUT', `/tags/${tag.id}`);
  await annsView.send('PUT', '/favorite');
  await dataset.send('POST', '/snapshots', { alias: 'q1' });
  expect(await ok(ann.rest('GET', '/api/datasets-list'))).toMatchObject([
    {
      tags: [tag.id],
      favorite: true,
      records: 4,
      username: 'admin',
      sharing: [{ accessLevel: 1 }],
      permissions: { edit: false, export: true },
    },
  ]);
  expect(await ok(project.rest('GET', '/api/datasets?type=upload'))).toMatchObject({
    total: 0,
    aggs: { type: [{ id: 'external', value: 1 }] },
  });

  const detail = await dataset.send('GET');
  expect(detail).toMatchObject({
    favorite: false,
    _embedded: { 'inf:filter': [{ name: 'High value' }], 'inf:snapshot': [{ records: 4 }] },
  });
  const hrefs = new Set(['/api/datasets']);
  for (const href of hrefs) {
    const { status, body } = await project.rest('GET', href.replace(/\{.*/, ''));
    expect([href, status]).toEqual([href, 200]);
    for (const [, found] of JSON.stringify(body).matchAll(/"href":"([^"]+)"/g)) hrefs.add(found);
  }
  expect(hrefs.size).toBeGreaterThan(25);
});

test('a JSON Patch applies whole or not at all, and leaves the owner alone', async () => {
  const { send } = await newDataset(await newProject(), { description: 'Old' });
  const rename = { op: 'replace', path: '/name', value: 'New' };
  await expect(
    send('PATCH', '', [rename, { op: 'test', path: '/description', value: 'Other' }]),
  ).rejects.toMatchObject({ status: 409 });
  await expect(send('PATCH', '', [{ op: 'replace', path: '/records', value: 1 }])).rejects.toThrow('records');
  const patch = [
    { op: 'copy', from: '/description', path: '/settings/note' },
    { op: 'remove', path: '/description' },
    { op: 'replace', path: '/ownerId', value: 'ann' },
  ];
  expect(await send('PATCH', '', patch)).toMatchObject({
    name: expect.stringMatching(/^dataset/),
    description: null,
    ownerId: 'admin',
    settings: { note: 'Old' },
  });
});
