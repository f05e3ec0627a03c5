import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiOf, eventually, newPartner, projectOf, startBraid, startGitHosts } from '@braid/testing';

const OUTSIDE = process.env.BRAID_OUTSIDE_DATA;
const SCOPES = [
  'profile',
  'repositories',
  'branches',
  'commits',
  'pull-requests',
  'diffs',
  'authors',
  'tags',
  'releases',
  'checks',
  'deployments',
  'file-tree',
]
  .map((name) => `read:${name}`)
  .concat('events:subscribe');
const APP = '/v1/repositories/github/acme%2Fapp';
const AT = {
  github: '/github/repos/acme/app',
  gitlab: '/gitlab/projects/4',
  bitbucket: '/bitbucket/repositories/acme/app',
  azure: '/azure/acme/_apis/git/repositories/a1',
};
const TIP = 'f00d'.repeat(10);
const IDS = { github: '1', gitlab: 'acme%2Fteam%2Fapp', bitbucket: 'acme%2Fapp', azure: 'acme%2FShop%2Fapp' };

let hosts, braid, project, partner;
const connections = {};
const get = async (path, api = partner) => (await api.rest('GET', path)).body;
const at = (provider, rest) => get(`/v1/repositories/${provider}/${IDS[provider]}/${rest}`);
const lastRequest = () => hosts.requests.at(-1);

async function granted(grant, providers = ['github']) {
  const client = await newPartner(project, { requested_scopes: SCOPES });
  for (const provider of providers)
    expect(
      await project.rest('POST', '/v1/platform/grants', {
        clientId: client.clientId,
        connectionId: connections[provider],
        ...grant,
      }),
    ).toMatchObject({ status: 201 });
  return client;
}

async function everyPage(path, api) {
  const pages = [await get(path, api)];
  while (pages.at(-1).page_info.has_next_page)
    pages.push(await get(`${path}&cursor=${pages.at(-1).page_info.next_cursor}`, api));
  return pages.map(({ items }) => items.map(({ name, path: file }) => name ?? file));
}

beforeAll(async () => {
  hosts = await startGitHosts();
  braid = await startBraid({ env: { ...hosts.settings, BRAID_GIT_CURSOR_SECONDS: '3' } });
  project = projectOf(braid.url, 'default');
  const inGitLab = {
    id: 4,
    path: 'app',
    path_with_namespace: 'acme/team/app',
    default_branch: 'main',
    web_url: '',
  };
  const inBitbucket = {
    uuid: '{b1}',
    name: 'app',
    full_name: 'acme/app',
    is_private: true,
    mainbranch: { name: 'main' },
    links: {},
  };
  const inAzure = {
    id: 'a1',
    name: 'app',
    project: { id: 'p1', name: 'Shop' },
    defaultBranch: 'refs/heads/main',
  };
  hosts.serve('/gitlab/user', { id: 1, username: 'ada', name: 'Ada', avatar_url: null });
  hosts.servePages('/gitlab/projects', [inGitLab]);
  hosts.serve('/gitlab/projects/acme%2Fteam%2Fapp', inGitLab);
  hosts.serve('/bitbucket/user', { uuid: '{u}', nickname: 'ada' });
  hosts.servePages('/bitbucket/user/workspaces', [
    { workspace: { slug: 'empty' } },
    { workspace: { slug: 'acme' } },
  ]);
  hosts.servePages('/bitbucket/repositories/empty', []);
  hosts.servePages('/bitbucket/repositories/acme', [inBitbucket]);
  hosts.serve('/azure-accounts/_apis/profile/profiles/me', { id: 'u', displayName: 'Ada' });
  hosts.serve('/azure-accounts/_apis/accounts', { value: [{ accountName: 'acme' }] });
  hosts.serve('/azure/acme/_apis/git/repositories', { value: [inAzure] });
  hosts.serve('/azure/acme/Shop/_apis/git/repositories/app', inAzure);
  hosts.serve(AT.bitbucket, inBitbucket);
  hosts.serve(AT.azure, inAzure);
  for (const provider of Object.keys(AT))
    connections[provider] = (
      await project.rest('POST', '/v1/connections/manual', { provider, accessToken: `token-at-${provider}` })
    ).body.id;
  partner = await granted({}, Object.keys(AT));
  await get('/v1/repositories');
});
afterAll(async () => {
  hosts.close();
  await braid.dispose();
  expect(braid.output()).not.toMatch(/"level":50|token-at-/);
});

