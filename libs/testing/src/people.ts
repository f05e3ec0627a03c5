import { randomBytes, randomInt } from 'node:crypto';
import { type Api, apiOf, type Reply } from './api.js';
import { eventually } from './eventually.js';
import type { TestProject } from './project.js';

export const PASSWORD = 'Correct-horse-7';

/** Someone who is signed in. `headers` are those that their requests carry. */
export interface Person extends Api {
  id: string;
  token: string;
  headers: Record<string, string>;
}

/** The shared Braid trusts tests as its proxy, so this gives a request rate limits of its own. */
export function fromNewAddress(): Record<string, string> {
  return { 'x-forwarded-for': `10.${randomInt(256)}.${randomInt(256)}.${randomInt(256)}` };
}

/** No credential, and an address of its own. */
export function visitorOf({ url, projectId }: TestProject, environment = 'master'): Api {
  return apiOf(url, { 'x-project-id': projectId, environment, ...fromNewAddress() });
}

function bodyOf({ status, body }: Reply): Record<string, string> {
  if (status >= 300) throw new Error(`Braid answered ${status}: ${JSON.stringify(body)}`);
  return body as Record<string, string>;
}

export async function configureAuth(project: TestProject, settings: object = {}): Promise<void> {
  await project.graphql(
    'mutation ($input: ConfigureProjectAuthInput!) { configureProjectAuth(input: $input) { success } }',
    {
      input: { enabled: true, ...settings },
    },
  );
}

/** Turns auth on, adds the roles that are missing, and signs a new end user in. */
export async function newEndUser(
  project: TestProject,
  {
    roles = [],
    environment = 'master',
    email = `${randomBytes(5).toString('hex')}@example.com`,
  }: { roles?: string[]; environment?: string; email?: string } = {},
): Promise<Person & { email: string; refreshToken: string }> {
  const { projectAuth } = await project.graphql(
    '{ projectAuth { roles { name isDefault selfAssignable } } }',
    {},
    { environment },
  );
  const known = (projectAuth as { roles: { name: string }[] }).roles;
  const missing = roles.filter((name) => !known.some((role) => role.name === name)).map((name) => ({ name }));
  await configureAuth(project, {
    environmentName: environment,
    ...(missing.length > 0 && { roles: [...known, ...missing] }),
  });
  const { adminCreateUser } = await project.graphql(
    'mutation ($input: AdminCreateUserInput!) { adminCreateUser(input: $input) { id } }',
    {
      input: { environmentName: environment, email, password: PASSWORD, roles },
    },
  );

  const login = await visitorOf(project, environment).rest('POST', '/auth/login', {
    email,
    password: PASSWORD,
  });
  const { accessToken: token = '', refreshToken = '' } = bodyOf(login);
  const headers = { authorization: `Bearer ${token}`, 'x-project-id': project.projectId, environment };
  return {
    ...apiOf(project.url, headers),
    ...(adminCreateUser as { id: string }),
    token,
    headers,
    email,
    refreshToken,
  };
}

/** Creates a member, with `grants` such as `{ master: 'read' }`, and signs them in. */
export async function newMember(
  project: TestProject,
  {
    username = `user-${randomBytes(5).toString('hex')}`,
    role = 'member',
    grants = {},
  }: { username?: string; role?: string; grants?: Record<string, string> } = {},
): Promise<Person & { username: string }> {
  const { id = '' } = bodyOf(
    await project.rest('POST', '/api/users', { username, password: PASSWORD, role }),
  );
  for (const [environment, access] of Object.entries(grants)) {
    bodyOf(await project.rest('PUT', `/api/users/${username}/grants/${environment}`, { access }));
  }
  const { token = '' } = bodyOf(
    await visitorOf(project).rest('POST', '/api/auth/login', { username, password: PASSWORD }),
  );
  const headers = { authorization: `Bearer ${token}`, 'x-project-id': project.projectId };
  return { ...apiOf(project.url, headers), id, token, headers, username };
}

/** The text of the `count`th mail to an address, once it is in the local mailbox. */
export function mailTo(admin: Api, to: string, count = 1): Promise<string> {
  return eventually(async () => {
    const { mailbox } = await admin.graphql('query ($to: String) { mailbox(to: $to) { text } }', { to });
    const mail = (mailbox as { text: string }[]).at(-count);
    if (!mail) throw new Error(`Mail ${count} to ${to} has not come.`);
    return mail.text;
  });
}
