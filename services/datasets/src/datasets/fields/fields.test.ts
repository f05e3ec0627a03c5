import { newProject } from '@braid/testing';
import { newDataset, ORDERS } from '../../datasets.fixture.js';

let project, orders;
beforeAll(async () => {
  project = await newProject();
  orders = await newDataset(project, { data: ORDERS });
});
const calculate = (dataset, name, script, dataType = 'string') =>
  dataset.send('POST', '/fields', { name, label: name, dataType, script });

test('fields are sampled, changed, locked, deleted and synchronised', async () => {
  const dataset = await newDataset(project, { data: ORDERS });
  const { send } = dataset;
  expect((await send('GET', '/fields?sample=true'))._embedded['inf:field'][2]).toMatchObject({
    name: 'region',
    position: 2,
    sample: ['West', 'East'],
  });
  const format = { type: 'currency', decimals: 2, currency: 'EUR' };
  await send('PUT', '/fields/cost', { label: 'Spent', format, dataType: 'string', sortable: false });
  expect(await send('GET', '/fields/cost')).toMatchObject({ label: 'Spent', format });
  expect(await dataset.column('cost')).toEqual(['9000', '500', '10', '1']);
  await expect(dataset.rows({ sort: 'cost' })).rejects.toThrow('not sortable');
  await expect(send('PUT', '/fields/region', { dataType: 'number' })).rejects.toThrow('Row 1 has "West"');

  await send('POST', '/fields', {
    name: 'sold',
    label: 'Sold',
    dataType: 'date',
    fieldId: 'order_date',
    lockFieldId: true,
  });
  expect((await dataset.column('sold'))[0]).toBe(ORDERS[0].order_date);
  await expect(send('PUT', '/fields/order_date', { label: 'x' })).rejects.toThrow('locked');
  await expect(send('DELETE', '/fields/order_date')).rejects.toThrow('locked');
  expect(await send('POST', '/fields-lock', { fieldIds: ['order_date'], lock: false })).toEqual({
    locked: 1,
    fields: ['order_date'],
  });
  await expect(send('DELETE', '/fields/order_date')).rejects.toThrow('used by the field "sold"');
  await expect(send('DELETE', '/fields/_snapshots')).rejects.toThrow('reserved');
  await send('POST', '/filters', { name: 'West', criteria: { region: 'West' }, public: true });
  await expect(send('DELETE', '/fields/region')).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining('"West"'),
  });

  await send('DELETE', '/fields/customer');
  await send('POST', '/refresh');
  expect([await dataset.rows({ q: 'acme' }), (await dataset.rows())[0].customer]).toEqual([[], undefined]);
  expect(await send('POST', '/_syncFields')).toMatchObject({ added: 1, updated: 0, removed: 0 });
  expect(
    await project.graphql(`{ datasetField(id: "${dataset.id}", name: "cost") { label dataType } }`),
  ).toEqual({ datasetField: { label: 'Spent', dataType: 'string' } });
});

test('a point is taken in each of its three forms', async () => {
  const dataset = await newDataset(project, {});
  await dataset.send('POST', '/fields', { name: 'at', label: 'At', dataType: 'geo_point' });
  await dataset.send('POST', '/data', [
    { at: '59.9,10.7' },
    { at: [10.7, 59.9] },
    { at: { lat: 59.9, lon: 10.7 } },
  ]);
  expect(await dataset.column('at')).toEqual(Array(3).fill({ lat: 59.9, lon: 10.7 }));
  await expect(dataset.send('POST', '/data', { at: '91,0' })).rejects.toThrow('not a geo_point');
});

test.each([
  ["7 / 2 + ':' + 7.0 / 2 + ':' + doc['cost'].value / 16", '3:3.5:562.5'],
  [
    "def name = doc['customer.keyword'].value; return name.substring(0, 4).toUpperCase() + name.length();",
    'ACME9',
  ],
  ["doc['region'].size() == 0 ? 'none' : \"it's \" + doc['order_date'].value.year", "it's 2024"],
  ["if (doc['cost'].value < 0) return 'x'; (int) Math.sqrt(doc['cost'].value) + Math.max(1, -2)", '95'],
  ["'\\'; DROP TABLE x; --'", "'; DROP TABLE x; --"],
])('%s gives %s', async (script, value) => {
  await calculate(orders, 'result', script);
  const [first] = await orders.column('result');
  await orders.send('DELETE', '/fields/result');
  expect(first).toBe(value);
});

test.each([
  ["doc['cost'].value + Runtime.getRuntime()", 21],
  ['while (true) {}', 1],
  ["doc['nothing'].value", 5],
  ["doc['region'].value * 2", 21],
  ["doc['cost'].value.getClass()", 19],
  ['1 +', 4],
  ['('.repeat(100), 40],
])('%s is refused at position %i', async (script, position) => {
  await expect(calculate(orders, 'bad', script)).rejects.toMatchObject({
    status: 400,
    message: expect.stringContaining(`position ${position} `),
  });
});

test('a field cannot be calculated from itself', async () => {
  await calculate(orders, 'a', "doc['region'].value");
  await calculate(orders, 'b', "doc['a'].value");
  await expect(orders.send('PUT', '/fields/a', { script: "doc['b'].value" })).rejects.toThrow('from itself');
});