test('repositories of all four hosts have one shape, and page only by provider', async () => {
  const { items, repositories, count } = await get('/v1/repositories');
  expect(items.map(({ provider, fullName }) => `${provider} ${fullName}`)).toEqual([
    ...['github acme/app', 'github acme/payroll', 'github acme/site'],
    ...['gitlab acme/team/app', 'bitbucket acme/app', 'azure acme/Shop/app'],
  ]);
  expect([repositories, count, new Set(items.map((item) => Object.keys(item).join())).size]).toEqual([
    items,
    6,
    1,
  ]);
  expect((await get('/v1/me')).profiles.map(({ provider }) => provider)).toEqual(Object.keys(AT));
  expect((await get('/v1/repositories?limit=5')).error.code).toBe('PAGINATION_NOT_SUPPORTED');
  expect((await get('/v1/repositories?provider=gitea')).error.code).toBe('UNSUPPORTED_PROVIDER');
  expect(
    (await get('/v1/providers')).providers.map(({ enabled, unsupported }) => [enabled, ...unsupported]),
  ).toEqual([
    [true],
    [false],
    [false, 'contributors', 'releases'],
    [false, 'contributors', 'releases', 'deployments'],
  ]);
  expect(await partner.rest('GET', `/v1/repositories/azure/${IDS.azure}/releases`)).toMatchObject({
    status: 501,
    body: { error: { code: 'UNSUPPORTED_ENDPOINT' } },
  });
});

test.each([
  ['github', '/branches', (name) => ({ name, commit: { sha: 'c' } })],
  ['gitlab', '/repository/branches', (name) => ({ name, commit: { id: 'c' } })],
  ['bitbucket', '/refs/branches', (name) => ({ name, target: { hash: 'c' } })],
  ['azure', '/refs', (name) => ({ name: `refs/heads/${name}`, objectId: 'c' })],
])("%s's own paging is followed, at one call a page", async (provider, path, branch) => {
  hosts.servePages(AT[provider] + path, ['main', 'fix/a#1', 'next'].map(branch));
  hosts.requests.length = 0;
  expect(await everyPage(`/v1/repositories/${provider}/${IDS[provider]}/branches?limit=2`)).toEqual([
    ['main', 'fix/a#1'],
    ['next'],
  ]);
  expect(hosts.requests).toHaveLength(2);
});

test('a branch with a slash, a deleted author, an empty repository and a truncated tree', async () => {
  expect((await get(`${APP}/commits?branch=fix%2Fa%231`)).items.at(-1).author).toEqual({
    login: null,
    name: 'Ada',
    email: 'ada@example.com',
  });
  expect(lastRequest().query.sha).toBe('fix/a#1');
  hosts.serve(`${AT.bitbucket}/refs/branches/fix/a`, { target: { hash: 'f00d' } });
  hosts.servePages(`${AT.bitbucket}/src/f00d/`, [{ path: 'src', type: 'commit_directory' }]);
  expect((await at('bitbucket', 'file-tree?ref=fix/a')).items).toEqual([
    { path: 'src', type: 'directory', size: null },
  ]);

  for (const path of ['commits', 'git/trees/HEAD'])
    hosts.answer(`/github/repos/acme/site/${path}`, () => ({
      status: 409,
      body: { message: 'Git Repository is empty.' },
    }));
  hosts.answer('/github/repos/acme/site/contributors', () => ({ status: 204 }));
  hosts.answer('/github/repos/acme/site/commits/HEAD/check-runs', () => ({
    status: 422,
    body: { message: 'No commit found for SHA: HEAD' },
  }));
  hosts.answer(`${AT.gitlab}/repository/tree`, () => ({
    status: 404,
    body: { message: '404 Tree Not Found' },
  }));
  hosts.answer(`${AT.azure}/commits`, () => ({
    status: 404,
    body: { message: 'TF401175: The version could not be resolved' },
  }));
  hosts.servePages(`${AT.gitlab}/repository/branches`, [{ name: 'main', commit: null }]);
  expect((await at('gitlab', 'file-tree?path=nowhere')).error.code).toBe('RESOURCE_NOT_FOUND');
  for (const path of [
    '/github/repos/acme/site/branches',
    `${AT.gitlab}/repository/branches`,
    `${AT.bitbucket}/refs/branches`,
    `${AT.azure}/refs`,
  ])
    hosts.servePages(path, []);
  for (const route of ['commits', 'file-tree', 'checks']) {
    expect((await get(`/v1/repositories/github/3/${route}`)).items).toEqual([]);
    for (const provider of ['bitbucket', 'azure']) expect((await at(provider, route)).items).toEqual([]);
  }
  for (const path of ['github/3/contributors', 'gitlab/4/file-tree', 'gitlab/4/checks'])
    expect((await get(`/v1/repositories/${path}`)).items).toEqual([]);

  const tree = ['a.ts', 'config/.env', 'certs/site.PEM', '.ssh/config', 'z.ts'].map((path) => ({
    path,
    type: 'blob',
  }));
  hosts.serve(`${AT.github}/git/trees/HEAD`, { tree, truncated: true });
  expect((await get(`${APP}/file-tree?recursive=true`)).meta).toMatchObject({
    truncated: true,
    firewall: { withheld: 3 },
  });
  expect(await everyPage(`${APP}/file-tree?recursive=true&limit=2`)).toEqual([['a.ts'], [], ['z.ts']]);
  expect(lastRequest().status).toBe(304);
});

