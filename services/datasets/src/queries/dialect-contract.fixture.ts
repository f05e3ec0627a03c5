import { eventually, headersOf, newProject } from '@braid/testing';
import { datasetAt, newDataset, ok, sendNumbers } from '../datasets.fixture.js';
import { connectionAt, newDatasource, newQuery } from './queries.fixture.js';

const SHOP = [
  'CREATE TABLE customers (id int PRIMARY KEY, name varchar(50))',
  `CREATE TABLE orders (id int PRIMARY KEY, customer_id int, region varchar(10), amount decimal(10, 2), placed date,
     FOREIGN KEY (customer_id) REFERENCES customers (id))`,
  "INSERT INTO customers VALUES (1, 'Acme 100%'), (2, 'Zoë')",
  `INSERT INTO orders VALUES (1, 1, 'West', 10.50, '2023-12-31'), (2, 1, 'West', 20, '2024-01-15'),
     (3, 2, 'East', 5, '2024-02-01'), (4, NULL, NULL, NULL, NULL)`,
];

/** What must hold on every kind of database. `dialect` has the SQL that differs. */
export function describeDialect(openDatabase, dialect) {
  let project, shop, connection;
  beforeAll(async () => {
    project = await newProject();
    connection = connectionAt(await openDatabase());
    shop = await newDatasource(project, connection);
    for (const sql of [...SHOP, ...dialect.setUp]) await shop.send('POST', '/_sql', { sql });
  });
  const inSql = (sql, more) => newQuery(project, { datasourceId: shop.id, payload: { sql }, ...more });
  const running = async () => (await shop.send('POST', '/_query', { sql: dialect.sleepers })).rowCount;

  test('a datasource is tested and discovered, and its password is never read back', async () => {
    expect(JSON.stringify([shop, await ok(project.rest('GET', '/api/datasources'))])).not.toContain(
      'password',
    );
    expect(await shop.send('POST', '/_test')).toMatchObject({ success: true });
    const wrong = await newDatasource(project, { ...connection, password: 'wrong' });
    expect(await wrong.send('POST', '/_test')).toEqual({
      success: false,
      code: 'UPSTREAM_FAILED',
      message: expect.stringMatching(/password/),
    });
    await expect(wrong.send('POST', '/_query', { query: 'SELECT 1' })).rejects.toMatchObject({ status: 502 });
    await expect(wrong.send('PUT', '', { host: 'localhost' })).rejects.toThrow('password: Give it again');
    await wrong.send('PUT', '', { password: connection.password });
    expect(
      await wrong.send('POST', '/_query', { query: 'SELECT id FROM orders ORDER BY id', limit: 1 }),
    ).toMatchObject({ rows: [{ id: 1 }], truncated: true });
    await wrong.send('DELETE');

    const [{ mappings }] = (await shop.send('GET', '/discover')).schemas;
    expect(mappings.find(({ id }) => id === 'orders').fields[1]).toMatchObject({
      id: 'customer_id',
      references: { mappingId: 'customers', fieldId: 'id' },
    });
  });

  test('a parameter past 2^53 is bound with all of its digits', async () => {
    const big = '#9007199254740993';
    const found = [{ big: '9007199254740993' }];
    const rowsAt = async (path, body) => (await sendNumbers(project, 'POST', path, body)).rows;
    const sql = 'SELECT big FROM samples WHERE big + 0 = :big';
    const positional = sql.replace(':big', connection.type.startsWith('postgres') ? '$1' : '?');

    for (const [text, wrap] of [
      [positional, (value) => [value]],
      [sql, (value) => ({ big: value })],
    ]) {
      expect(await rowsAt(`${shop.path}/_query`, { sql: text, params: wrap(big) })).toEqual(found);
      expect(await rowsAt(`${shop.path}/_query`, { sql: text, params: wrap('#9007199254740992') })).toEqual(
        [],
      );
    }
    const query = await inSql(sql);
    expect(await rowsAt(`${query.path}/_execute`, { params: { big } })).toEqual(found);
    expect((await query.send('GET', '/sample?params={"big":9007199254740993}')).rows).toEqual(found);
    const literal = `{ executeQuery(id: "${query.id}", params: { big: 9007199254740993 }) { rows } }`;
    expect(await project.graphql(literal)).toEqual({ executeQuery: { rows: found } });
    const stored = { id: 'by-big', name: 'By big', datasourceId: shop.id, query: sql, params: { big } };
    const dataset = datasetAt(project, await sendNumbers(project, 'POST', '/api/datasets', stored));
    expect(await dataset.rows()).toEqual(found);
    await dataset.send('DELETE');
  });

  test('values arrive unchanged, in a reply and in a dataset', async () => {
    const query = await inSql('SELECT * FROM samples');
    const row = {
      big: '9007199254740993',
      exact: '12345678901234567890.1234567890',
      ratio: 0.1,
      day: '2024-02-29',
      wall: '2024-03-10T02:30:00.123456',
      instant: '2024-06-01T10:00:00Z',
      doc: { n: '9007199254740993', list: [1] },
      bytes: 'AP8=',
      note: 'a "b",\n😀',
      blank: '',
      nothing: null,
    };
    expect(await query.rows()).toEqual([row]);
    expect(await datasetAt(project, await query.send('POST', '/_run')).rows()).toEqual([
      { ...row, wall: `${row.wall}Z` },
    ]);
  });

  test('parameters are typed, checked and bound, and what only looks like one is left alone', async () => {
    const inputs = {
      since: { type: 'date', default: '2024-01-01' },
      region: { type: 'string', options: ['West', 'East', "x' OR '1'='1"] },
      rows: { type: 'number', required: true },
    };
    const query = await inSql(
      `SELECT id, ${dialect.lookalikes} AS text /* :no */ FROM orders -- {{no}}
       WHERE placed >= {{ since }} AND (:region IS NULL OR region IN (:region)) ORDER BY id LIMIT :rows;`,
      { inputs },
    );
    const text = ':a{{b}}:c';
    expect(await query.rows({ rows: 5 })).toEqual([
      { id: 2, text },
      { id: 3, text },
    ]);
    expect(await query.rows({ rows: '1', since: '2023-01-01', region: 'West' })).toEqual([{ id: 1, text }]);
    expect(await query.rows({ rows: 5, region: "x' OR '1'='1" })).toEqual([]);
    for (const [parameters, message] of [
      [{}, '"rows" is required'],
      [{ rows: '1; DROP TABLE orders' }, 'must be a number'],
      [{ rows: 1, since: '2024-02-30' }, 'must be a date'],
      [{ rows: 1, region: 'North' }, 'must be one of'],
      [{ rows: 1, regoin: 'West' }, 'no parameter "regoin"'],
    ])
      await expect(query.rows(parameters)).rejects.toMatchObject({
        status: 400,
        message: expect.stringContaining(message),
      });
    expect((await query.send('GET', '/query-string?region=East')).queryString).toMatch(
      /placed >= '2024-01-01' AND \('East' IS NULL.*LIMIT :rows/,
    );
    expect((await query.send('GET', '/input-templates')).suggested.map(({ name }) => name)).toEqual([
      'since',
      'region',
      'rows',
    ]);
  });

  test('a query only reads, as one statement', async () => {
    for (const sql of ['DELETE FROM orders', 'SELECT 1; DELETE FROM orders', ...dialect.writes])
      await expect(inSql(sql).then((query) => query.rows())).rejects.toMatchObject({ status: 400 });
    expect(
      (
        await shop.send('POST', '/_query', {
          sql: 'SELECT count(*) AS n FROM orders WHERE id > :id',
          params: { id: 0 },
        })
      ).rows,
    ).toEqual([{ n: 4 }]);
  });

  test('a query stops in the database at its timeout, and when its caller leaves', async () => {
    const query = await inSql(dialect.sleep, { settings: { timeout: 200 } });
    await expect(query.rows()).rejects.toMatchObject({ status: 504 });
    await eventually(async () => expect(await running()).toBe(0), 5000);

    await query.send('POST', '/settings/_restore');
    const leaving = new AbortController();
    const send = (path, body) =>
      fetch(project.url + path, {
        method: 'POST',
        headers: { ...headersOf(project), 'content-type': 'application/json' },
        body: JSON.stringify(body),
        signal: leaving.signal,
      }).catch(() => undefined);
    const sent = [
      send(`${query.path}/_execute`, {}),
      send('/graphql', { query: `{ executeQuery(id: "${query.id}") { rowCount } }` }),
    ];
    await eventually(async () => expect(await running()).toBe(2));
    leaving.abort();
    await Promise.all(sent);
    await eventually(async () => expect(await running()).toBe(0), 5000);
  });

  test('many callers share five connections', async () => {
    const sent = Array.from({ length: 20 }, () => shop.send('POST', '/_query', { sql: dialect.sessionId }));
    expect(new Set((await Promise.all(sent)).map(({ rows }) => rows[0].id)).size).toBeLessThanOrEqual(5);
  });

  test('i5-QL joins, filters, aggregates and sorts', async () => {
    const payload = {
      source: { datasourceId: 'shop', schemaId: null, mappingId: 'orders' },
      linkRefs: [{ id: 'link_1', mappingId: 'customers' }],
      fields: [
        { id: 'customer', fieldId: 'name', name: 'Customer', type: 'field', linkRef: 'link_1' },
        { id: 'amount', fieldId: 'amount' },
      ],
      filters: [
        { field: 'placed', operator: '>=', value: { param: 'since' } },
        { field: 'customer', operator: 'contains', value: { param: 'text' } },
        { field: 'total', operator: 'between', value: [1, 100] },
      ],
      aggregations: [{ field: 'amount', function: 'sum', alias: 'total' }],
      sorts: [{ field: 'total', direction: 'desc' }],
    };
    const query = await newQuery(project, {
      language: 'i5-ql',
      payload,
      inputs: { since: { type: 'date' }, text: {} },
    });
    expect(await query.rows()).toEqual([
      { customer: 'Acme 100%', total: '30.50' },
      { customer: 'Zoë', total: '5.00' },
    ]);
    expect(await query.rows({ since: '2024-01-01', text: '%' })).toEqual([
      { customer: 'Acme 100%', total: '20.00' },
    ]);
    expect((await query.send('GET', '/fields'))._embedded['inf:payload-field']).toMatchObject([
      { _field: { id: `${shop.id}:customers:name`, type: 'string', datasource: { slug: 'shop' } } },
      { _field: { mappingId: 'orders', type: 'number' } },
    ]);
    await query.send('PUT', '', {
      payload: { source: payload.source, fields: [{ id: 'x', fieldId: 'id" `, 1 --' }] },
    });
    await expect(query.rows()).rejects.toThrow(/column.*id" `, 1 --/);
    await query.send('DELETE', '/fields');
    expect(await query.rows()).toHaveLength(4);
  });

  test('a flow joins two sources, and takes parameters', async () => {
    const query = await newQuery(project, {
      language: 'flow',
      flow: [
        { type: 'source', datasourceId: shop.id, query: 'SELECT * FROM orders WHERE id <> :skipped' },
        { type: 'filter', condition: { field: 'amount', operator: '>', value: { param: 'least' } } },
        { type: 'transform', fields: [{ name: 'year', expression: 'YEAR(placed)' }] },
        { type: 'join', query: 'SELECT * FROM customers', leftField: 'customer_id', rightField: 'id' },
        {
          type: 'aggregate',
          groupBy: ['year', 'name'],
          aggregations: [{ field: 'amount', function: 'sum', alias: 'total' }],
        },
      ],
    });
    const params = { skipped: 1, least: 6 };
    const rows = [{ year: 2024, name: 'Acme 100%', total: 20 }];
    expect(await query.rows(params)).toEqual(rows);
    expect(await datasetAt(project, await query.send('POST', '/_create-dataset', { params })).rows()).toEqual(
      rows,
    );
  });

  test('a dataset with SQL of its own is refreshed and linked, and a failure leaves its rows', async () => {
    const dataset = await newDataset(project, {
      datasourceId: 'shop',
      query: 'SELECT id AS order_id, amount * 2 AS twice FROM orders WHERE placed >= {{since}} ORDER BY id',
      params: [{ name: 'since', dataType: 'date', defaultValue: '2024-01-01', required: true }],
    });
    expect(dataset).toMatchObject({
      type: 'datasource',
      records: 2,
      _embedded: { 'inf:datasource': { name: 'Shop' } },
    });
    expect(await ok(project.rest('GET', dataset._links['inf:query'].href))).toMatchObject({
      language: 'sql',
    });
    expect(await dataset.send('POST', '/_link-fields')).toEqual({
      linked: 1,
      fields: [{ name: 'order_id', sourceField: 'orders.id', sourceTable: 'orders' }],
    });
    await dataset.send('POST', '/refresh', { params: { since: '2024-02-01' } });
    await dataset.send('PUT', '', { query: 'SELECT * FROM gone' });
    await expect(dataset.send('POST', '/refresh')).rejects.toThrow('gone');
    expect(await dataset.rows()).toEqual([{ order_id: 3, twice: 10 }]);

    await dataset.send('PATCH', '', [{ op: 'replace', path: '/query', value: dialect.manyRows }]);
    expect(await dataset.send('POST', '/refresh')).toMatchObject({ records: 6000 });
    expect(await (await inSql(dialect.manyRows)).send('GET', '/sample')).toMatchObject({
      rowCount: 50,
      truncated: true,
    });
    expect(await ok(project.rest('GET', '/api/datasets?datasource=shop&type=datasource'))).toMatchObject({
      total: 1,
      aggs: { datasource: [{ label: 'Shop' }] },
    });
  });
}
