import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject, outsideData, projectOf, sharedBraid, spawnBraid } from '@braid/testing';
import { expectSignedWebhook, runMainJob } from './main-job.fixture.js';

test('the main job runs in one process', async () => {
  await runMainJob(await newProject());
});

test('the demo prints each step, down to the signed delivery', async () => {
  const demo = spawnBraid({ args: ['demo'], env: { BRAID_URL: sharedBraid().url } });
  expect(await demo.exited).toBe(0);
  expect(demo.output()).toMatch(
    /1\. Load[^]*2\. Read[^]*3\. Branch[^]*4\. Ask[^]*5\. Receive[^]*valid X-Archie-Signature/,
  );
});

const chinook = outsideData('chinook');
if (chinook) {
  test('the main job runs on the Chinook database, in the default project', async () => {
    const project = projectOf(sharedBraid().url, 'default');
    await project.sql(readFileSync(join(chinook, 'chinook.sql'), 'utf8'));
    expect(
      await project.graphql(`{
        albumRow(albumId: 1) { title artist { name } trackRows { count } }
        trackRows(first: 1, orderBy: { milliseconds: DESC }) { count items { name } }
        invoiceRows(filter: { total: { gte: 10 } }) { count } }`),
    ).toEqual({
      albumRow: {
        title: 'For Those About To Rock We Salute You',
        artist: { name: 'AC/DC' },
        trackRows: { count: 10 },
      },
      trackRows: { count: 3503, items: [{ name: 'Occupation / Precipice' }] },
      invoiceRows: { count: 64 },
    });

    await project.branch('labels');
    expect(await project.sql('SELECT count(*)::int FROM playlist_track', 'labels')).toEqual([
      { count: 8715 },
    ]);
    await project.sql(
      'CREATE TABLE label (id int PRIMARY KEY); ALTER TABLE album ADD year int; CREATE INDEX ON album (title)',
      'labels',
    );
    expect(await project.merge('labels')).toMatchObject({ success: true, changesApplied: 3 });
    expect(await project.graphql('{ labelRows { count } albumRow(albumId: 1) { year } }')).toEqual({
      labelRows: { count: 0 },
      albumRow: { year: null },
    });
    const insert = 'mutation { insertArtistRows(rows: [{ artistId: 900, name: "Björk" }]) { count } }';
    await expectSignedWebhook(project, 'artist', insert, { artist_id: 900, name: 'Björk' });
  });
} else
  test.skip('the main job runs on the Chinook database, which is not in BRAID_OUTSIDE_DATA', () => undefined);