test('checks, deployments and webhooks are translated', async () => {
  hosts.serve(`${AT.github}/commits/HEAD/check-runs`, {
    check_runs: [{ id: 1, name: 'build', status: 'completed', conclusion: 'timed_out' }],
  });
  hosts.serve(`${AT.github}/commits/HEAD/status`, {
    statuses: [{ id: 2, context: 'lint', state: 'success' }],
  });
  expect(await everyPage(`${APP}/checks?limit=5`)).toEqual([['build'], ['lint']]);
  expect((await get(`${APP}/checks`)).items[0].state).toBe('failure');
  hosts.servePages(`${AT.azure}/refs`, [
    { name: 'refs/heads/main-old', objectId: 'old' },
    { name: 'refs/heads/main', objectId: 'tip' },
  ]);
  hosts.servePages(`${AT.azure}/commits/tip/statuses`, [
    { id: 1, state: 'succeeded', context: { name: 'build' } },
  ]);
  expect((await at('azure', 'checks')).items).toMatchObject([{ name: 'build', state: 'success' }]);

  hosts.servePages(
    `${AT.github}/deployments`,
    [1, 2].map((id) => ({ id, environment: 'live' })),
  );
  for (const [id, state] of [
    [1, 'error'],
    [2, 'success'],
  ])
    hosts.serve(`${AT.github}/deployments/${id}/statuses`, [{ state }]);
  hosts.servePages(`${AT.gitlab}/deployments`, [{ id: 1, status: 'failed', environment: { name: 'live' } }]);
  hosts.servePages(
    `${AT.bitbucket}/deployments`,
    ['live', 'test'].map((name) => ({
      uuid: '1',
      environment: { name },
      state: { name: 'COMPLETED', status: { name: 'FAILED' } },
    })),
  );
  for (const provider of ['github', 'gitlab', 'bitbucket'])
    expect((await at(provider, 'deployments?environment=live&state=failure')).items).toMatchObject([
      { id: '1', environment: 'live', state: 'failure' },
    ]);

  hosts.answer(`${AT.gitlab}/deployments`, ({ query }) => ({
    body: ['created', 'blocked', 'success']
      .filter((status) => status === (query.status ?? status))
      .map((status) => ({ id: status, status })),
  }));
  expect((await at('gitlab', 'deployments?state=pending')).items.map(({ id }) => id)).toEqual([
    'created',
    'blocked',
  ]);

  const hooks = {
    github: [`${AT.github}/hooks`, { events: ['push'], config: { secret: 'shh' } }],
    gitlab: [`${AT.gitlab}/hooks`, { push_events: true, merge_requests_events: false, token: 'shh' }],
    bitbucket: [`${AT.bitbucket}/hooks`, { events: ['repo:push'], secret: 'shh' }],
    azure: [
      '/azure/acme/_apis/hooks/subscriptions',
      { eventType: 'git.push', publisherInputs: { projectId: 'p1', repository: 'a1' } },
    ],
  };
  for (const [provider, [path, sent]] of Object.entries(hooks)) {
    hosts.serve(path, { id: '9', uuid: '9' });
    const hook = { callbackUrl: 'https://partner.example/git', events: ['push'], secret: 'shh' };
    expect(
      await partner.rest('POST', `/v1/repositories/${provider}/${IDS[provider]}/events/subscribe`, hook),
    ).toMatchObject({ status: 201, body: { id: '9' } });
    expect(JSON.parse(lastRequest().body)).toMatchObject(sent);
  }
});

