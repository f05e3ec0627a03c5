// Braid's memory over 200,000 operations that all differ, in their text and in their SQL.
import { execFileSync } from 'node:child_process';
import { ADMIN_KEY, newProject, startBraid } from '@braid/testing';
import { load } from '../table-api/load.js';

const STEP = 20_000;
const TOTAL = 200_000;

const braid = await startBraid();
try {
  const project = await newProject(braid.url);
  await project.sql("CREATE TABLE item (id int PRIMARY KEY, name text); INSERT INTO item VALUES (1, 'one')");
  const headers = { 'x-admin-api-key': ADMIN_KEY, 'x-project-id': project.projectId };
  for (let done = 0; done < TOTAL; done += STEP) {
    const body = (n: number): string =>
      JSON.stringify({ query: `{ itemRow(id: 1) { name${done + n}: name } }` });
    const { perSecond } = await load({ url: `${braid.url}/graphql`, headers, body }, (sent) => sent < STEP);
    const kilobytes = Number(
      execFileSync('ps', ['-o', 'rss=', '-p', String(braid.child.pid)], { encoding: 'utf8' }),
    );
    console.log(
      `${done + STEP} operations: ${Math.round(kilobytes / 1024)} MB resident, ${Math.round(perSecond)} a second`,
    );
  }
} finally {
  await braid.dispose();
}
