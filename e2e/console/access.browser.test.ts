import { deployedApp, newMember, newPartner, projectOf, startBraid } from '@braid/testing';
import { launchChromium } from '../chromium.fixture.js';
import { openConsole } from './console.fixture.js';

let braid, browser, project, ada;
beforeAll(async () => {
  [braid, browser] = await Promise.all([startBraid(), launchChromium()]);
  project = projectOf(braid.url, 'default');
  await project.sql('CREATE TABLE cake (id int PRIMARY KEY); INSERT INTO cake VALUES (1), (2)');
  await newMember(project, { username: 'ada', role: 'admin' });
  ada = await openConsole(browser, braid.url);
  await ada.signIn('ada');
});
afterEach(() => expect(ada.faults.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser.close(), braid.dispose()]));

test('deleting a member lists their OAuth clients, and asks what becomes of them', async () => {
  const bob = await newMember(project, { username: 'bob' });
  await bob.graphql('mutation { createOAuthClient(input: { name: "Nightly sync" }) { id } }');
  await ada.page.goto('/project/members');
  await ada.press('Delete');
  await ada.sees('Nightly sync');
  await ada.inspect('delete-member');
  await ada.fill({ 'Their OAuth clients': 'Delete them' });
  await ada.press('Delete');
  await ada.dialog.waitFor({ state: 'detached' });
  expect(await project.graphql('{ oauthClients { name } }')).toEqual({ oauthClients: [] });
});

test('a grant keeps its fixed variables, and warns once they are cleared', async () => {
  const partner = await newPartner(project);
  const CAKE = 'query Cake($id: Int!) { cakeRow(id: $id) { id } }';
  await ada.page.goto(`/partners/bundle/${await partner.approve([CAKE], { variables: { id: 1 } })}`);
  await ada.submit('Grant', { Client: 'Acme' }, 'Grant');
  expect(await partner.graphql(CAKE, { id: 2 })).toEqual({ cakeRow: { id: 1 } });

  await ada.press('Grant');
  await ada.dialog.waitFor();
  await ada.fill({ Client: 'Acme', 'Variables to clear': '$id' });
  await ada.press('Grant');
  await ada.dialog.getByText('Cake reaches cakeRow with no fixed variable').waitFor();
  await ada.inspect('grant-warning');
  expect(await partner.graphql(CAKE, { id: 2 })).toEqual({ cakeRow: { id: 2 } });
});

test("a query's result is shared with its readers, who find it under the query", async () => {
  const { body: source } = await project.rest('POST', '/api/datasources', {
    name: 'Live',
    type: 'environment',
  });
  const definition = { name: 'Cakes', datasourceId: source.id, payload: { sql: 'SELECT * FROM cake' } };
  const { body: query } = await project.rest('POST', '/api/queries', definition);
  await ada.page.goto(`/queries/${query.id}`);
  await ada.submit('Save as a dataset', { Name: 'All cakes', 'Share it with': true }, 'Save');

  const cy = await newMember(project, { username: 'cy' });
  await project.rest('PUT', `/api/queries/${query.id}/shares/cy`, { accessLevel: 1 });
  const reader = await openConsole(browser, braid.url);
  await reader.signIn('cy');
  await reader.page.goto(`/queries/${query.id}/results`);
  await reader.sees('All cakes');
  await reader.inspect('query-results');
  expect(reader.faults).toEqual([]);

  await ada.follow('Sharing');
  await ada.sees('Whoever may read its query');
  await ada.inspect('result-sharing');
  await ada.press('Stop following the query');
  await ada.sees('do not reach it');
  expect((await cy.rest('GET', '/api/datasets')).body.total).toBe(0);
});

test("an app's deploys show what is lent, and what is not", async () => {
  await project.rest('POST', '/api/datasets', { id: 'pay', name: 'Pay', data: [{ n: 1 }] });
  await project.rest('POST', '/api/integrations', {
    name: 'crm',
    authType: 'api-key',
    apiBaseUri: 'https://crm.example',
  });
  const app = await deployedApp(project, {
    'informer.yaml': 'access: { datasets: [pay], integrations: [crm] }',
  });
  await ada.page.goto(`/apps/${app.id}/deploys`);
  await ada.sees('Lent by admin');
  await ada.sees('Viewers need their own right');
  await ada.inspect('app-access');
});