test.each([
  ['gitlab', '/repository/commits/v2', { id: TIP }, `/repository/commits/${TIP}`],
  ['bitbucket', '/refs/tags/v2', { target: { hash: TIP } }, `/commit/${TIP}`],
  ['azure', '/refs', { value: [{ name: 'refs/heads/v2', objectId: TIP }] }, `/commits/${TIP}`],
])(
  '%s is asked for checks by hash, which is looked up for the first page only',
  async (provider, ref, found, commit) => {
    hosts.serve(AT[provider] + ref, found);
    hosts.servePages(
      `${AT[provider]}${commit}/statuses`,
      ['build', 'lint'].map((name) => ({ key: name, name, context: { name } })),
    );
    const { items, page_info } = await at(provider, 'checks?ref=v2&limit=1');
    hosts.requests.length = 0;
    const next = await at(provider, `checks?ref=v2&cursor=${page_info.next_cursor}`);
    expect([items[0].name, next.items[0].name, hosts.requests.length]).toEqual(['build', 'lint', 1]);
  },
);

test("Bitbucket's diff is paged through its redirect, and keeps its files when the text is too large", async () => {
  const spec = `${AT.bitbucket}/diffstat/acme/app:b%0Da`;
  const paths = Array.from({ length: 150 }, (_, index) => `${index}.ts`);
  hosts.answer(`${AT.bitbucket}/pullrequests/7/diffstat`, () => ({
    status: 302,
    headers: { location: `${hosts.url}${spec}?from_pullrequest_id=7` },
  }));
  hosts.servePages(
    spec,
    paths.map((path) => ({ new: { path }, status: 'added' })),
  );
  hosts.answer(`${AT.bitbucket}/pullrequests/7/diff`, () => ({ status: 555 }));
  const { files, meta } = await at('bitbucket', 'pull-requests/7/diff');
  expect([files.map(({ path }) => path), meta.truncated]).toEqual([paths, true]);
});

test("Azure's patches are made from the two versions of a file, within limits", async () => {
  const blobs = { one: 'a\nb\n', two: 'a\nc', big: 'x\n'.repeat(140_000) };
  for (const [id, text] of Object.entries(blobs))
    hosts.answer(`${AT.azure}/blobs/${id}`, ({ query }) => ({
      body: query.$format === 'octetstream' ? text : { objectId: id },
    }));
  const changes = [
    { changeType: 'edit', item: { path: '/edited', originalObjectId: 'one', objectId: 'two' } },
    { changeType: 'add', item: { path: '/added', objectId: 'one' } },
    { changeType: 'delete', originalPath: '/removed', item: { path: null, originalObjectId: 'one' } },
    { changeType: 'add', item: { path: '/large', objectId: 'big' } },
    { changeType: 'add', item: { path: '/submodule', objectId: 'elsewhere' } },
  ];
  hosts.serve(`${AT.azure}/pullRequests/7/iterations`, { value: [{ id: 1 }] });
  const diffOf = (entries) => {
    hosts.answer(`${AT.azure}/pullRequests/7/iterations/1/changes`, ({ query: { $skip, $top } }) => ({
      body: { changeEntries: entries.slice(Number($skip)).slice(0, Number($top)) },
    }));
    return at('azure', 'pull-requests/7/diff');
  };
  expect(await diffOf(changes)).toMatchObject({
    files: [
      { patch: '@@ -1,2 +1,2 @@\n a\n-b\n+c\n\\ No newline at end of file', additions: 1, deletions: 1 },
      { patch: '@@ -0,0 +1,2 @@\n+a\n+b', status: 'added' },
      { patch: '@@ -1,2 +0,0 @@\n-a\n-b', path: 'removed' },
      { patch: null, binary: false, additions: null },
      { patch: null, binary: null },
    ],
    meta: { truncated: false },
  });
  const { files, meta } = await diffOf(Array(101).fill(changes[1]));
  expect([files.length, files.filter(({ patch }) => patch).length, meta.truncated]).toEqual([101, 100, true]);
  hosts.answer(`${AT.azure}/blobs/two`, () => ({ status: 429 }));
  expect((await diffOf(changes)).error.code).toBe('RATE_LIMITED');
});

