import {
  apiOf,
  browserLike,
  eventually,
  newMember,
  newPartner,
  newProject,
  PASSWORD,
  REDIRECT_URI,
} from '@braid/testing';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import * as oauth from 'openid-client';

const ME = '/v1/platform/client/me';
const SCOPES = { requested_scopes: ['webhooks:read', 'webhooks:write'] };
let project, member, browser;
beforeAll(async () => {
  project = await newProject();
  member = await newMember(project);
  browser = browserLike(project.url);
  await browser('/app/login', { project: project.projectId, username: member.username, password: PASSWORD });
});

const discover = ({ clientId, secret }, method = oauth.ClientSecretBasic) =>
  oauth.discovery(new URL(project.url), clientId, {}, method(secret), {
    algorithm: 'oauth2',
    execute: [oauth.allowInsecureRequests],
  });
const statusWith = async (token) =>
  (await apiOf(project.url, { authorization: `Bearer ${token}` }).rest('GET', ME)).status;
const govern = (partner, flags) =>
  project.rest('PATCH', `/v1/platform/apps/${partner.clientId}/governance`, flags);

async function authorize(config, parameters = {}, decision = 'approve') {
  const pkceCodeVerifier = oauth.randomPKCECodeVerifier();
  const url = oauth.buildAuthorizationUrl(config, {
    redirect_uri: REDIRECT_URI,
    state: 'a state & more',
    code_challenge: await oauth.calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: 'S256',
    ...parameters,
  });
  const { location } = await browser(url, { decision });
  const exchange = (checks) =>
    oauth.authorizationCodeGrant(config, location, {
      pkceCodeVerifier,
      expectedState: 'a state & more',
      ...checks,
    });
  return { url, location, exchange };
}

test('client credentials give a token that verifies against both key sets, and introspects until it is revoked', async () => {
  const partner = await newPartner(project, SCOPES);
  const config = await discover(partner, oauth.ClientSecretPost);
  const tokens = await oauth.clientCredentialsGrant(config, { scope: 'webhooks:write' });
  expect(tokens).toMatchObject({ token_type: 'bearer', expires_in: 3600, scope: 'webhooks:write' });
  expect(tokens.refresh_token).toBeUndefined();
  for (const path of ['/.well-known/jwks.json', '/v1/auth/jwks.json']) {
    const { payload } = await jwtVerify(tokens.access_token, createRemoteJWKSet(new URL(path, project.url)), {
      issuer: project.url,
      typ: 'at+jwt',
    });
    expect(payload).toMatchObject({ client_id: partner.clientId, scope: 'webhooks:write' });
  }

  const stranger = await discover(await newPartner(project));
  expect(await oauth.tokenIntrospection(stranger, tokens.access_token)).toEqual({ active: false });
  await oauth.tokenRevocation(stranger, tokens.access_token);
  expect(await oauth.tokenIntrospection(config, tokens.access_token)).toMatchObject({
    active: true,
    scope: 'webhooks:write',
  });
  await oauth.tokenRevocation(config, tokens.access_token);
  expect(await oauth.tokenIntrospection(config, tokens.access_token)).toEqual({ active: false });
  expect(await statusWith(tokens.access_token)).toBe(401);
  await expect(oauth.clientCredentialsGrant(config, { scope: 'read:commits' })).rejects.toMatchObject({
    error: 'invalid_scope',
  });
});

