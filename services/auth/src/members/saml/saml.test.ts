import { randomUUID } from 'node:crypto';
import { apiOf, browserLike, newMember, newProject } from '@braid/testing';
import samlify from 'samlify';
import { generate } from 'selfsigned';

samlify.setSchemaValidator({ validate: () => Promise.resolve() });
const BINDING = 'urn:oasis:names:tc:SAML:2.0:bindings:HTTP-Redirect';
const MAPPINGS = [
  { group: 'finance', team: 'finance' },
  { group: 'finance-leads', team: 'finance', role: 'publisher' },
];

let project, idp, impostor, sp, settings;
async function newIdp() {
  const keys = await generate([{ name: 'commonName', value: 'idp.example' }], { algorithm: 'sha256' });
  const service = [{ Binding: BINDING, Location: 'https://idp.example/sso' }];
  return samlify.IdentityProvider({
    entityID: 'https://idp.example',
    privateKey: keys.private,
    signingCert: keys.cert,
    singleSignOnService: service,
    singleLogoutService: service,
  });
}
const configure = (more) =>
  project.rest('PUT', '/v1/saml/config', {
    metadataXml: idp.getMetadata(),
    groupMappings: MAPPINGS,
    ...more,
  });

beforeAll(async () => {
  [project, idp, impostor] = await Promise.all([newProject(), newIdp(), newIdp()]);
  await project.rest('POST', '/api/teams', { name: 'Finance' });
  settings = (await configure()).body;
  sp = samlify.ServiceProvider({ metadata: await (await fetch(settings.entityId)).text() });
});

const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000).toISOString();
const attribute = (name, values) =>
  `<saml:Attribute Name="${name}">${values.map((value) => `<saml:AttributeValue>${value}</saml:AttributeValue>`).join('')}</saml:Attribute>`;

/** Begins a login at Braid, and has the provider answer it. */
async function answer({ email = 'ada@example.com', groups = [], signer = idp, ...tags } = {}) {
  const { location } = await browserLike(project.url)(`${settings.loginUrl}?returnTo=/somewhere`);
  const request = await idp.parseLoginRequest(sp, 'redirect', {
    query: Object.fromEntries(location.searchParams),
  });
  const values = {
    ID: `_${randomUUID()}`,
    AssertionID: `_${randomUUID()}`,
    Issuer: 'https://idp.example',
    IssueInstant: inMinutes(0),
    Destination: settings.acsUrl,
    SubjectRecipient: settings.acsUrl,
    Audience: settings.entityId,
    InResponseTo: request.extract.request.id,
    StatusCode: 'urn:oasis:names:tc:SAML:2.0:status:Success',
    ConditionsNotBefore: inMinutes(-10),
    ConditionsNotOnOrAfter: inMinutes(5),
    SubjectConfirmationDataNotOnOrAfter: inMinutes(5),
    NameIDFormat: 'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent',
    NameID: `id-of-${email}`,
    AuthnStatement: '',
    AttributeStatement: `<saml:AttributeStatement>${attribute('email', [email])}${attribute('displayName', ['Ada L.'])}${attribute('groups', groups)}</saml:AttributeStatement>`,
    ...tags,
  };
  const fill = (template) => ({
    id: values.ID,
    context: template.replace(/\{(\w+)\}/g, (_tag, name) => values[name]),
  });
  const { context } = await signer.createLoginResponse(sp, request, 'post', {}, fill);
  return Buffer.from(context, 'base64').toString();
}

async function post(xml) {
  const page = await browserLike(project.url)(
    settings.acsUrl,
    { SAMLResponse: btoa(xml) },
    { 'sec-fetch-site': 'cross-site' },
  );
  const cookie = page.headers.get('set-cookie')?.split(';')[0];
  return { ...page, me: cookie && (await apiOf(project.url, { cookie }).rest('GET', '/api/users/me')).body };
}

test('the first login makes a member, and each login sets the mapped teams', async () => {
  const first = await post(await answer({ groups: ['finance', 'finance-leads', 'unmapped'] }));
  expect(first.location.pathname).toBe('/somewhere');
  expect(first.me).toMatchObject({
    username: 'ada@example.com',
    displayName: 'Ada L.',
    role: 'member',
    teams: [{ id: 'team:finance', role: 'publisher' }],
  });
  expect((await post(await answer())).me).toMatchObject({ id: first.me.id, teams: [] });
});

test.each([
  ['unsigned', async () => (await answer()).replace(/<ds:Signature[^]*<\/ds:Signature>/, ''), /signature/i],
  ['altered', async () => (await answer()).replaceAll('ada@', 'eve@'), /signature/i],
  ['signed by another key', () => answer({ signer: impostor }), /signature/i],
  ['expired', () => answer({ ConditionsNotOnOrAfter: inMinutes(-2) }), /expired/],
  [
    'confirmed too long ago',
    () => answer({ SubjectConfirmationDataNotOnOrAfter: inMinutes(-2) }),
    /expired|confirmation/,
  ],
  ['for another audience', () => answer({ Audience: 'https://other.example' }), /audience/],
  ['for another recipient', () => answer({ SubjectRecipient: 'https://other.example' }), /recipient/],
  ['from another issuer', () => answer({ Issuer: 'https://other.example' }), /issuer/],
  ['an answer to no request of ours', () => answer({ InResponseTo: '_other' }), /has ended/],
  ['unasked for', () => answer({ InResponseTo: '' }), /allowIdpInitiated/],
  [
    'sent with a forged twin',
    async () =>
      (await answer()).replace(
        /<saml:Assertion[^]*<\/saml:Assertion>/,
        (real) => real.replaceAll('ada@', 'eve@') + real,
      ),
    /signature|assertions/i,
  ],
])('an assertion that is %s is refused', async (_how, make, cause) => {
  expect(await post(await make())).toMatchObject({
    status: 401,
    me: undefined,
    text: expect.stringMatching(cause),
  });
});

test('an assertion is good once, even when it is sent twice at the same time', async () => {
  await configure({ allowIdpInitiated: true });
  for (const xml of [await answer(), await answer({ InResponseTo: '' })])
    expect((await Promise.all([post(xml), post(xml)])).map(({ status }) => status).sort()).toEqual([
      302, 401,
    ]);
});

test("a member's account is taken over only if the project says so, and only admins set it up", async () => {
  const member = await newMember(project);
  await project.rest('PUT', `/api/users/${member.username}`, { email: 'bo@example.com' });
  expect((await post(await answer({ email: 'bo@example.com' }))).status).toBe(409);
  await configure({ linkByEmail: true });
  expect((await post(await answer({ email: 'bo@example.com' }))).me.id).toBe(member.id);

  expect((await member.rest('DELETE', '/v1/saml/config')).status).toBe(403);
  expect((await configure({ certificates: ['nonsense'] })).body.error.message).toMatch(/X\.509/);
  expect((await configure({ metadataXml: '<a>' })).body.error.message).toMatch(/metadataXml/);
});
