import { newProject } from '@braid/testing';

test('a chat keeps its messages in order, and stays in its project', async () => {
  const project = await newProject();
  const { body: chat } = await project.rest('POST', '/api/chats', { name: 'Planning' });
  await project.rest('POST', '/api/chats', { name: 'Idle' });
  const messages = [
    { role: 'user', content: 'Which loaf sells best?' },
    { role: 'assistant', content: 'Sourdough.' },
  ];
  const add = (message) => project.rest('POST', `/api/chats/${chat.id}/messages`, message);
  for (const message of messages) expect((await add(message)).status).toBe(201);
  expect(await add({ role: 'user', content: 'a\0b' })).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining('NUL') },
  });

  expect(await project.graphql('{ chats { results { name messages { role content } } } }')).toEqual({
    chats: {
      results: [
        { name: 'Planning', messages },
        { name: 'Idle', messages: [] },
      ],
    },
  });
  expect((await (await newProject()).rest('GET', `/api/chats/${chat.id}`)).status).toBe(404);
  expect((await project.rest('DELETE', `/api/chats/${chat.id}`)).status).toBe(204);
  expect((await project.rest('GET', '/api/chats')).body.total).toBe(1);
});
