import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newPartner, newProject, spawnBraid, temporaryFolder } from '@braid/testing';

test('CI checks, pushes and grants a folder of operations', async () => {
  const project = await newProject();
  await project.sql('CREATE TABLE cake (id int PRIMARY KEY); INSERT INTO cake VALUES (1), (2)');
  const partner = await newPartner(project);
  const folder = temporaryFolder();
  const CAKE = 'query Cake($id: Int!) {\r\n  cakeRow(id: $id) { id } # Gâteau\r\n}';
  writeFileSync(join(folder, 'cake.graphql'), Buffer.from(`\ufeff${CAKE}`, 'utf16le'));
  writeFileSync(join(folder, 'typo.txt'), '{ cakeRow(id: 1) { flavour } }');
  writeFileSync(join(folder, 'broken.txt'), '{\n  (');
  const braid = async (...args) => {
    const run = spawnBraid({
      args: ['bundle', '-p', project.projectId, ...args],
      env: { BRAID_URL: project.url },
    });
    return [await run.exited, run.output()];
  };

  expect(
    await Promise.all([
      braid('check', folder),
      braid('check', join(folder, 'typo.txt')),
      braid('push', 'cakes', folder, join(folder, 'broken.txt')),
    ]),
  ).toEqual([
    [0, 'Checked 1 operation against master: all fit.\n'],
    [1, expect.stringContaining('Cannot query field "flavour"')],
    [1, expect.stringContaining('broken.txt, line 2: Syntax Error')],
  ]);
  expect(await braid('push', 'cakes', folder)).toEqual([0, 'cakes@1 has 1 operation.\n']);
  expect((await braid('grant', 'cakes', partner.clientId, '--variables', '{"id":2}'))[0]).toBe(0);
  expect(await partner.graphql(CAKE, { id: 1 })).toEqual({ cakeRow: { id: 2 } });
  expect(await braid('grant', 'cakes', partner.clientId, '--clear', 'id')).toEqual([
    0,
    expect.stringContaining('Warning: Cake reaches cakeRow with no fixed variable'),
  ]);
});