test('a message that Azure cut short comes whole, and a reply that is no list is an upstream error', async () => {
  hosts.servePages(`${AT.azure}/commits`, [
    { commitId: 'c2', comment: 'Mend th', commentTruncated: true },
    { commitId: 'c1', comment: 'Begin' },
  ]);
  hosts.serve(`${AT.azure}/commits/c2`, { comment: 'Mend the total' });
  expect((await at('azure', 'commits')).items.map(({ message }) => message)).toEqual([
    'Mend the total',
    'Begin',
  ]);
  for (const provider of ['bitbucket', 'azure']) {
    hosts.serve(`${AT[provider]}/pullrequests`, {});
    expect((await at(provider, 'pull-requests')).error.code).toBe('UPSTREAM_UNAVAILABLE');
  }
});

test('the firewall takes out blocked files by either name, hashes secrets, and says so', async () => {
  const patch = '@@ -1 +1 @@\n-old\n+API_KEY = "sk live 12345"';
  const files = [
    ['app.ts', 'app.ts'],
    ['.env', 'notes.txt'],
    ['a.txt', 'keys/a.key'],
    ['lögo.png', 'lögo.png'],
    ['old.ts', 'new.ts'],
  ];
  const [textOf, isRenamed] = [
    ([path]) => ({ 'app.ts': patch, 'lögo.png': 'Binary files differ' })[path] ?? '',
    ([from, to]) => from !== to,
  ];
  const quoted = (name) => (name.includes('ö') ? `"${name.replace('ö', '\\303\\266')}"` : name);
  hosts.serve(`${AT.github}/commits/abcd`, {
    files: files.map((file) => ({
      filename: file[1],
      ...(isRenamed(file) ? { status: 'renamed', previous_filename: file[0] } : { status: 'modified' }),
      ...(file[0] === 'app.ts' ? { patch, additions: 1, deletions: 1 } : { additions: 0, deletions: 0 }),
    })),
  });
  hosts.servePages(
    `${AT.gitlab}/repository/commits/abcd/diff`,
    files.map((file) => ({
      old_path: file[0],
      new_path: file[1],
      renamed_file: isRenamed(file),
      diff: textOf(file),
    })),
  );
  hosts.servePages(
    `${AT.bitbucket}/diffstat/abcd`,
    files.map((file) => ({
      old: { path: file[0] },
      new: { path: file[1] },
      status: isRenamed(file) ? 'renamed' : 'modified',
      lines_added: 1,
      lines_removed: 1,
    })),
  );
  hosts.serve(
    `${AT.bitbucket}/diff/abcd`,
    files
      .map(
        (file) =>
          `diff --git ${quoted(`a/${file[0]}`)} ${quoted(`b/${file[1]}`)}\nindex 1..2\n${textOf(file)}`,
      )
      .join('\n'),
  );
  const blobs = {
    'app.ts-0': 'old\n',
    'app.ts-1': 'API_KEY = "sk live 12345"\n',
    'lögo.png-0': '\0',
    'lögo.png-1': '\0\0',
  };
  for (const [id, text] of Object.entries(blobs))
    hosts.serve(`${AT.azure}/blobs/${encodeURIComponent(id)}`, text);
  hosts.serve(`${AT.azure}/commits/abcd/changes`, {
    changes: files.map((file) => ({
      item: { path: `/${file[1]}`, originalObjectId: `${file[0]}-0`, objectId: `${file[1]}-1` },
      ...(isRenamed(file)
        ? { changeType: 'edit, rename', sourceServerItem: `/${file[0]}` }
        : { changeType: 'edit' }),
    })),
  });

  for (const provider of Object.keys(AT))
    expect(await at(provider, 'commits/abcd/diff')).toMatchObject({
      files: [
        {
          path: 'app.ts',
          additions: 1,
          patch: expect.stringMatching(/^@@ .* @@\n-old\n\+API_KEY = \[hashed:\w{12}\]$/),
        },
        { path: 'lögo.png', binary: true, patch: null },
        { path: 'new.ts', previousPath: 'old.ts', status: 'renamed' },
      ],
      meta: { firewall: { withheld: 2, hashed_secrets: 1 } },
    });
  const usual = await get('/v1/security/firewall/config', project);
  await project.rest('POST', '/v1/security/firewall/config', { blockedFilePatterns: ['*.ts', '/keys/'] });
  expect((await at('gitlab', 'commits/abcd/diff')).files.map(({ path }) => path)).toEqual([
    'notes.txt',
    'lögo.png',
  ]);
  await project.rest('POST', '/v1/security/firewall/config', usual);
});

