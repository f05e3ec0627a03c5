import { apiOf, newProject } from '@braid/testing';

let project;
const rest = (method, path, body, headers) => project.rest(method, `/api/rest/${path}`, body, headers);
const problem = (status, type) => ({
  status,
  headers: { 'content-type': expect.stringContaining('application/problem+json') },
  body: {
    type: `/errors/${type}`,
    status,
    title: expect.any(String),
    detail: expect.any(String),
    instance: expect.any(String),
  },
});

beforeAll(async () => {
  project = await newProject();
  await project.sql(`
    CREATE TABLE school (id int PRIMARY KEY, name text); INSERT INTO school VALUES (1, 'North'), (2, 'South');
    CREATE TABLE students (id int PRIMARY KEY, school_id int REFERENCES school, first_name text, age int, joined date, sort int);
    INSERT INTO students VALUES (1, 1, 'Ada', 20, current_date, 3), (2, 1, 'Bo, Jr.', 25, current_date - 1, 2),
      (3, 2, '', 30, current_date - 40, 1), (4, NULL, NULL, NULL, NULL, NULL);
    CREATE VIEW adults AS SELECT id FROM students;
    CREATE TABLE pairs (a int, b int, PRIMARY KEY (a, b));
    CREATE TABLE notes (id serial PRIMARY KEY, school_id int REFERENCES school, title text NOT NULL UNIQUE, stars int CHECK (stars < 6), big bigint, meta jsonb)`);
});

test.each([
  ['age=equals.20', '1'],
  ['age=not_equals.20', '2,3,4'],
  ['age=gt.20&age=lte.30', '2,3'],
  ['first_name=contains.o, J', '2'],
  ['firstName=starts_with.A', '1'],
  ['first_name=ends_with.r.', '2'],
  ['first_name=in.(Ada,"Bo, Jr.")', '1,2'],
  ['id=not_in.(1,2)', '3,4'],
  ['age=between.21,30', '2,3'],
  ['first_name=is_empty.true', '3,4'],
  ['first_name=is_not_empty', '1,2'],
  ['joined=today', '1'],
  ['joined=yesterday', '2'],
  ['joined=this_week&id=not_equals.2', '1'],
  ['joined=this_month&id=not_equals.2', '1'],
  ['joined=last_days.7', '1,2'],
  ['joined=last_weeks.6', '1,2,3'],
  ['joined=last_months.1', '1,2'],
  ['or=(age.between.19,21,and(age.gt.21,school.name.equals.South))', '1,3'],
  ['not=(id.in.(1,2))', '3,4'],
  ['school.name=equals.North', '1,2'],
  ['col.sort=lt.3&sort=sort', '3,2'],
  ['sort=-school.name,-age&limit=2&offset=1', '3,2'],
  ["first_name=equals.' OR true --", ''],
])('?%s', async (query, ids) => {
  const { body } = await rest('GET', `students?${query}`);
  expect(body.data?.map(({ id }) => id).join() ?? body).toBe(ids);
});

test('a list has its pagination, and a total when that is preferred', async () => {
  expect((await rest('GET', 'school')).body).toEqual({
    data: [
      { id: 1, name: 'North' },
      { id: 2, name: 'South' },
    ],
    meta: { pagination: { limit: 100, offset: 0, hasNextPage: false, hasPreviousPage: false } },
  });
  for (const prefer of ['count=exact', 'count=estimated']) {
    const { body } = await rest('GET', 'students?limit=1&offset=1', undefined, { prefer });
    expect(body.meta.pagination).toEqual({
      limit: 1,
      offset: 1,
      hasNextPage: true,
      hasPreviousPage: true,
      total: 4,
    });
  }
});

test('the URL may name the project', async () => {
  const { body } = await apiOf(project.url).rest('GET', `/api/rest/school/1?project_id=${project.projectId}`);
  expect(body).toEqual({ data: { id: 1, name: 'North' } });
});

test('select reaches relations, and _query reads from JSON', async () => {
  expect((await rest('GET', 'students/1?select=first_name,school.name,school(students(id))')).body).toEqual({
    data: { first_name: 'Ada', school: { name: 'North', students: [{ id: 1 }, { id: 2 }] } },
  });
  const filter = { or: [{ age: { between: [19, 21] } }, { school: { name: 'South' } }] };
  const { status, body } = await rest('POST', 'students/_query', { filter, select: ['id'], sort: '-id' });
  expect([status, body.data]).toEqual([200, [{ id: 3 }, { id: 1 }]]);
});

