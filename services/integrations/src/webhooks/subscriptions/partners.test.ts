import { eventually, newPartner, newProject, startReceiver } from '@braid/testing';

test('a partner hears only the events that it is approved for now, and sees only its own webhooks', async () => {
  const [project, receiver] = await Promise.all([newProject(), startReceiver()]);
  const app = { requested_scopes: ['webhooks:write'] };
  const events = ['environment.branched', 'environment.deleted'];
  const partner = await newPartner(project, app, { allowed_events: events });
  const rival = await newPartner(project, app);
  const reader = await newPartner(
    project,
    { requested_scopes: ['webhooks:read'] },
    { allowed_events: events },
  );
  const subscribe = (api, more) =>
    api.rest('POST', '/v1/webhooks', { url: receiver.url, secret: 'shh', events, ...more });

  const { id } = (await subscribe(partner)).body;
  await subscribe(project, { url: `${receiver.url}?admin` });
  expect((await subscribe(rival)).body.error.message).toMatch(/not approved for environment.branched/);
  expect((await subscribe(reader)).body.error.code).toBe('INSUFFICIENT_SCOPE');
  expect((await partner.rest('PUT', `/v1/webhooks/${id}`, { events: ['environment.merged'] })).status).toBe(
    403,
  );
  expect((await partner.rest('GET', '/v1/webhooks')).body.webhooks).toMatchObject([
    { id, client_id: partner.clientId },
  ]);
  expect((await reader.rest('GET', '/v1/webhooks')).body.webhooks).toEqual([]);
  for (const [method, path] of [
    ['GET', ''],
    ['DELETE', ''],
    ['GET', '/deliveries'],
    ['POST', '/test'],
  ])
    expect((await rival.rest(method, `/v1/webhooks/${id}${path}`)).status).toBe(404);
  expect((await partner.rest('GET', '/api/rest/_webhooks')).status).toBe(403);

  const heard = () => receiver.received.map(({ url, body }) => `${url} ${JSON.parse(body).event}`).sort();
  await project.rest('PATCH', `/v1/platform/apps/${partner.clientId}/governance`, {
    allowed_events: ['environment.deleted'],
  });
  await project.branch('next', 'SYSTEM');
  await project.deleteEnvironment('next');
  await eventually(() =>
    expect(heard()).toEqual([
      '/hook environment.deleted',
      '/hook?admin environment.branched',
      '/hook?admin environment.deleted',
    ]),
  );

  await project.rest('DELETE', `/v1/platform/apps/${partner.clientId}`);
  await eventually(async () => expect((await project.rest('GET', `/v1/webhooks/${id}`)).status).toBe(404));
  receiver.close();
});
