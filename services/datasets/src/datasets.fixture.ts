import { headersOf, upload } from '@braid/testing';

let count = 0;

/** The body of a reply that succeeded. Otherwise it throws the message, with the status. */
export async function ok(sent) {
  const { status, body } = await sent;
  if (status >= 300) throw Object.assign(new Error(body.message), { status });
  return body;
}

/** Creates a dataset, and gives short ways to call its routes. */
export async function newDataset(api, definition) {
  const id = `dataset-${++count}`;
  return datasetAt(api, await ok(api.rest('POST', '/api/datasets', { id, name: id, ...definition })));
}

export function datasetAt(api, created) {
  const path = `/api/datasets/${created.id}`;
  const send = (method, rest = '', body = undefined) => ok(api.rest(method, path + rest, body));
  const rows = async (query = {}) =>
    (await send('GET', `/data?${new URLSearchParams({ limit: 10_000, ...query })}`))._embedded['inf:record'];
  return {
    ...created,
    path,
    send,
    rows,
    column: async (name, query) => (await rows(query)).map((row) => row[name]),
    search: (body) => send('POST', '/_search', body),
    types: async () =>
      Object.fromEntries(
        (await send('GET', '/fields'))._embedded['inf:field'].map(({ name, dataType }) => [name, dataType]),
      ),
  };
}

export async function importFile(api, filename, content, uploadOptions) {
  return newDataset(api, { upload: await upload(api, filename, content), uploadOptions });
}

export const ORDERS = [
  {
    order_id: 'A-1',
    customer: 'Acme Corp',
    region: 'West',
    revenue: 12_000,
    cost: 9000,
    order_date: '2024-01-15T10:30:00Z',
  },
  {
    order_id: 'A-2',
    customer: "O'Brien & Acme",
    region: 'East',
    revenue: 2500.5,
    cost: 500,
    order_date: '2024-01-31T23:30:00Z',
  },
  {
    order_id: 'A-3',
    customer: 'TechStart',
    region: 'West',
    revenue: 0,
    cost: 10,
    order_date: '2024-03-02T00:00:00Z',
  },
  { order_id: 'A-4', customer: 'Globex', region: null, revenue: null, cost: 1, order_date: null },
];

/** As `ok(api.rest(...))`, but a string such as `#812345678901234567` is sent as that number, with all of its digits. */
export async function sendNumbers(api, method, path, body) {
  const response = await fetch(api.url + path, {
    method,
    headers: { 'content-type': 'application/json', ...headersOf(api) },
    body: JSON.stringify(body).replace(/"#(-?\d[\d.e]*)"/g, '$1'),
  });
  return ok({ status: response.status, body: await response.json() });
}
