import { newMember, newProject } from '@braid/testing';
import { newDataset, ORDERS } from '../../datasets.fixture.js';

let project, orders, regions;
beforeAll(async () => {
  project = await newProject();
  orders = await newDataset(project, { data: ORDERS });
  regions = await newDataset(project, {
    id: 'regions',
    data: [
      { code: 'West', boss: 'Ann' },
      { code: 'North', boss: 'Bo' },
    ],
  });
});
const join = { type: 'join', datasetId: 'regions', leftField: 'region', rightField: 'code' };
const transform = (expression) => ({ type: 'transform', field: 'result', expression });

test.each([
  [
    {
      type: 'filter',
      criteria: { $or: [{ region: { $ne: 'West' } }, { order_date: { $gte: '2024-03-01' } }] },
    },
    'order_id',
    ['A-2', 'A-3', 'A-4'],
  ],
  [transform('UPPER(region)'), 'result', ['WEST', 'EAST', 'WEST', null]],
  [transform('ROUND(cost / revenue, 1)'), 'result', [0.8, 0.2, null, null]],
  [
    transform('CASE WHEN region IS NULL THEN -1 WHEN NOT cost > 100 THEN 0 ELSE YEAR(order_date) END'),
    'result',
    [2024, 2024, 0, -1],
  ],
  [transform('(NOW() - order_date) / 86400000 > 300'), 'result', [true, true, true, null]],
  [
    {
      type: 'aggregate',
      groupBy: ['region'],
      aggregations: [{ field: 'cost', function: 'avg', alias: 'mean' }],
    },
    'mean',
    [4505, 500, 1],
  ],
  [{ type: 'sort', field: 'revenue', order: 'asc' }, 'order_id', ['A-3', 'A-2', 'A-1', 'A-4']],
  [{ type: 'limit', count: 2, offset: 1 }, 'order_id', ['A-2', 'A-3']],
  [{ type: 'deduplicate', fields: ['region'], keepFirst: false }, 'order_id', ['A-2', 'A-3', 'A-4']],
  [{ ...join, joinType: 'left', fields: ['boss'] }, 'boss', ['Ann', null, 'Ann', null]],
  [{ ...join, joinType: 'outer' }, 'region', ['West', 'East', 'West', null, 'North']],
  [{ type: 'union', datasetId: 'regions' }, 'boss', [null, null, null, null, 'Ann', 'Bo']],
])('%j', async (step, name, values) => {
  await orders.send('PUT', '/flow', [step]);
  expect(await orders.column(name, { flowIndex: 0 })).toEqual(values);
});

test('a flow is edited by step, runs at a refresh and on new rows, and can be removed', async () => {
  const dataset = await newDataset(project, { data: ORDERS });
  const { send } = dataset;
  const total = {
    type: 'aggregate',
    groupBy: ['region'],
    aggregations: [{ field: 'cost', function: 'sum', alias: 'total' }],
  };
  await send('PUT', '/flow', { flow: [{ type: 'limit', count: 1 }, total] });
  expect(await send('POST', '/flow', { type: 'sort', field: 'total' })).toEqual({
    type: 'sort',
    field: 'total',
    index: 2,
  });
  await send('PUT', '/flow/2', { type: 'sort', field: 'total', order: 'desc', index: 9 });
  await send('DELETE', '/flow/0');
  expect((await send('GET', '/flow')).flow).toEqual([{ ...total, index: 0 }, await send('GET', '/flow/1')]);
  await expect(send('GET', '/flow/2')).rejects.toMatchObject({ status: 404 });
  await expect(send('POST', '/flow', transform('cost * 2'))).rejects.toThrow(
    'Step 2 (transform): At position 1',
  );
  expect(await dataset.rows()).toEqual(ORDERS);

  expect(await send('POST', '/refresh')).toMatchObject({ records: 3 });
  await send('POST', '/data', { region: 'East', cost: 9000 });
  expect((await dataset.rows())[0]).toEqual({ region: 'East', total: 9500 });
  await send('DELETE', '/flow');
  expect((await dataset.rows()).slice(0, 4)).toEqual(ORDERS);
});

test('fields that a flow hides come back with their settings, and a deleted one stays away', async () => {
  const { send } = await newDataset(project, { data: ORDERS });
  await send('PUT', '/fields/cost', { label: 'What we paid', format: { type: 'currency' }, visible: false });
  await send('DELETE', '/fields/customer');
  const fields = async () => (await send('GET', '/fields'))._embedded['inf:field'];
  const before = await fields();

  const aggregations = [{ field: 'cost', function: 'sum', alias: 'total' }];
  await send('PUT', '/flow', [{ type: 'aggregate', groupBy: ['region'], aggregations }]);
  await send('POST', '/refresh');
  await send('POST', '/data', { region: 'East', cost: 1 });
  expect((await fields()).map(({ name }) => name)).toEqual(['region', 'total']);
  await send('DELETE', '/flow');
  expect(await fields()).toEqual(before);
});

test('a join needs the right to read the other dataset, each time that it runs', async () => {
  const ann = await newMember(project);
  const dataset = await newDataset(ann, { data: ORDERS });
  await expect(dataset.send('PUT', '/flow', [join])).rejects.toMatchObject({ status: 404 });
  await regions.send('PUT', `/shares/${ann.username}`, { accessLevel: 1 });
  await dataset.send('PUT', '/flow', [join]);
  await dataset.send('POST', '/refresh');
  await regions.send('DELETE', `/shares/${ann.username}`);
  await expect(dataset.send('POST', '/refresh')).rejects.toMatchObject({ status: 404 });
  await expect(dataset.rows({ flowIndex: 0 })).rejects.toMatchObject({ status: 404 });
  expect(await dataset.column('boss')).toEqual(['Ann', 'Ann']);
});
