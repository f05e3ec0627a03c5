import { gzipSync } from 'node:zlib';
import { ADMIN_KEY, apiOf, newMember, newPartner, PASSWORD, projectOf, startBraid } from '@braid/testing';
import { launchChromium } from '../chromium.fixture.js';
import { openConsole } from './console.fixture.js';

// One story on a new installation, so each test goes on from the one before.

let braid, browser, project, ada, link;
beforeAll(async () => {
  [braid, browser] = await Promise.all([startBraid(), launchChromium()]);
  project = projectOf(braid.url, 'default');
  ada = await openConsole(browser, braid.url);
});
afterEach(() => expect(ada.faults.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser.close(), braid.dispose()]));

test('the printed link makes the first admin, once, with sample data', async () => {
  await ada.page.goto('/');
  await ada.sees('Open the link that it printed');
  await ada.inspect('sign-in');

  [link] = /http\S+\/first-run#\S+/.exec(braid.output());
  await ada.page.goto(link);
  await ada.fill({ 'Your name': 'Ada Lovelace', Username: 'ada', Password: PASSWORD });
  await ada.inspect('first-run');
  await ada.press('Create account');
  await ada.sees('The sample shop is ready');
  await ada.inspect('overview');
  expect(await project.sql('SELECT count(*)::int FROM orders')).toEqual([{ count: 600 }]);
  expect(
    await ada.page.evaluate('document.cookie + JSON.stringify([localStorage, sessionStorage])'),
  ).not.toContain('braid_session');

  const again = await apiOf(braid.url, {}).rest('POST', '/api/invitations/_accept', {
    token: link.split('#')[1],
    username: 'eve',
    password: PASSWORD,
  });
  expect(again.body.code).toBe('AUTH_INVALID_CODE');
});

test('the first load is under 300 KB gzipped, and no inline script runs', async () => {
  const visitor = await openConsole(browser, braid.url);
  await visitor.signIn('ada');
  const sizes = [];
  visitor.page.on('response', (response) =>
    sizes.push(response.body().then((body) => gzipSync(body).length)),
  );
  await visitor.page.goto('/');
  await visitor.sees('Connect a client');
  await visitor.page.evaluate('document.fonts.ready.then(() => null)');
  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThan(300_000);

  await visitor.page.addScriptTag({ content: 'window.ran = true' }).catch(() => undefined);
  expect(await visitor.page.evaluate('window.ran')).toBeUndefined();
  expect(visitor.faults).toEqual([expect.stringContaining('Content Security Policy')]);
});

test('rows are filtered, edited, inserted and deleted, and their text stays text', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  await ada.page.goto('/environments/master/rows?table=customers');
  await ada.submit('Insert row', { name: markup, country: 'Peru' }, 'Save');
  await ada.submit('Filter', { Field: 'country', Condition: 'contains', Value: 'peru' }, 'Apply');
  await ada.sees(/^1 row$/);
  expect(await ada.cells(1)).toEqual(['', '8', markup, 'Peru', 'null']);

  await ada.submit('Edit row', { 'fax is null': false, fax: '0123' }, 'Save');
  expect(await project.sql('SELECT name, fax FROM customers WHERE id = 8')).toEqual([
    { name: markup, fax: '0123' },
  ]);
  await ada.submit('Delete this row?', {}, 'Delete');
  await ada.sees('None match');

  await ada.page.goto('/environments/master/rows?table=orders&sort=-id');
  await ada.sees('600 rows');
  expect(await ada.page.getByRole('row').count()).toBeLessThan(60);
  await ada.inspect('rows');
  const grid = ada.page.getByRole('table', { name: 'orders' });
  for (const loaded of [201, 401])
    await grid
      .and(ada.page.locator(`[aria-rowcount="${loaded}"]`))
      .evaluate((element) => element.scrollTo(0, 1e6));
  await grid.and(ada.page.locator('[aria-rowcount="601"]')).waitFor();
});

