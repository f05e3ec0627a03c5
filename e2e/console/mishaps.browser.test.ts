import { rootCertificates } from 'node:tls';
import { eventually, newMember, newProject } from '@braid/testing';
import { launchChromium } from '../chromium.fixture.js';
import { openConsole } from './console.fixture.js';

// Awkward values, and what changes under an open view.

let browser, project, ada;
beforeAll(async () => {
  [browser, project] = await Promise.all([launchChromium(), newProject()]);
  await newMember(project, { username: 'ada', role: 'admin' });
  ada = await openConsole(browser, project.url);
  await ada.signIn('ada', project.projectId);
  ada.page.on('dialog', (dialog) => dialog.accept());
});
afterEach(() => expect(ada.faults.splice(0)).toEqual([]));
afterAll(() => browser.close());

/** Coming back to the tab reads the view again, once that is a little old. */
const comesBackTo = (text) =>
  eventually(async () => {
    await ada.page.evaluate("dispatchEvent(new Event('visibilitychange'))");
    expect(await ada.page.getByText(text).count()).toBeGreaterThan(0);
  });

async function isRefused(opener, fields, reason) {
  await ada.press(opener);
  await ada.dialog.waitFor();
  await ada.fill(fields);
  await ada.press('Save');
  await ada.sees(reason);
  await ada.press('Cancel');
}

test('awkward values survive an edit, and a dialog stays with its row', async () => {
  await project.sql(`
    CREATE TABLE "Odd Things" (id bigint, at timestamptz, node_name text, facts jsonb, ok boolean DEFAULT true, PRIMARY KEY (id, at));
    INSERT INTO "Odd Things" VALUES (9007199254740993, '2024-03-31 01:02:03.456789Z', 'a', '{"n": 12345678901234567890}')`);
  const rows = () => project.sql('SELECT id, node_name, facts::text, ok FROM "Odd Things" ORDER BY id');
  await ada.page.goto('/environments/master/rows');
  await isRefused('Edit row', { facts: '{"n": 1,}' }, 'facts is not valid JSON');
  await ada.press('Edit row');
  await ada.fill({ node_name: 'b' });
  await project.sql(`UPDATE "Odd Things" SET ok = false; INSERT INTO "Odd Things" VALUES (1, now())`);
  await comesBackTo('2 rows');
  await ada.press('Save');
  await ada.dialog.waitFor({ state: 'detached' });
  await ada.submit('Insert row', { id: '2', at: '2024-01-01', 'ok is null': true }, 'Save');
  expect(await rows()).toEqual([
    { id: '1', node_name: null, facts: null, ok: true },
    { id: '2', node_name: null, facts: null, ok: null },
    { id: '9007199254740993', node_name: 'b', facts: '{"n": 12345678901234567890}', ok: false },
  ]);

  await ada.press('Filter');
  await ada.fill({ Field: 'ok', Value: 'false' });
  expect(await ada.dialog.getByLabel('Condition').locator('option').allInnerTexts()).toEqual([
    'is',
    'is not',
    'is empty',
    'is not empty',
  ]);
  await ada.press('Apply');
  await ada.sees(/^1 row$/);
});

test("a row's JSON is saved as it was typed, and JSON's null is not an empty column", async () => {
  await project.sql(`CREATE TABLE docs (id int PRIMARY KEY, body jsonb, raw json, note text);
    INSERT INTO docs VALUES (1, '{"ref": 812345678901234567, "price": 1.10, "n": 1}', 'null')`);
  const stored = () => project.sql('SELECT body::text, raw::text FROM docs');
  await ada.page.goto('/environments/master/rows?table=docs');
  await ada.press('Edit row');
  expect(await ada.box('raw is null').isChecked()).toBe(false);
  const body = await ada.dialog.getByLabel('body', { exact: true }).inputValue();
  await ada.fill({ body: body.replace('"n": 1', '"n": 2') });
  await ada.press('Save');
  await ada.dialog.waitFor({ state: 'detached' });
  expect(await stored()).toEqual([
    { body: '{"n": 2, "ref": 812345678901234567, "price": 1.10}', raw: 'null' },
  ]);
  await ada.submit('Edit row', { body: 'null', raw: '[1e400]' }, 'Save');
  expect(await stored()).toEqual([{ body: 'null', raw: '[1e400]' }]);
});

