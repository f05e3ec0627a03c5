import { eventually, newProject, projectOf } from '@braid/testing';

const FILTER = { level: { $gt: 'low' }, tags: { $in: ['x'] }, size: { $gte: 4.5 } };

/** A webhook with a filter, on a table that another inherits from. */
export async function storeFilteredWebhook(url, receiver) {
  const { projectId, ...project } = await newProject(url);
  await project.sql(`CREATE TYPE level AS ENUM ('low', 'mid', 'high');
    CREATE TABLE task (id int, level level, tags text[], size int); CREATE TABLE chore () INHERITS (task)`);
  const webhook = { projectId, environment: 'master', table: 'task', events: ['INSERT'], filter: FILTER };
  await project.rest('POST', '/api/rest/_webhooks', {
    ...webhook,
    url: receiver.url,
    secret: 'secret',
  });
  await project.rest('POST', '/api/datasources', { name: 'Tasks', type: 'environment' });
  return { projectId, receiver };
}

/** A backup does not carry inheritance, so a restored copy has no child to write to. */
export async function expectFilteredWebhook(url, { projectId, receiver }, table) {
  const project = projectOf(url, projectId);
  const before = receiver.received.length;
  await project.sql(`INSERT INTO ${table} VALUES (1, 'low', '{x}', 5), (2, 'high', '{x,y}', 5)`);
  await eventually(() =>
    expect(receiver.received.slice(before).map(({ body }) => JSON.parse(body).record.id)).toEqual([2]),
  );
  const { body } = await project.rest('POST', '/api/datasources/tasks/_query', {
    sql: 'SELECT id FROM task',
  });
  expect(body.rows).toHaveLength(2);
}
