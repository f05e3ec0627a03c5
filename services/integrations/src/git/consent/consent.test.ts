import {
  apiOf,
  browserLike,
  newPartner,
  projectOf,
  REDIRECT_URI,
  startBraid,
  startGitHosts,
} from '@braid/testing';

const SCOPES = ['read:repositories', 'read:commits'];
let hosts, braid, project;
beforeAll(async () => {
  hosts = await startGitHosts();
  braid = await startBraid({
    env: { ...hosts.settings, BRAID_DEVELOPER_SIGNUP: 'false', ENFORCE_PLATFORM_AUTH: 'false' },
  });
  project = projectOf(braid.url, 'default');
});
afterAll(async () => {
  hosts.close();
  await braid.dispose();
  expect(braid.output()).not.toMatch(/"level":50|gho_token/);
});

const newClient = () => newPartner(project, { requested_scopes: SCOPES });
const valuesOf = ({ text }, name) =>
  [...text.matchAll(new RegExp(`name="${name}" value="([^"]*)"`, 'g'))].map(([, value]) =>
    value.replaceAll('&#38;', '&'),
  );
const authorizeUrl = ({ clientId }, more) =>
  `/oauth/authorize?${new URLSearchParams({ response_type: 'code', client_id: clientId, redirect_uri: REDIRECT_URI, state: 's', customer_ref: 'c-1', ...more })}`;
const namesFor = async (api) => {
  const { items, error } = (await api.rest('GET', '/v1/repositories')).body;
  return items?.map(({ name }) => name) ?? error.code;
};

async function follow(browser, ...request) {
  const page = await browser(...request);
  return page.location?.protocol === 'http:' ? follow(browser, page.location) : page;
}

/** Opens the consent page, connects GitHub, and approves the first repository. */
async function consent(client, more, browser = browserLike(braid.url)) {
  const opened = await browser(authorizeUrl(client, more));
  const page = await follow(browser, '/oauth/authorize/connect', {
    provider: 'github',
    ticket: valuesOf(opened, 'ticket'),
    returnTo: valuesOf(opened, 'returnTo'),
  });
  const [request, repositories] = [valuesOf(page, 'request'), valuesOf(page, 'repository')];
  const { location } = await browser('/oauth/authorize/approve', {
    request,
    repository: repositories[0],
    permission: [...SCOPES, 'read:diffs'],
  });
  const exchange = {
    grant_type: 'authorization_code',
    client_id: client.clientId,
    client_secret: client.secret,
    code: location.searchParams.get('code'),
    redirect_uri: REDIRECT_URI,
  };
  const { body: tokens } = await apiOf(braid.url, {}).rest('POST', '/oauth/token', exchange);
  return {
    browser,
    page,
    request,
    repositories,
    tokens,
    api: apiOf(braid.url, { authorization: `Bearer ${tokens.accessToken}` }),
  };
}