test('a policy that lost its last column stays closed, and what opens access is shown before it happens', async () => {
  const columnsOf = async () =>
    (
      await project.graphql(
        `{ tablePolicies(projectId: "${project.projectId}", environmentName: "master") { columns } }`,
      )
    ).tablePolicies;
  await project.policy('docs', 'anonymous', ['READ'], { columns: ['note'] });
  await project.sql('ALTER TABLE docs DROP note');
  await ada.page.goto('/environments/master/policies');
  await ada.submit('Edit', {}, 'Save');
  expect(await columnsOf()).toEqual([{ columns: [] }]);

  await project.branch('open');
  await project.policy('docs', 'anonymous', ['READ'], { environmentName: 'open' });
  await ada.page.goto('/environments/open/merge');
  await ada.sees('every row; no column');
  await ada.sees('every row; every column');
  await ada.sees('0 of 1 change ticked');
  await ada.box('Widens access').check();
  await ada.inspect('merge-widens-access');
  await ada.submit('Merge into master', {}, 'Merge');
  expect(await columnsOf()).toEqual([{ columns: null }]);

  await ada.page.goto('/environments/master/backups');
  await ada.press('Restore');
  await ada.sees('These policies will change');
  await ada.inspect('restore-policies');
  await ada.press('Restore');
  await ada.dialog.waitFor({ state: 'detached' });
  expect(await columnsOf()).toEqual([{ columns: [] }]);
  await project.sql('DROP TABLE docs');
  await ada.page.goto('/environments/master/rows');
});

test('a result says when it hides a column, and a new policy does not replace a narrower one', async () => {
  await ada.follow('SQL');
  await ada.write('SQL', 'SELECT 1 AS id, 2 AS id');
  await ada.press('Run');
  await ada.sees('Several columns are named id');
  await project.policy('Odd Things', 'authenticated', ['READ'], { filter: { ok: true } });
  await ada.follow('Policies');
  await isRefused('New policy', {}, 'Another policy lets authenticated read');
});

test("a merge says what a conflict's side loses, and that a stale review merged nothing", async () => {
  await project.sql('CREATE TABLE notes (id int)');
  await project.branch('tidy');
  await project.sql('DROP TABLE notes; CREATE TABLE early (); CREATE TABLE unready ()', 'tidy');
  await project.sql('ALTER TABLE notes ADD body text');
  await ada.page.goto('/environments/tidy/merge');
  await ada.box('All changes of unready').uncheck();
  await ada.page.getByRole('radio', { name: 'Take tidy' }).check();
  await ada.press('Merge into master');
  await ada.sees('Data in notes will be lost');
  await project.sql('CREATE TABLE late ()', 'tidy');
  await ada.press('Merge');
  await ada.sees('Nothing was merged');
  await ada.inspect('merge-stale');
  await ada.submit('Merge into master', {}, 'Merge');
  await ada.sees('Merged 2 changes');
  expect(await project.diff('tidy')).toMatchObject({
    changes: [{ objectName: 'unready' }],
    conflicts: [{ objectName: 'notes' }],
  });
});