test('a token reaches only what was approved, however the id is spelled', async () => {
  const narrow = await granted({
    repositories: ['acme/site', 'acme/payroll'],
    permissions: ['read:repositories', 'read:commits', 'read:diffs'],
  });
  expect(await everyPage('/v1/repositories?provider=github&limit=1', narrow)).toEqual([
    [],
    ['payroll'],
    ['site'],
  ]);
  for (const id of ['2', 'ACME%2FPayroll'])
    expect((await get(`/v1/repositories/github/${id}/commits`, narrow)).count).toBe(3);
  hosts.requests.length = 0;
  for (const id of [
    '1',
    '02',
    'acme%2Fapp',
    'ACME%2Fapp',
    'acme%252Fapp',
    'acme%2Fpayroll%2F..%2Fapp',
    'acme%2Fpayroll%3F',
  ])
    expect((await get(`/v1/repositories/github/${id}/commits`, narrow)).error.code).toBe(
      'REPOSITORY_NOT_APPROVED',
    );
  expect((await get('/v1/repositories/github/2/commits/..%2F..%2Fapp/diff', narrow)).error.code).toBe(
    'INVALID_REQUEST',
  );
  expect((await get('/v1/repositories/github/2/tags', narrow)).error.code).toBe('INSUFFICIENT_SCOPE');
  expect((await get('/v1/repositories/gitlab/4', narrow)).error.code).toBe('PROVIDER_ACCOUNT_NOT_CONNECTED');
  expect(hosts.requests).toEqual([]);

  const COMMITS =
    'query ($id: ID!) { gitCommits(provider: "github", repoId: $id, limit: 1) { items { message } } }';
  await narrow.approve([COMMITS]);
  expect((await narrow.graphql(COMMITS, { id: '2' })).gitCommits.items).toEqual([
    { message: 'Change 3 of payroll' },
  ]);
  await expect(narrow.graphql(COMMITS, { id: '1' })).rejects.toMatchObject({
    code: 'REPOSITORY_NOT_APPROVED',
  });
  expect((await project.graphql(COMMITS, { id: 'acme/app' })).gitCommits.items).toHaveLength(1);

  hosts.serve('/github/repos/acme/payroll', { id: 99, full_name: 'acme/payroll' });
  expect((await get('/v1/repositories/github/2', narrow)).error.code).toBe('REPOSITORY_NOT_FOUND');
  await project.rest(
    'DELETE',
    `/v1/platform/grants/${(await get(`/v1/platform/grants?clientId=${narrow.clientId}`, project)).data[0].id}`,
  );
  expect((await get('/v1/repositories', narrow)).error.code).toBe('APPROVAL_REQUIRED');
  expect(
    (await apiOf(braid.url, { 'x-connection-id': connections.github }).rest('GET', APP)).body.error.code,
  ).toBe('AUTH_REQUIRED');
});

