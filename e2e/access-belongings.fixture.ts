import { deployedApp, newMember, projectOf, apiOf, newProject } from '@braid/testing';

/** Query results and an app, as a release stored them whose shares were copies and whose manifests lent nothing. */
export async function storeAccess(url) {
  const project = await newProject(url);
  const post = async (path, body) => (await project.rest('POST', path, body)).body;
  const share = (path, { username }, accessLevel) =>
    project.rest('PUT', `${path}/shares/${username}`, { accessLevel });
  const [stays, removed, later, direct] = await Promise.all([1, 2, 3, 4].map(() => newMember(project)));
  const source = await post('/api/datasources', { name: 'Live', type: 'environment' });
  await post('/api/queries', { name: 'Seven', datasourceId: source.id, payload: { sql: 'SELECT 7 AS n' } });

  const query = '/api/queries/seven';
  for (const member of [stays, removed]) await share(query, member, 2);
  const result = await post(`${query}/_create-dataset`, { shared: true });
  await share(`/api/datasets/${result.id}`, direct, 1);
  const runs = await Promise.all(
    [stays, removed].map(async (member) => (await member.rest('POST', `${query}/_run`)).body),
  );
  await project.rest('DELETE', `${query}/shares/${removed.username}`);
  await share(query, later, 1);

  await post('/api/datasets', { id: 'pay', name: 'Pay', data: [{ n: 1 }] });
  const app = await deployedApp(project, { 'informer.yaml': 'access: { datasets: [pay] }' });
  await share(app.path, stays, 1);
  return {
    projectId: project.projectId,
    members: [stays, removed, later, direct],
    result,
    runs,
    appPath: app.path,
  };
}

export async function expectAccess(url, { projectId, members, result, runs, appPath }) {
  const apis = members.map(({ headers }) => apiOf(url, headers));
  const search = async (api, path) => (await api.rest('POST', `${path}/_search`, {})).status;
  expect(await Promise.all(apis.map((api) => search(api, `/api/datasets/${result.id}`)))).toEqual([
    200, 404, 200, 200,
  ]);
  expect(await Promise.all(runs.map(({ id }, index) => search(apis[index], `/api/datasets/${id}`)))).toEqual([
    200, 404,
  ]);

  const project = projectOf(url, projectId);
  const throughApp = () => search(apis[0], `${appPath}/view/api/datasets/pay`);
  expect(await throughApp()).toBe(404);
  expect((await project.rest('GET', `${appPath}/access`)).body.access[0].reason).toContain('Deploy it again');
  await project.rest('POST', `${appPath}/_deploy`);
  expect(await throughApp()).toBe(200);
}