test('a row is created, merge-patched and deleted', async () => {
  const created = await rest('POST', 'notes', {
    title: 'one',
    big: '9007199254740993',
    meta: { a: { b: 1, c: 2 }, d: 3, e: 4 },
  });
  expect(created).toMatchObject({
    status: 201,
    body: { data: { title: 'one', big: '9007199254740993', stars: null } },
  });
  const path = `notes/${created.body.data.id}`;
  expect(created.headers.location).toBe(`/api/rest/${path}`);

  const patch = { big: null, meta: { a: { b: null, z: [1] }, d: null, e: { f: 5 } } };
  const patched = await rest('PATCH', path, patch, { 'content-type': 'application/merge-patch+json' });
  expect(patched.body.data).toMatchObject({ title: 'one', big: null });
  expect(patched.body.data.meta).toEqual({ a: { c: 2, z: [1] }, e: { f: 5 } });
  expect(await rest('DELETE', path)).toMatchObject({ status: 204, body: '' });
  for (const method of ['GET', 'DELETE'])
    expect(await rest(method, path)).toMatchObject(problem(404, 'item-not-found'));

  const minimal = await rest('POST', 'notes', { title: 'taken' }, { prefer: 'return=minimal' });
  expect(minimal).toMatchObject({
    status: 201,
    body: '',
    headers: { location: expect.stringMatching(/notes\/\d+$/) },
  });
});

test.each([
  ['GET', 'nothing', undefined, 404, 'table-not-found'],
  ['GET', 'pairs/1', undefined, 404, 'not-found'],
  ['GET', 'students?height=gt.1', undefined, 400, 'bad-request'],
  ['GET', 'students?age=20', undefined, 400, 'bad-request'],
  ['GET', 'students?or=(age.gt.1', undefined, 400, 'bad-request'],
  ['GET', 'students?limit=-1', undefined, 400, 'bad-request'],
  ['GET', 'students?limit=10001', undefined, 400, 'complexity-limit'],
  ['GET', 'students?age=gt.old', undefined, 422, 'validation-failed', 'age'],
  ['POST', 'adults', { id: 1 }, 405, 'view-is-readonly'],
  ['POST', 'notes', { title: 'taken' }, 409, 'unique-constraint', 'title'],
  ['POST', 'notes', {}, 422, 'not-null-constraint', 'title'],
  ['POST', 'notes', { title: 'x', school_id: 9 }, 422, 'foreign-key-constraint', 'school_id'],
  ['POST', 'notes', { title: 'x', stars: 9 }, 422, 'check-constraint', 'stars'],
  ['POST', 'notes', { title: { a: 1 } }, 422, 'validation-failed', 'title'],
  ['POST', 'notes', { title: 'x', big: 2 ** 60 }, 422, 'validation-failed', 'big'],
  ['POST', 'notes', { titel: 'x' }, 422, 'validation-failed', 'titel'],
  ['POST', 'notes/_bulk', Array(101).fill({}), 422, 'validation-failed', 'rows'],
  ['DELETE', 'notes/_bulk', {}, 422, 'validation-failed'],
])('%s %s %j is a problem', async (...row) => {
  const [method, path, body, status, type, field] = row;
  const reply = await rest(method, path, body);
  expect(reply).toMatchObject(problem(status, type));
  if (field)
    expect(reply.body.errors).toMatchObject([
      { field, rule: expect.any(String), message: expect.any(String) },
    ]);
});

test('bulk is all or nothing, unless best effort is asked for', async () => {
  const rows = [{ title: 'b1' }, { title: 'b1' }, { title: 'b2' }];
  const titles = async () =>
    (await rest('GET', 'notes?title=starts_with.b')).body.data.map(({ title }) => title);
  const refused = await rest('POST', 'notes/_bulk', { data: rows });
  expect(refused).toMatchObject({
    status: 422,
    body: { errors: [{ index: 1, field: 'title', rule: 'unique' }] },
  });
  expect(await titles()).toEqual([]);

  const partial = await rest('POST', 'notes/_bulk?mode=BEST_EFFORT', rows);
  expect(partial).toMatchObject({
    status: 207,
    body: { errors: [{ index: 1 }], meta: { succeeded: 2, failed: 1 } },
  });
  expect(
    (await rest('POST', 'notes/_bulk', { data: [{ title: 'b3' }], transactionMode: 'BEST_EFFORT' })).status,
  ).toBe(201);
  expect((await rest('DELETE', 'notes/_bulk', { ids: [partial.body.data[0].id] })).body).toEqual({
    data: { count: 1 },
  });
  expect((await rest('DELETE', 'notes/_bulk?title=equals.b2')).body).toEqual({ data: { count: 1 } });
  expect(await titles()).toEqual(['b3']);
});

test('an Idempotency-Key does the work once, and replays successes and refusals', async () => {
  const post = (key, body) => rest('POST', 'notes', body, { 'idempotency-key': key });
  const racing = await Promise.all([1, 2, 3, 4].map(() => post('k1', { title: 'once' })));
  expect(racing.filter(({ status, body }) => status !== 201 && body.type !== '/errors/conflict')).toEqual([]);
  const { body, headers } = racing.find(({ status }) => status === 201);
  expect(await post('k1', { title: 'once' })).toMatchObject({
    status: 201,
    body,
    headers: { location: headers.location, 'idempotent-replayed': 'true' },
  });
  expect(await post('k1', { title: 'other' })).toMatchObject(problem(422, 'validation-failed'));

  expect((await post('k2', { title: 'once' })).status).toBe(409);
  await project.sql("DELETE FROM notes WHERE title = 'once'");
  expect(await post('k2', { title: 'once' })).toMatchObject(problem(409, 'unique-constraint'));
});