test('a cursor is good only for its token, route and filters, and only for a time', async () => {
  const other = await granted({});
  const cursor = (await get(`${APP}/commits?limit=1&branch=main`)).page_info.next_cursor;
  const next = `${APP}/commits?branch=main&cursor=${cursor}`;
  expect(await get(next)).toMatchObject({ items: [{ id: 'abcde2' }], meta: { limit: 1 } });
  const misuses = [
    [next, other],
    [next.replace('main', 'next')],
    [next.replace('commits', 'checks')],
    [next.replace('app', 'site')],
    [`${next.slice(0, -9)}AAAAAAAAA`],
  ];
  for (const [path, api] of misuses)
    expect((await get(path, api)).error).toMatchObject({
      code: 'INVALID_CURSOR',
      suggested_action: 'restart_pagination',
    });
  for (const limit of ['0', '51', '1.5', 'x', ''])
    expect((await get(`${APP}/pull-requests?limit=${limit}`)).error.code).toBe('INVALID_LIMIT');
  await eventually(async () =>
    expect(await partner.rest('GET', next)).toMatchObject({
      status: 410,
      body: { error: { code: 'CURSOR_EXPIRED' } },
    }),
  );
});

test("a host's failure keeps its status, request id and time to wait, and a token follows no redirect out", async () => {
  const failing = (answer) => {
    hosts.answer(`${AT.github}/tags`, () => answer);
    return partner.rest('GET', `${APP}/tags`, undefined, { 'x-request-id': 'mine' });
  };
  const headers = {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 300),
    'x-github-request-id': 'AB:12',
  };
  expect(await failing({ status: 403, headers, body: { message: 'API rate limit exceeded' } })).toMatchObject(
    {
      status: 429,
      body: {
        error: {
          code: 'RATE_LIMITED',
          source: 'provider',
          provider: 'github',
          retryable: true,
          user_action_required: false,
          upstream_status: 403,
          request_id: 'mine',
          provider_request_id: 'AB:12',
          retry_after_seconds: expect.closeTo(298, -1),
        },
      },
    },
  );
  const cases = [
    [{ status: 403, body: { message: 'You have exceeded a secondary rate limit' } }, 429, 'RATE_LIMITED', 60],
    [{ status: 429, headers: { 'retry-after': '7' } }, 429, 'RATE_LIMITED', 7],
    [{ status: 429, headers: { ...headers, 'x-ratelimit-remaining': '4000' } }, 429, 'RATE_LIMITED', 60],
    [{ status: 422, body: { message: 'No commit found for SHA: v9' } }, 404, 'RESOURCE_NOT_FOUND', null],
    [{ status: 403 }, 403, 'INSUFFICIENT_SCOPE', null],
    [{ status: 401 }, 401, 'AUTH_EXPIRED', null],
    [{ status: 502 }, 503, 'UPSTREAM_UNAVAILABLE', null],
    [{ status: 504 }, 504, 'UPSTREAM_TIMEOUT', null],
    [{ body: '<html>' }, 503, 'UPSTREAM_UNAVAILABLE', null],
    [{ body: { unexpected: true } }, 503, 'UPSTREAM_UNAVAILABLE', null],
    [
      { status: 301, headers: { location: `${hosts.url.replace('127.0.0.1', 'localhost')}/elsewhere` } },
      503,
      'UPSTREAM_UNAVAILABLE',
      null,
    ],
  ];
  for (const [answer, status, code, wait] of cases)
    expect(await failing(answer)).toMatchObject({
      status,
      body: { error: { code, retry_after_seconds: wait } },
    });
  expect(lastRequest().path).toBe(`${AT.github}/tags`);
  expect(
    (await project.rest('POST', '/v1/connections/manual', { provider: 'github', accessToken: 'wrong' })).body
      .error.code,
  ).toBe('INVALID_CREDENTIALS');
});