test("a query's draft outlasts another tab, and its dataset gets a snapshot", async () => {
  await project.rest('POST', '/api/datasources', {
    name: 'Live',
    type: 'environment',
    environment: 'master',
  });
  await ada.page.goto('/queries');
  await ada.submit('New query', { Name: 'Double' }, 'Create');
  await ada.write('SQL', 'SELECT 2 * :n AS twice');
  await ada.follow('Parameters');
  await ada.submit('New parameter', { Name: 'n', Type: 'number', Default: '21' }, 'Save');
  await isRefused('New parameter', { Name: 'n' }, '"n" is there already');
  await ada.follow('Query');
  await ada.press('Save and run');
  await ada.sees(/^1 row$/);
  expect(await ada.cells(1)).toEqual(['42']);

  await ada.submit('Save as a dataset', {}, 'Save');
  await ada.follow('Snapshots');
  await ada.submit('Take a snapshot', { Alias: 'first' }, 'Save');
  const address = await ada.page.getByRole('link', { name: 'CSV' }).getAttribute('href');
  expect(await (await ada.page.request.get(address)).text()).toMatch(/twice\s+42/i);
  await ada.inspect('snapshots');

  await ada.follow('Flow');
  await isRefused('Add step', { Field: 'nothing' }, 'Step 1 (filter)');
  await ada.follow('Fields');
  await project.rest('DELETE', `/api${new URL(ada.page.url()).pathname}/twice`);
  await ada.submit('Sync with the rows', {}, 'Sync');
  expect((await project.rest('GET', `/api${new URL(ada.page.url()).pathname}/twice`)).status).toBe(200);
});

test('a query whose datasource is deleted gets another, and one that is deleted leaves the screen', async () => {
  await project.rest('DELETE', '/api/datasources/live');
  await project.rest('POST', '/api/datasources', { name: 'Tidy', type: 'environment', environment: 'tidy' });
  await ada.page.goto('/queries/double');
  await ada.sees('AS twice');
  await ada.submit('Change datasource', { Datasource: 'Tidy' }, 'Save');
  await ada.page.getByRole('textbox', { name: 'SQL' }).waitFor();
  await project.rest('DELETE', '/api/queries/double');
  await ada.press('Run');
  await ada.sees('This could not be shown');
});

test('an open file follows a change, one that is not UTF-8 can be deleted, and a secret is set', async () => {
  await ada.page.goto('/apps');
  await ada.submit('New app', { Name: 'Till' }, 'Create');
  await ada.sees('Edit index.html');
  await project.rest('PUT', '/api/apps/till/contents/index.html', { content: 'From elsewhere' });
  await comesBackTo('From elsewhere');
  expect(await ada.page.getByText('Not saved').count()).toBe(0);

  await ada.press('All files');
  await ada.page
    .getByLabel('Drop files')
    .setInputFiles({ name: 'köln.csv', mimeType: 'text/csv', buffer: Buffer.from('Köln', 'latin1') });
  await ada.follow('köln.csv');
  await ada.sees('is not UTF-8 text');
  await ada.page.getByRole('button', { name: 'Delete' }).nth(1).click();
  await ada.sees('Delete köln.csv?');
  await ada.press('Delete');
  await ada.sees('Drop files');

  await ada.follow('Secrets');
  await ada.submit('New secret', { Name: 'KEY', Value: 'hush' }, 'Save');
  expect((await project.graphql('{ app(id: "till") { envNames } }')).app.envNames).toEqual(['KEY']);
  await ada.page.getByRole('cell', { name: 'KEY' }).waitFor();
  await ada.inspect('secrets');
});

test('single sign-on is set up from metadata, and an edit keeps the provider', async () => {
  const Metadata = `<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="https://idp.example">
    <IDPSSODescriptor><KeyDescriptor use="signing"><KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><X509Data>
      <X509Certificate>${rootCertificates[0].replace(/-----[^-]+-----/g, '')}</X509Certificate>
    </X509Data></KeyInfo></KeyDescriptor>
    <SingleSignOnService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect" Location="https://idp.example/sso"/>
    </IDPSSODescriptor></EntityDescriptor>`;
  await ada.page.goto('/project/single-sign-on');
  await ada.submit('Set up', { Metadata }, 'Save');
  await ada.submit('Edit', { 'Link by email': true }, 'Save');
  await ada.inspect('single-sign-on');
  expect((await project.graphql('{ samlSettings { ssoUrl linkByEmail } }')).samlSettings).toEqual({
    ssoUrl: 'https://idp.example/sso',
    linkByEmail: true,
  });
});