test('a member signs in, sees who asks for what, and the code gives tokens that refresh once each', async () => {
  const config = await discover(await newPartner(project, { ...SCOPES, name: '<script>Acme' }));
  const { url, exchange } = await authorize(config, { scope: 'webhooks:read' });
  const visitor = browserLike(project.url);
  expect((await visitor(url)).text).toContain('Sign in to continue to &#60;script&#62;Acme');
  const returnTo = url.pathname + url.search;
  const signedIn = await visitor('/app/login', { username: member.username, password: PASSWORD, returnTo });
  const consent = await visitor(signedIn.location);
  expect(consent.text).toContain('See its own webhooks');
  expect(consent.text).not.toContain('Subscribe to');
  expect(consent.headers.get('content-security-policy')).toContain("frame-ancestors 'none'");

  const first = await exchange();
  const second = await oauth.refreshTokenGrant(config, first.refresh_token);
  expect(await oauth.tokenIntrospection(config, second.access_token)).toMatchObject({
    username: member.username,
    scope: 'webhooks:read',
  });
  await expect(
    oauth.refreshTokenGrant(config, second.refresh_token, { scope: 'webhooks:write' }),
  ).rejects.toMatchObject({ error: 'invalid_scope' });
  expect(await statusWith(second.refresh_token)).toBe(401);
  expect(await statusWith(second.access_token)).toBe(200);

  await expect(oauth.refreshTokenGrant(config, first.refresh_token)).rejects.toMatchObject({
    error: 'invalid_grant',
  });
  expect(await statusWith(second.access_token)).toBe(401);
  await expect(oauth.refreshTokenGrant(config, second.refresh_token)).rejects.toMatchObject({
    error: 'invalid_grant',
  });
});

test('a code is good once, for its client and its verifier, and a replay ends its tokens', async () => {
  const config = await discover(await newPartner(project));
  const invalidGrant = { error: 'invalid_grant' };
  await expect(
    (await authorize(config)).exchange({ pkceCodeVerifier: 'x'.repeat(43) }),
  ).rejects.toMatchObject(invalidGrant);
  await expect((await authorize(config)).exchange({ pkceCodeVerifier: undefined })).rejects.toMatchObject(
    invalidGrant,
  );

  const { location, exchange } = await authorize(config);
  const other = await discover(await newPartner(project));
  await expect(
    oauth.authorizationCodeGrant(other, location, { expectedState: 'a state & more' }),
  ).rejects.toMatchObject(invalidGrant);
  const { access_token: token } = await exchange();
  expect(await statusWith(token)).toBe(200);
  await expect(exchange()).rejects.toMatchObject(invalidGrant);
  expect(await statusWith(token)).toBe(401);
});

test('a public client needs no secret, and always PKCE', async () => {
  const { body } = await project.rest('POST', '/v1/platform/apps', {
    name: 'Phone',
    public: true,
    redirect_uris: [REDIRECT_URI],
  });
  expect(body.client_secret).toBeUndefined();
  const config = await discover({ clientId: body.client_id }, oauth.None);
  expect(await statusWith((await (await authorize(config)).exchange()).access_token)).toBe(200);
  const bare = await browser(oauth.buildAuthorizationUrl(config, { redirect_uri: REDIRECT_URI }));
  expect(bare.location.searchParams.get('error')).toBe('invalid_request');
  await expect(oauth.clientCredentialsGrant(config)).rejects.toMatchObject({ error: 'unauthorized_client' });
});

test('nothing is sent to an address that is not registered exactly, not even an error', async () => {
  const config = await discover(await newPartner(project));
  for (const uri of [
    `${REDIRECT_URI}/`,
    `${REDIRECT_URI}?x=1`,
    REDIRECT_URI.toUpperCase(),
    'https://elsewhere.example/',
  ]) {
    const page = await browser(oauth.buildAuthorizationUrl(config, { redirect_uri: uri, scope: 'nonsense' }));
    expect([page.status, page.location]).toEqual([400, undefined]);
  }
  const errorOf = async (...request) =>
    (await authorize(config, ...request)).location.searchParams.get('error');
  expect(await errorOf({ scope: 'webhooks:write' })).toBe('invalid_scope');
  expect(await errorOf({ response_type: 'token' })).toBe('unsupported_response_type');
  expect(await errorOf({ code_challenge_method: 'plain' })).toBe('invalid_request');
  expect(await errorOf({}, 'deny')).toBe('access_denied');

  const { url } = await authorize(config);
  expect((await browser(url, { decision: 'approve' }, { 'sec-fetch-site': 'cross-site' })).status).toBe(403);
  for (const uri of [
    'javascript:alert(1)',
    'http://partner.example/',
    'https://*.partner.example/',
    `${REDIRECT_URI}#x`,
  ])
    expect(
      (await project.rest('POST', '/v1/platform/apps', { name: 'Bad', redirect_uris: [uri] })).status,
    ).toBe(400);
  const login = await browserLike(project.url)('/app/login', {
    username: member.username,
    password: PASSWORD,
    returnTo: '//elsewhere.example',
  });
  expect(login.location.href).toBe(`${project.url}/app/dashboard`);
});