test('a bundle is written and granted, and the partner can then run it', async () => {
  await ada.page.goto('/partners');
  await ada.press('New client');
  await ada.fill({ Name: 'Acme Logistics' });
  await ada.inspect('new-client');
  await ada.press('Create');
  await ada.sees('It is not shown again');
  const [clientId, clientSecret] = await ada.dialog.locator('code').allInnerTexts();
  await ada.press('Done');
  const { accessToken } = (
    await apiOf(braid.url, {}).rest('POST', '/v1/platform/tokens', { clientId, clientSecret })
  ).body;
  const partner = apiOf(braid.url, { authorization: `Bearer ${accessToken}` });
  const query = 'query Customer($id: Int!) { customersRow(id: $id) { name fax } }';
  await expect(partner.graphql(query, { id: 1 })).rejects.toMatchObject({ code: 'OPERATION_NOT_APPROVED' });

  await ada.follow('Bundles');
  await ada.press('New bundle');
  await ada.fill({ Name: 'shipping', Operations: '{ nothing }' });
  await ada.press('Check and save');
  await ada.sees('Cannot query field "nothing"');
  await ada.fill({ Operations: query });
  await ada.press('Check and save');
  await ada.sees('Nothing is granted');
  await ada.submit('Grant', { Client: 'Acme Logistics', 'Fixed variables': '{ "id": 2 }' }, 'Grant');
  await ada.sees('shipping@1');
  await ada.inspect('bundle');
  expect(await partner.graphql(query, { id: 1 })).toEqual({
    customersRow: { name: 'Nordlys Kaffebar', fax: null },
  });
});

test('a branch is made by keyboard, and changed in the SQL editor', async () => {
  const { keyboard } = ada.page;
  await ada.page.goto('/environments');
  await ada.page.getByRole('button', { name: 'New branch' }).focus();
  await keyboard.press('Enter');
  await ada.dialog.waitFor();
  await keyboard.type('prices');
  await keyboard.press('Enter');
  await ada.sees('Branched from');

  await ada.follow('SQL');
  await ada.write('SQL', 'ALTER TABLE products ADD cost numeric; SELECT name, cost FROM products');
  await keyboard.press('Control+Enter');
  await ada.sees('8 rows in the last statement');
  expect(await ada.cells(1)).toEqual(['House blend', 'null']);
  await ada.inspect('sql');
});

test('a merge shows hazards, conflicts and broken partners, tries, applies and is restored', async () => {
  await project.sql('ALTER TABLE orders ALTER quantity SET DEFAULT 1');
  await project.sql('ALTER TABLE orders ALTER quantity SET DEFAULT 6', 'reviews');
  await ada.page.goto('/environments/reviews/merge');
  await ada.sees('Breaks Customer of shipping');
  const [drop, column, index] = [/customers\.fax/, /added products\.is_featured/, /featured_products/].map(
    ada.box,
  );
  const ticks = () => Promise.all([drop, column, index].map((box) => box.isChecked()));
  expect(await ticks()).toEqual([false, true, true]);
  await column.uncheck();
  expect(await ticks()).toEqual([false, false, false]);
  await index.check();
  expect(await ticks()).toEqual([false, true, true]);

  await ada.page.getByRole('radio', { name: 'Take reviews' }).check();
  await ada.press('Dry run');
  await ada.sees('The dry run passed');
  await ada.page.getByRole('main').evaluate((main) => main.scrollTo(0, 0));
  await ada.inspect('merge');
  await expect(project.sql('TABLE reviews')).rejects.toThrow('does not exist');

  await ada.box('All changes of customers').check();
  await ada.press('Merge into master');
  await ada.sees('Data in customers.fax will be lost');
  await ada.inspect('merge-confirmation');
  await ada.press('Cancel');
  await drop.uncheck();
  await ada.submit('Merge into master', {}, 'Merge');
  await ada.sees(/Merged \d+ changes into master/);
  expect(await project.sql('TABLE reviews')).toEqual([]);
  expect(await project.diff('reviews')).toMatchObject({
    changes: [{ objectName: 'customers.fax' }],
    conflicts: [],
  });

  await ada.follow('Its history');
  await ada.sees('Succeeded');
  await ada.inspect('history');
  await ada.submit('Restore', {}, 'Restore');
  await ada.sees('Rolled back');
  await expect(project.sql('TABLE reviews')).rejects.toThrow('does not exist');
});

