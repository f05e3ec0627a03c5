import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { branched, mergeAll } from './merge.fixture.js';

const folder = process.env.BRAID_MERGE_CASES;
const cases = folder
  ? readdirSync(folder).filter((name) => existsSync(join(folder, name, 'expect.json')))
  : [];

async function check({ base, change, target, outcome, breaking, probe, rows }) {
  const project = await branched(base, ...change.trim().split('\n'));
  if (target) await project.sql(target);
  const { changes, conflicts } = await project.diff('feature');
  expect(conflicts.length > 0).toBe(outcome === 'conflict');
  if (outcome !== 'conflict') expect(changes.some(({ isBreaking }) => isBreaking)).toBe(breaking);

  expect(await mergeAll(project, 'feature')).toEqual(
    expect.objectContaining({ success: outcome === 'merged' }),
  );
  expect(await project.sql(probe)).toEqual(rows);
}

test("a case of our own, in the cases' format", () =>
  check({
    base: "CREATE TABLE oven (id int PRIMARY KEY, maker text); INSERT INTO oven VALUES (1, 'Miwe')",
    change: 'ALTER TABLE oven RENAME maker TO brand;',
    target: 'CREATE INDEX ON oven (maker)',
    outcome: 'merged',
    breaking: true,
    probe: 'SELECT brand FROM oven',
    rows: [{ brand: 'Miwe' }],
  }));

if (cases.length === 0) test.skip('the cases of BRAID_MERGE_CASES, which is not set', () => undefined);

for (const name of cases) {
  const read = (file) =>
    existsSync(join(folder, name, file)) ? readFileSync(join(folder, name, file), 'utf8') : '';
  test.concurrent(name, () =>
    check({
      base: read('base.sql'),
      change: read('change.sql'),
      target: read('target.sql'),
      ...JSON.parse(read('expect.json')),
    }),
  );
}