test("a delegated token has no more than its user's rights, as they are now", async () => {
  await project.sql('CREATE TABLE note (id int PRIMARY KEY); INSERT INTO note VALUES (1)');
  const partner = await newPartner(project, SCOPES);
  const COUNT = 'query Count { noteRows { count } }';
  await partner.approve([COUNT]);
  const { access_token: token } = await (await authorize(await discover(partner))).exchange();
  const delegated = apiOf(project.url, { authorization: `Bearer ${token}` });

  expect(await partner.graphql(COUNT)).toEqual({ noteRows: { count: 1 } });
  await expect(delegated.graphql(COUNT)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect((await delegated.rest('GET', '/v1/webhooks')).status).toBe(403);
  await project.rest('PUT', `/api/users/${member.username}/grants/master`, { access: 'read' });
  expect(await delegated.graphql(COUNT)).toEqual({ noteRows: { count: 1 } });
  await expect(delegated.graphql('{ me { username } }')).rejects.toMatchObject({
    code: 'OPERATION_NOT_APPROVED',
  });
});

test('a secret is shown once, and a rotation ends the old one now or after its overlap', async () => {
  const partner = await newPartner(project);
  const app = `/v1/platform/apps/${partner.clientId}`;
  const statusOf = async (clientSecret) =>
    (
      await apiOf(project.url, {}).rest('POST', '/oauth/token', {
        grant_type: 'client_credentials',
        client_id: partner.clientId,
        client_secret: clientSecret,
      })
    ).status;
  expect(
    JSON.stringify([await project.rest('GET', app), await project.rest('GET', '/v1/platform/clients')]),
  ).not.toMatch(/braid_secret|Hash/);

  const second = (await project.rest('POST', `${app}/rotate-secret`, { overlap_seconds: 60 })).body
    .client_secret;
  expect([
    await statusOf(partner.secret),
    await statusOf(second),
    await statusOf('wrong'),
    await statusOf(),
  ]).toEqual([200, 200, 401, 401]);
  const third = (await project.rest('POST', `${app}/rotate-secret`)).body.client_secret;
  expect([await statusOf(partner.secret), await statusOf(second), await statusOf(third)]).toEqual([
    401, 401, 200,
  ]);
});

test('governance is enforced, on live tokens too', async () => {
  const partner = await newPartner(project, SCOPES);
  const mint = () =>
    project.rest('POST', `/v1/platform/apps/${partner.clientId}/service-token`, {
      scopes: ['webhooks:write'],
    });
  expect((await mint()).status).toBe(403);
  expect((await govern(partner, { allow_service_tokens: true, enforce_pkce: true })).body).toMatchObject({
    client_id: partner.clientId,
    governance: { allow_service_tokens: true, enforce_pkce: true },
  });
  const { token, expires_at: expiresAt } = (await mint()).body;
  expect(new Date(expiresAt) - Date.now()).toBeCloseTo(86_400_000, -5);
  expect(await statusWith(token)).toBe(200);
  const bare = await browser(
    oauth.buildAuthorizationUrl(await discover(partner), { redirect_uri: REDIRECT_URI }),
  );
  expect(bare.location.searchParams.get('error')).toBe('invalid_request');

  await govern(partner, { allow_service_tokens: false });
  expect([await statusWith(token), await statusWith(partner.token)]).toEqual([401, 200]);
  await govern(partner, { enabled: false });
  expect(await statusWith(partner.token)).toBe(401);
  expect(
    (await member.rest('PATCH', `/v1/platform/apps/${partner.clientId}/governance`, { enabled: true }))
      .status,
  ).toBe(403);
});

test('the three families of routes show one client, and deleting it ends its tokens at once', async () => {
  const { status, body } = await member.rest('POST', '/v1/developer/apps', {
    name: 'Insights',
    allowedRedirectUris: [REDIRECT_URI],
    defaultPermissions: ['read:commits', 'read:tags'],
  });
  expect(status).toBe(201);
  const { id: clientId } = body.client;
  const issued = await apiOf(project.url, {}).rest('POST', '/oauth/token', {
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: body.clientSecret,
  });
  const { accessToken, id } = issued.body;
  expect(issued.body).toMatchObject({
    access_token: accessToken,
    tokenType: 'Bearer',
    expiresInSeconds: 3600,
    clientId,
    issuedBy: 'client_credentials',
    permissions: ['read:commits', 'read:tags'],
    connectionIds: [],
  });

  expect((await project.rest('GET', `/v1/platform/apps/${clientId}`)).body.name).toBe('Insights');
  expect(
    (await project.rest('GET', `/v1/platform/clients?ownerUserId=${member.id}`)).body.data,
  ).toMatchObject([{ id: clientId }]);
  expect((await member.rest('GET', '/v1/developer/apps')).body.data).toMatchObject([{ id: clientId }]);
  expect((await project.rest('GET', `/v1/platform/tokens?clientId=${clientId}`)).body.data).toMatchObject([
    { id, active: true },
  ]);
  expect((await (await newMember(project)).rest('DELETE', `/v1/developer/apps/${clientId}`)).status).toBe(
    404,
  );

  await member.rest('PATCH', `/v1/developer/apps/${clientId}`, { defaultPermissions: ['read:tags'] });
  expect(
    (await project.rest('POST', '/v1/platform/tokens/introspect', { token: accessToken })).body,
  ).toMatchObject({ active: true, permissions: ['read:tags'] });
  expect(await statusWith(accessToken)).toBe(200);
  await member.rest('DELETE', `/v1/developer/apps/${clientId}`);
  expect(await statusWith(accessToken)).toBe(401);

  const partner = await newPartner(project);
  await project.rest('DELETE', `/v1/platform/tokens/${(await partner.rest('GET', ME)).body.token.id}`);
  expect((await partner.rest('GET', ME)).body.error).toMatchObject({
    code: 'AUTH_REQUIRED',
    retryable: false,
  });
});

test('a client has its own rate limit, and its usage is kept', async () => {
  const [partner, neighbour] = [
    await newPartner(project, {}, { requests_per_minute: 3 }),
    await newPartner(project),
  ];
  await expect(partner.graphql('{ me { id } }')).rejects.toMatchObject({ code: 'OPERATION_NOT_APPROVED' });
  const replies = [
    await partner.rest('GET', ME),
    await partner.rest('GET', ME),
    await partner.rest('GET', ME),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 429]);
  expect(Number(replies[2].headers['retry-after'])).toBeGreaterThan(30);
  expect((await neighbour.rest('GET', ME)).status).toBe(200);

  const usage = async (path, api = project) =>
    (await api.rest('GET', `/v1/account/usage/${path}&clientId=${partner.clientId}`)).body;
  await eventually(async () =>
    expect(await usage('summary?top=1')).toMatchObject({
      requests: 4,
      errors: 2,
      byEndpoint: [{ key: `GET ${ME}`, requests: 3 }],
    }),
  );
  expect(await usage(`logs?endpointKey=GET ${ME}&top=2&offset=1`)).toMatchObject({
    total: 3,
    items: [{ status: 200 }, { status: 200 }],
  });
  expect((await usage('logs?to=2020-01-01')).total).toBe(0);
  for (const stranger of [member, neighbour]) expect((await usage('logs?top=5', stranger)).total).toBe(0);
});