test('a file is previewed, imported, searched, charted and shaped', async () => {
  const csv =
    'Verkäufe 2024\n\nStadt;Tag;Umsatz\nKöln;03/04/2024;1.200,50\nKöln;05/06/2024;99,50\nBonn;05/06/2024;10,00\n';
  await ada.page.goto('/datasets/new');
  await ada.page
    .getByLabel('Drop a file')
    .setInputFiles({ name: 'umsatz.csv', mimeType: 'text/csv', buffer: Buffer.from(csv, 'latin1') });
  await ada.sees('The column "Tag" is ambiguous');
  await ada.fill({ Dates: 'Day first' });
  await ada.sees('3 rows · 3 fields');
  expect(await ada.page.locator('option:checked').allInnerTexts()).toEqual([
    'CSV (detected)',
    'Windows-1252 (detected)',
    'Semicolon (detected)',
    'Has one (detected)',
    'Comma (detected)',
    'Day first',
  ]);
  expect(await ada.cells(1)).toEqual(['Köln', '2024-04-03', '1200.5']);
  await ada.inspect('import');
  await ada.press('Import 3 rows');

  await ada.follow('Fields');
  await ada.page.getByRole('row', { name: 'Umsatz' }).getByRole('button', { name: 'Edit' }).click();
  await ada.fill({ Format: 'Currency', Currency: 'EUR' });
  await ada.press('Save');
  await ada.follow('Rows');
  await ada.fill({ 'Search the rows': 'bonn' });
  await ada.sees(/^1 row$/);
  expect(await ada.cells(1)).toEqual(['Bonn', '2024-06-05', '€10.00']);

  await ada.submit('Filter', { Field: 'Stadt', Value: 'Köln' }, 'Apply');
  await ada.submit('Save the filter', { Name: 'Köln' }, 'Save');
  await ada.sees(/^2 rows$/);
  await ada.inspect('saved-filter');
  await ada.submit('Delete the saved filter', {}, 'Delete');
  await ada.sees(/^3 rows$/);

  await ada.follow('Charts');
  await ada.fill({ By: 'Stadt', Show: 'Sum of Umsatz' });
  await ada.sees('Sum of Umsatz by Stadt');
  await ada.page.locator('.recharts-bar-rectangle').nth(1).waitFor();
  await ada.page.getByText('The figures').click();
  expect([await ada.cells(1), await ada.cells(2)]).toEqual([
    ['Köln', '1,300'],
    ['Bonn', '10'],
  ]);

  await ada.follow('Flow');
  await ada.submit('Add step', { Field: 'Umsatz', Condition: '>', Value: '50' }, 'Save');
  await ada.sees('2 rows after step 1');
  await ada.submit(
    'Add step',
    { Step: 'Aggregate', 'Group by': 'Stadt', Calculate: 'sum', Of: 'Umsatz', As: 'Summe' },
    'Save',
  );
  await ada.sees('1 row after step 2');
  await ada.inspect('flow');
  await ada.press('Apply');
  await ada.sees('The flow is applied');
  expect((await project.graphql('{ datasetRecords(id: "umsatz") { items } }')).datasetRecords.items).toEqual([
    { Stadt: 'Köln', Summe: 1300 },
  ]);
});

