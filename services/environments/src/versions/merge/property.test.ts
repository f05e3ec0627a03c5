import fc from 'fast-check';
import { branched, mergeAll, schemaOf, summaryOf } from './merge.fixture.js';
import { randomEdits, randomSchema } from './random-sql.fixture.js';

const seed = Number(process.env.BRAID_PROPERTY_SEED ?? 1);
const runs = Number(process.env.BRAID_PROPERTY_RUNS ?? 5);
const merged = expect.objectContaining({ success: true });

/** Every stored column and its values, by its place in the catalog, which a rename does not change. */
const COLUMNS = `
  SELECT attrelid || '.' || attnum AS place, relname || '.' || attname AS name, regexp_replace(query_to_xml(
    format('SELECT %I::text AS v FROM %I ORDER BY id', attname, relname), true, true, '')::text, '\\.0+<|<row[^>]*>|\\s', '<', 'g') AS values
  FROM pg_class JOIN pg_attribute ON attrelid = oid
  WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  ORDER BY name`;
const rowsOf = async (project, environment) =>
  Object.fromEntries((await project.sql(COLUMNS, environment)).map(({ name, values }) => [name, values]));

function withDependencies(changes, picked) {
  const ids = new Set(picked.map(({ id }) => id));
  for (const id of ids) changes.find((change) => change.id === id).dependsOn.forEach((each) => ids.add(each));
  return [...ids];
}

const samples = fc.sample(fc.tuple(randomSchema, randomEdits, fc.nat()), { seed, numRuns: runs });

test.concurrent.each(samples.map((sample, index) => [index, ...sample]))(
  'random schema and edits %i',
  async (_index, schema, edits, picks) => {
    const project = await branched(schema);
    await project.branch('empty', 'SYSTEM');
    const original = new Set((await project.sql(COLUMNS, 'feature')).map(({ place }) => place));
    for (const edit of edits) await project.sql(edit, 'feature');
    const wanted = await schemaOf(project, 'feature');

    // Without rows nothing may fail: a cherry-pick with its dependencies, and then the rest.
    const { changes } = await project.diff('feature', 'empty');
    const changeIds = withDependencies(
      changes,
      changes.filter((_change, index) => (picks >> (index % 31)) & 1),
    );
    expect(await project.merge('feature', { targetEnvironment: 'empty', changeIds })).toEqual(merged);
    expect(await mergeAll(project, 'feature', 'empty')).toEqual(merged);
    expect(await schemaOf(project, 'empty')).toEqual(wanted);
    expect(summaryOf(await project.diff('feature', 'empty'))).toEqual([]);

    // With rows it fails only for a value that the branch alone had filled in, and then changes nothing.
    const before = [await schemaOf(project, 'master'), await rowsOf(project, 'master')];
    const { success, message, backupId } = await mergeAll(project, 'feature');
    if (success) {
      const survivors = (await project.sql(COLUMNS, 'feature')).filter(({ place }) => original.has(place));
      expect(await schemaOf(project, 'master')).toEqual(wanted);
      expect(await rowsOf(project, 'master')).toMatchObject(
        Object.fromEntries(survivors.map(({ name, values }) => [name, values])),
      );
      if (backupId) expect(await project.restore(backupId)).toEqual(merged);
    } else expect(message).toMatch(/null values|violates|duplicated|invalid input value/);
    expect([await schemaOf(project, 'master'), await rowsOf(project, 'master')]).toEqual(before);
  },
  600_000,
);

const twoSided = fc.sample(fc.tuple(randomSchema, randomEdits, randomEdits), {
  seed,
  numRuns: Math.ceil(runs / 2),
});

test.concurrent.each(twoSided.map((sample, index) => [index, ...sample]))(
  'random edits on both sides %i',
  async (_index, schema, theirs, ours) => {
    const project = await branched(`${schema} TRUNCATE t0, t1, t2`, ...theirs);
    for (const edit of ours) await project.sql(edit);

    // Master takes the branch's changes and its side of each conflict, one at a time. The branch then takes the rest.
    for (const [source, targetEnvironment] of [
      ['feature', 'master'],
      ['master', 'feature'],
    ]) {
      for (;;) {
        const { changes, conflicts, fingerprint } = await project.diff(source, targetEnvironment);
        const changeIds = (changes.length > 0 ? changes : conflicts.slice(0, 1)).map(({ id }) => id);
        if (changeIds.length === 0) break;
        expect(await project.merge(source, { targetEnvironment, changeIds, fingerprint })).toEqual(merged);
      }
    }
    expect(await schemaOf(project, 'feature')).toEqual(await schemaOf(project, 'master'));
  },
  600_000,
);
