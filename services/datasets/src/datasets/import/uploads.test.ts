import { headersOf, newProject, upload } from '@braid/testing';

test('chunks arrive in any order, are probed and may be sent again', async () => {
  const project = await newProject();
  const flow = (flowChunkNumber) => ({ flowIdentifier: '9-a', flowTotalChunks: 2, flowChunkNumber });
  const probe = async (number) =>
    (await project.rest('GET', `/api/uploads?${new URLSearchParams(flow(number))}`)).status;
  const id = await upload(project, 'a.csv', 'x\n', flow(2));
  expect([await probe(1), await probe(2)]).toEqual([204, 200]);
  expect(await upload(project, 'a.csv', '1\n2\n', flow(2))).toBe(id);
  expect(await upload(project, 'a.csv', 'n\n', flow(1))).toBe(id);
  await expect(upload(project, 'a.csv', '1', flow(3))).rejects.toThrow('past flowTotalChunks');

  expect((await project.rest('POST', '/api/uploads', {})).body.message).toContain('"file"');
  const cut = await fetch(`${project.url}/api/uploads`, {
    method: 'POST',
    headers: { ...headersOf(project), 'content-type': 'multipart/form-data; boundary=b' },
    body: '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nabc',
  });
  expect(cut.status).toBe(400);
});