if (OUTSIDE) {
  test('recorded replies of the four hosts come out in one shape', async () => {
    const recorded = (provider, name) =>
      JSON.parse(readFileSync(join(OUTSIDE, 'git-hosts', provider, `${name}.json`), 'utf8'));
    const recordings = {
      branches: {
        github: ['/branches'],
        gitlab: ['/repository/branches'],
        bitbucket: ['/refs/branches'],
        azure: ['/refs'],
      },
      // GitHub's recording of tags is of another endpoint, which has no paging.
      tags: { gitlab: ['/repository/tags'], bitbucket: ['/refs/tags'], azure: ['/refs'] },
      commits: {
        github: ['/commits'],
        gitlab: ['/repository/commits'],
        bitbucket: ['/commits'],
        azure: ['/commits'],
      },
      'pull-requests?state=all': {
        github: ['/pulls', 'pulls'],
        gitlab: ['/merge_requests', 'merges'],
        bitbucket: ['/pullrequests', 'prs'],
        azure: ['/pullrequests', 'pr'],
      },
      releases: { github: ['/releases'], gitlab: ['/releases'] },
      [`checks?ref=${TIP}`]: {
        github: [`/commits/${TIP}/status`, 'statuses'],
        gitlab: [`/repository/commits/${TIP}/statuses`, 'statuses'],
        bitbucket: [`/commit/${TIP}/statuses`, 'statuses'],
      },
      'file-tree': {
        gitlab: ['/repository/tree', 'content_list'],
        bitbucket: ['/src/main/', 'content_list'],
        azure: ['/items', 'content_list'],
      },
      'pull-requests/1/diff': {
        github: ['/pulls/1/files', 'pr_files'],
        gitlab: ['/merge_requests/1/diffs', 'merge_diffs'],
        bitbucket: ['/pullrequests/1/diffstat', 'diffstat'],
        azure: ['/pullRequests/1/iterations/2/changes', 'compare'],
      },
    };
    hosts.serve(`${AT.github}/commits/${TIP}/check-runs`, { check_runs: [] });
    hosts.serve(`${AT.bitbucket}/pullrequests/1/diff`, '');
    hosts.serve(`${AT.azure}/pullRequests/1/iterations`, { value: [{ id: 1 }, { id: 2 }] });
    const first = {};
    for (const [route, byHost] of Object.entries(recordings)) {
      for (const [provider, [path, name = route]] of Object.entries(byHost)) {
        const body = recorded(provider, name);
        hosts.serve(
          AT[provider] + path,
          {
            pr: { value: [body] },
            statuses: provider === 'github' ? { statuses: body } : body,
            compare: { changeEntries: body.changes },
          }[name] ?? body,
        );
        const { items, files } = await at(provider, route);
        (first[route] ??= {})[provider] = (items ?? files)[0];
      }
      expect([
        route,
        new Set(Object.values(first[route]).map((item) => Object.keys(item).sort().join())).size,
      ]).toEqual([route, 1]);
    }
    expect(first).toMatchObject({
      tags: { gitlab: { name: 'v1.0.0' }, azure: { name: 'v1.0.0' } },
      commits: {
        bitbucket: { author: { name: 'Adam Ahmed' }, authoredAt: '2015-08-27T03:25:04.000Z' },
        azure: { message: 'go-scm delete crud file' },
      },
      'pull-requests?state=all': {
        azure: { id: '19', state: 'merged', sourceBranch: 'pr_branch' },
        github: { id: '1347' },
      },
      [`checks?ref=${TIP}`]: {
        github: { state: 'success' },
        gitlab: { state: 'pending' },
        bitbucket: { name: 'drone', state: 'success' },
      },
      'pull-requests/1/diff': {
        gitlab: { path: 'VERSION' },
        bitbucket: { additions: 15 },
        azure: { path: 'testfile', status: 'modified' },
      },
    });

    const lists = {
      github: ['/github/user/repos', 'reposWithNull'],
      gitlab: ['/gitlab/projects', 'repos'],
      bitbucket: ['/bitbucket/repositories/acme', 'repos-2'],
      azure: ['/azure/acme/_apis/git/repositories', 'repos'],
    };
    for (const [provider, [path, name]] of Object.entries(lists)) {
      hosts.serve(path, recorded(provider, name));
      expect((await get(`/v1/repositories?provider=${provider}`)).items[0]).toMatchObject({
        id: expect.any(String),
        fullName: expect.stringContaining('/'),
        private: expect.any(Boolean),
      });
    }
  });
} else test.skip('the recorded replies of git hosts, which are not in BRAID_OUTSIDE_DATA', () => undefined);