test('a query is built by picking, and runs', async () => {
  await ada.page.goto('/queries');
  await ada.submit(
    'New query',
    { Name: 'By category', Language: 'Visual (i5-QL)', Table: 'orders' },
    'Create',
  );
  await ada.fill({ 'Join a table': 'products (product_id = id)', category: true });
  const add = (clause) =>
    ada.page.getByRole('group', { name: clause }).getByRole('button', { name: 'Add' }).click();
  for (const clause of ['Filter', 'Summarise', 'Sort']) await add(clause);
  await ada.fill({ 'Filter by': 'quantity', Condition: '>=', Value: '3', Function: 'sum', Of: 'quantity' });
  await ada.press('Save and run');
  await ada.sees('4 rows');
  const [{ sum }] = await project.sql(
    "SELECT sum(quantity) FROM orders JOIN products p ON p.id = product_id WHERE quantity >= 3 AND category = 'Coffee'",
  );
  expect(await ada.cells(1)).toEqual(['Coffee', sum]);
  await ada.inspect('query-builder');
});

test('a query is written and shared, and the other member can only run it', async () => {
  await newMember(project, { username: 'bob' });
  await ada.page.goto('/queries');
  await ada.submit('New query', { Name: 'Customers by country' }, 'Create');
  await ada.write('SQL', 'SELECT id, name::text FROM customers WHERE country = :country ORDER BY id');
  await ada.fill({ country: 'Germany' });
  await ada.press('Save and run');
  await ada.sees('2 rows');
  await ada.inspect('query');
  await ada.follow('Sharing');
  await ada.submit('Share', { With: 'bob', Access: 'Run' }, 'Save');
  await ada.page.getByRole('cell', { name: 'bob' }).waitFor();
  await ada.inspect('sharing');

  const bob = await openConsole(browser, braid.url);
  await bob.page.goto('/queries');
  await bob.fill({ Username: 'bob', Password: PASSWORD });
  await bob.press('Sign in');
  await bob.follow('Customers by country');
  await bob.fill({ country: 'Norway' });
  await bob.press('Run');
  await bob.sees('Nordlys Kaffebar');
  const offered = () => bob.page.getByRole('main').getByRole('button').allInnerTexts();
  expect(await offered()).toEqual(['Save as a dataset', 'Run']);
  await bob.follow('Sharing');
  await bob.sees('Owned by ada');
  expect(await offered()).toEqual([]);
  await bob.follow('Environments');
  await bob.follow('master');
  await bob.sees('master is not open to you');
  await bob.follow('Project');
  await bob.sees('Ada Lovelace');
  expect(await bob.page.getByRole('navigation', { name: 'Views' }).getByRole('link').allInnerTexts()).toEqual(
    ['Members', 'Teams', 'API keys', 'Models', 'Toolkits'],
  );
  expect(await offered()).toEqual(['Edit']);
  expect(bob.faults).toEqual([]);
});

test('a request for a bundle is approved, and an invitation is read in the mailbox and accepted', async () => {
  const partner = await newPartner(project, { name: 'Parcel Co' });
  const query = 'query Prices { productsRows { count } }';
  await partner.rest('POST', '/api/v1/platform/requests', {
    name: 'prices',
    documents: [query],
    reason: 'For customs forms',
  });
  await ada.page.goto('/partners/requests');
  await ada.sees('For customs forms');
  await ada.inspect('requests');
  await ada.submit('Review', {}, 'Approve');
  await ada.sees('Prices reaches productsRows with no fixed variable');
  expect(await partner.graphql(query)).toEqual({ productsRows: { count: 8 } });

  await ada.follow('Project');
  await ada.submit('Invite', { Email: 'cy@example.com' }, 'Send invitation');
  await ada.follow('Mailbox');
  await ada.fill({ 'Admin key': ADMIN_KEY });
  await ada.press('Unlock');
  await ada.sees('cy@example.com');
  await ada.inspect('mailbox');
  await ada.press('Read');
  const cy = await openConsole(browser, braid.url);
  await cy.page.goto(/http\S+/.exec(await ada.dialog.innerText())[0]);
  await cy.fill({ Username: 'cy', Password: PASSWORD });
  await cy.press('Create account');
  await cy.sees('Connect a client');
  await cy.press('cy');
  await cy.page.getByRole('menuitem', { name: 'Sign out' }).click();
  await cy.page.getByRole('heading', { name: 'Sign in' }).waitFor();
  expect(cy.faults).toEqual([]);
});
