import { newProject } from '@braid/testing';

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