test('a customer approves, changes, disconnects and revokes, and each holds from the next request', async () => {
  const client = await newClient();
  const { browser, page, request, repositories, tokens, api } = await consent(client);
  expect(page.headers.get('content-security-policy')).toMatch(/frame-ancestors https:\/\/partner.example$/);
  expect(tokens).toMatchObject({
    issuedBy: 'authorization_code',
    permissions: SCOPES,
    connectionIds: [expect.any(String)],
    authorizationId: expect.any(String),
  });
  expect([await namesFor(api), await namesFor(client)]).toEqual([['app'], 'APPROVAL_REQUIRED']);
  expect((await browser('/oauth/authorize/approve', { request, permission: SCOPES })).status).toBe(400);
  expect((await browser(`/oauth/authorize/deny?${request}`)).location.searchParams.get('error')).toBe(
    'access_denied',
  );

  const manage = (action, form, headers) =>
    browser(`/app/company/apps/${client.clientId}/${action}`, { customer_ref: 'c-1', ...form }, headers);
  await manage('update', { repository: repositories.slice(1), permission: 'read:repositories' });
  expect(await namesFor(api)).toEqual(['payroll', 'site']);
  expect((await api.rest('GET', '/v1/repositories/github/2/commits')).body.error.code).toBe(
    'INSUFFICIENT_SCOPE',
  );
  expect((await manage('revoke', {}, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  await manage(`connections/${tokens.connectionIds[0]}/disconnect`);
  expect(await namesFor(api)).toBe('PROVIDER_ACCOUNT_NOT_CONNECTED');
  expect(hosts.requests.findLast(({ method }) => method === 'DELETE')).toMatchObject({
    path: '/github/applications/braid/token',
    headers: { authorization: `Basic ${btoa('braid:at-github')}` },
    body: '{"access_token":"gho_token"}',
  });
  await manage('revoke');
  expect(await namesFor((await consent(client, {}, browser)).api)).toEqual(['app']);
  expect(await namesFor(api)).toBe('APPROVAL_REQUIRED');
});

test('a bare ref opens nothing in another browser or for another client, and a signed link does', async () => {
  const [client, rival] = [await newClient(), await newClient()];
  const { browser, request, repositories, api } = await consent(client);
  const stranger = browserLike(braid.url);
  expect(
    (await stranger('/oauth/authorize/approve', { request, repository: repositories, permission: SCOPES }))
      .status,
  ).toBe(401);
  expect(valuesOf(await stranger(authorizeUrl(client)), 'repository')).toEqual([]);
  expect(
    (await stranger('/oauth/authorize/approve', { request, repository: repositories, permission: SCOPES }))
      .status,
  ).toBe(400);
  expect(valuesOf(await browser(authorizeUrl(rival)), 'repository')).toEqual([]);

  const mint = async (by, body) => (await by.rest('POST', '/v1/platform/customer-links', body)).body;
  const own = await mint(api);
  expect(valuesOf(await browserLike(braid.url)(own.managementUrl), 'repository')).toEqual(repositories);
  expect((await stranger(authorizeUrl(rival, { customer_link: own.link }))).status).toBe(403);
  expect(
    (await stranger(authorizeUrl(client, { customer_link: `${own.link.slice(0, -8)}AAAAAAAA` }))).status,
  ).toBe(403);

  const linked = await consent(client, {
    customer_ref: 'c-2',
    customer_link: (await mint(client, { customerRef: 'c-2' })).link,
  });
  const again = await browserLike(braid.url)((await mint(client, { customerRef: 'c-2' })).managementUrl);
  expect(valuesOf(again, 'repository')).toEqual(linked.repositories);
  expect(valuesOf(await stranger(authorizeUrl(client, { customer_ref: 'c-2' })), 'repository')).toEqual([]);
});

test('another browser is told that the page cannot tell, and revokes only by a link', async () => {
  const client = await newClient();
  const { api } = await consent(client);
  const path = `/app/company/apps/${client.clientId}`;
  const second = browserLike(braid.url);
  const wordsAt = async (url) => (await second(url)).text.replace(/\s+/g, ' ');
  const revoke = () => second(`${path}/revoke`, { customer_ref: 'c-1' });

  const bare = await wordsAt(`${path}?customer_ref=c-1`);
  expect(bare).toMatch(/cannot tell whether Acme has access.*ask Acme for a link/);
  expect(bare).not.toMatch(/has no access|Revoke all/);
  expect(await revoke()).toMatchObject({ status: 400, text: expect.stringContaining('Nothing was revoked') });
  expect(await namesFor(api)).toEqual(['app']);

  const other = await consent(client, { customer_ref: 'c-2' });
  const { managementUrl } = (await client.rest('POST', '/v1/platform/customer-links', { customerRef: 'c-1' }))
    .body;
  const linked = await wordsAt(managementUrl);
  expect(linked).toMatch(/has access that was approved for you in another browser.*Revoke all/);
  expect(linked).not.toContain('has no access');
  await revoke();
  expect([await namesFor(api), await namesFor(other.api)]).toEqual(['APPROVAL_REQUIRED', ['app']]);
  expect(await wordsAt(managementUrl)).toContain('Acme has no access.');
});

test('a permission that is added or removed on the page reaches the live token and its refreshes', async () => {
  const client = await newClient();
  const { browser, repositories, tokens, api } = await consent(client, { scope: 'read:commits' });
  const save = (permission) =>
    browser(`/app/company/apps/${client.clientId}/update`, {
      customer_ref: 'c-1',
      repository: repositories[0],
      permission,
    });
  const refresh = async ({ refreshToken }, more) =>
    (
      await apiOf(braid.url, {}).rest('POST', '/oauth/token', {
        grant_type: 'refresh_token',
        client_id: client.clientId,
        client_secret: client.secret,
        refresh_token: refreshToken,
        ...more,
      })
    ).body;

  expect(await namesFor(api)).toBe('INSUFFICIENT_SCOPE');
  await save([...SCOPES, 'read:diffs']);
  expect(await namesFor(api)).toEqual(['app']);
  const renewed = await refresh(tokens);
  expect(renewed.permissions).toEqual(SCOPES);

  const narrow = await refresh(renewed, { scope: 'read:commits' });
  await save('read:repositories');
  expect(await namesFor(apiOf(braid.url, { authorization: `Bearer ${narrow.accessToken}` }))).toBe(
    'INSUFFICIENT_SCOPE',
  );
  expect((await refresh(narrow)).permissions).toEqual(['read:repositories']);
});

test("a host's token is refreshed on a 401, and a connection's id is a credential only by setting", async () => {
  const anyone = apiOf(braid.url, {});
  const { authorizationUrl } = (await anyone.rest('GET', '/v1/auth/github/start')).body;
  const { connection } = await (await fetch(authorizationUrl)).json();
  expect(connection).toMatchObject({ provider: 'github', account: { login: 'ada' } });
  expect((await fetch(authorizationUrl)).status).toBe(400);
  expect((await anyone.rest('GET', '/v1/auth/gitlab/start')).body.error.message).toContain(
    'BRAID_GITLAB_CLIENT_ID',
  );

  hosts.serve('/github-site/login/oauth/access_token', { access_token: 'gho_newer' });
  hosts.answer('/github/repos/acme/app/tags', ({ headers }) =>
    headers.authorization === 'Bearer gho_newer' ? { body: [] } : { status: 401 },
  );
  expect(
    (await anyone.rest('GET', `/v1/repositories/github/acme%2Fapp/tags?connectionId=${connection.id}`)).body
      .items,
  ).toEqual([]);
  expect(
    JSON.stringify([
      await project.rest('GET', '/v1/connections'),
      await project.rest('GET', '/api/integrations'),
    ]),
  ).not.toMatch(/gho_|sealed|git:/);
});

test("a sign-in page in place of a reply also refreshes, and each host's words for a dead grant are known", async () => {
  const tagsAfter = async (refusal, tokenReply) => {
    const { body: connection } = await project.rest('POST', '/v1/connections/manual', {
      provider: 'github',
      accessToken: 'old',
      refreshToken: 'once',
    });
    hosts.serve('/github-site/login/oauth/access_token', tokenReply);
    hosts.answer('/github/repos/acme/app/tags', ({ headers }) =>
      headers.authorization === 'Bearer old' ? refusal : { body: [] },
    );
    const { body } = await project.rest('GET', '/v1/repositories/github/acme%2Fapp/tags');
    const { status } = (await project.rest('GET', `/v1/connections/${connection.id}`)).body;
    return [body.items ?? body.error.code, status];
  };
  expect(await tagsAfter({ status: 203, body: '<html>' }, { access_token: 'new' })).toEqual([
    [],
    'connected',
  ]);
  for (const reply of [
    { error: 'interaction_required' },
    { error: 'unauthorized_client', error_description: 'refresh_token is invalid' },
  ])
    expect(await tagsAfter({ status: 401 }, reply)).toEqual(['AUTH_EXPIRED', 'reconnect']);
  expect(await tagsAfter({ status: 401 }, { error: 'unauthorized_client' })).toEqual([
    'UPSTREAM_UNAVAILABLE',
    'connected',
  ]);
});

test('sign-up can be turned off, and customers have none', async () => {
  const browser = browserLike(braid.url);
  expect(
    (await browser('/app/signup', { name: 'Acme', email: 'a@example.com', password: 'long enough' })).status,
  ).toBe(403);
  for (const path of ['/app/customer/signup', '/app/customer/login'])
    expect([(await browser(path)).status, (await browser(path, {})).status]).toEqual([410, 410]);
  expect((await browser('/app/dashboard')).location.pathname).toBe('/app/login');
});
