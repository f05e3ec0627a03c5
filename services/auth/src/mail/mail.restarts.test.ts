import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import {
  configureAuth,
  createDatabase,
  deployedApp,
  eventually,
  freePort,
  mailTo,
  newProject,
  PASSWORD,
  projectOf,
  sharedBraid,
  spawnBraid,
  startBraid,
} from '@braid/testing';
import { SMTPServer } from 'smtp-server';
import { codeIn, newEmail, post, statuses } from '../end-users/accounts/accounts.fixture.js';

test('"braid mail" shows the local mailbox', async () => {
  const project = await newProject();
  const email = newEmail();
  await configureAuth(project);
  await post(project, 'signup', { email, password: PASSWORD });
  const code = codeIn(await mailTo(project, email));
  const command = spawnBraid({ args: ['mail', '--to', email], env: { BRAID_URL: sharedBraid().url } });
  expect(await command.exited).toBe(0);
  expect(command.output()).toMatch(
    new RegExp(`^To: ${email}\n.*\nSubject: Confirm your email address\n\nYour code is ${code}`),
  );
});

describe('a Braid with an SMTP server, and no trusted proxy', () => {
  const received = [];
  const refused = [];
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo({ address }, _session, done) {
      if (!address.startsWith('gone')) return done();
      refused.push(address);
      done(Object.assign(new Error('No such user'), { responseCode: 550 }));
    },
    async onData(stream, { envelope }, done) {
      received.push({
        from: envelope.mailFrom.address,
        to: envelope.rcptTo.map(({ address }) => address),
        raw: await text(stream),
      });
      done();
    },
  });
  let braid, env, port;
  beforeAll(async () => {
    port = await freePort();
    env = {
      BRAID_DATABASE_URL: await createDatabase(),
      BRAID_SMTP_URL: `smtp://braid:p%40ss@127.0.0.1:${port}`,
      BRAID_MAIL_FROM: 'Shop <hello@shop.example>',
    };
    braid = await startBraid({ env });
  });
  afterAll(async () => {
    await braid.dispose();
    await new Promise((resolve) => smtp.close(resolve));
  });

  test('mail outlasts a server that is down, and kill -9', async () => {
    const email = newEmail();
    let project = projectOf(braid.url, 'default');
    await configureAuth(project);
    expect((await post(project, 'signup', { email, password: PASSWORD })).status).toBe(201);
    await eventually(() => expect(braid.output()).toContain('ECONNREFUSED'));
    await braid.signal('SIGKILL');

    await once(smtp.listen(port, '127.0.0.1'), 'listening');
    braid = await startBraid({ env: { ...env, BRAID_DATA_DIR: braid.dataFolder } });
    project = projectOf(braid.url, 'default');
    await post(project, 'signup', { email: 'gone@example.com', password: PASSWORD });
    await eventually(() => expect(received).toMatchObject([{ from: 'hello@shop.example', to: [email] }]));
    const code = codeIn(received[0].raw.split('\r\n\r\n')[1]);
    expect((await post(project, 'confirm-signup', { email, code })).status).toBe(200);
    await eventually(() => expect(braid.output()).toContain('refused a recipient for good'));
    expect(refused).toEqual(['gone@example.com']);
    expect(await project.graphql('{ mailbox { to } }')).toEqual({ mailbox: [] });
  });

  test("an app's email goes the same way, and fails at once for a recipient that is refused", async () => {
    const project = await newProject(braid.url);
    const route = `export const POST = ({ email }) => email(['ann@example.com', 'gone@example.com'].map((to) =>
      ({ to, from: 'app@shop.example', subject: 'Ready', html: '<p>Hi</p>' })))`;
    const app = await deployedApp(project, { 'server/send.js': route });
    await project.rest('POST', `${app.path}/view/api/_server/send`);
    await eventually(async () => {
      expect((await project.rest('GET', `${app.path}/messages`)).body.messages).toMatchObject([
        { status: 'failed', attempts: 1, error: expect.stringContaining('No such user') },
        { status: 'delivered' },
      ]);
    });
    expect(received.at(-1)).toEqual({
      from: 'app@shop.example',
      to: ['ann@example.com'],
      raw: expect.stringMatching(/text\/html[^]*<p>Hi/),
    });
  });

  test('X-Forwarded-For does not get a client past a limit', async () => {
    const project = await newProject(braid.url);
    await configureAuth(project);
    const replies = await Promise.all(Array.from({ length: 11 }, () => post(project, 'signup', {})));
    expect(statuses(replies)).toEqual([...Array(10).fill(400), 429]);
  });
});
