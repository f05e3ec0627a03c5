import { createDatabase, projectOf, startBraid, startGitHosts } from '@braid/testing';

test('two processes that need a new token at once ask the provider once', async () => {
  const provider = await startGitHosts();
  const keys = { BRAID_SIGNING_KEY: 's'.repeat(32), BRAID_ENCRYPTION_KEY: 'e'.repeat(32) };
  const env = {
    ...keys,
    BRAID_DATABASE_URL: await createDatabase(),
    BRAID_S3_URL: process.env.BRAID_TEST_S3,
  };
  const braids = [await startBraid({ env }), await startBraid({ env })];
  try {
    const projects = braids.map(({ url }) => projectOf(url, 'default'));
    const [project] = projects;
    await project.rest('POST', '/api/integrations', {
      name: 'Api',
      apiBaseUri: `${provider.url}/api`,
      authorizationUri: `${provider.url}/authorize`,
      tokenUri: `${provider.url}/token`,
      clientId: 'braid',
    });
    await project.rest('POST', '/api/integrations/api/connect', {
      accessToken: 'first',
      refreshToken: 'once-0',
    });
    const refreshes = () => provider.requests.filter(({ path }) => path === '/token');

    for (const round of [1, 2, 3]) {
      provider.serve('/token', { access_token: `token-${round}`, refresh_token: `once-${round}` });
      provider.answer('/api/me', ({ headers }) => ({
        status: headers.authorization === `Bearer token-${round}` ? 200 : 401,
      }));
      const replies = await Promise.all(
        [...projects, ...projects].map((each) => each.rest('GET', '/api/integrations/api/request/me')),
      );
      expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
      expect(refreshes()).toHaveLength(round);
      expect(refreshes().at(-1).body).toContain(`refresh_token=once-${round - 1}`);
    }
  } finally {
    provider.close();
    await Promise.all(braids.map((braid) => braid.dispose()));
  }
});
