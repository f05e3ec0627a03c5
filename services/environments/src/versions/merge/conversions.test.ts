import { branched } from './merge.fixture.js';

/** Each is [old type, a value, new type, the value as the new type prints it]. */
const kept = [
  ['varchar(9)', 'abc', 'varchar(3)', 'abc'],
  ['text', '4', 'numeric(2,1)', '4.0'],
  ['numeric', '1.50', 'numeric(3,1)', '1.5'],
  ['numeric', '7.00', 'int', '7'],
  ['bigint', '42', 'text', '42'],
  ['float8', '0.30000000000000004', 'numeric', '0.30000000000000004'],
  ['timestamp', '2030-01-02 00:00', 'date', '2030-01-02'],
  ['timestamp', '2030-01-02 03:04', 'timestamptz', '2030-01-02 03:04:00+00'],
  ['text', '{"a": 1}', 'jsonb', '{"a": 1}'],
  ['int', '1', 'boolean', 'true'],
  ['text[]', '{1,2}', 'int[]', '{1,2}'],
];

const damaged = [
  ['text', 'abcd', 'varchar(3)'],
  ['text', 'abc ', 'varchar(3)'],
  ['text', 'abcd', 'char(3)'],
  ['text', 'abcd', 'short'],
  ['text[]', '{abcd}', 'varchar(3)[]'],
  ['int', '1234', 'varchar(3)'],
  ['numeric', '1.55', 'numeric(3,1)'],
  ['numeric', '1.5', 'int'],
  ['numeric', '0.123456789', 'real'],
  ['text', '1.55', 'numeric(3,1)'],
  ['text', '2030-01-02 03:04', 'date'],
  ['float8', '1.5', 'bigint'],
  ['float8', '0.1234567891', 'real'],
  ['bigint', '9007199254740993', 'float8'],
  ['bigint', '3000000000', 'int'],
  ['int', '2', 'boolean'],
  ['timestamp', '2030-01-02 03:04', 'date'],
  ['timestamp', '2030-01-02 03:04:05.678', 'timestamp(0)'],
  ['interval', '1 day 02:00', 'interval day'],
  ['bit(3)', '101', 'bit(2)'],
];

async function converted(cases) {
  const columns = (print) => cases.map((each, index) => print(`c${index}`, ...each)).join(', ');
  const project = await branched(
    `CREATE DOMAIN short AS varchar(3); CREATE TABLE t (${columns((name, from) => `${name} ${from}`)});
     INSERT INTO t VALUES (${columns((_name, _from, value) => `'${value}'`)})`,
    `ALTER TABLE t ${columns((name, _from, _value, to) => `ALTER ${name} TYPE ${to} USING NULL`)}`,
  );
  const values = async () =>
    Object.values((await project.sql(`SELECT ${columns((name) => `${name}::text`)} FROM t`))[0]);
  return { project, values, ...(await project.diff('feature')) };
}

test('a type change that keeps every value goes through', async () => {
  const { project, values, changes } = await converted(kept);
  expect(await project.merge('feature', { changeIds: changes.map(({ id }) => id) })).toEqual(
    expect.objectContaining({ success: true }),
  );
  expect(await values()).toEqual(kept.map((each) => each[3]));
});

test('one that would truncate or round a value fails, and names the column', async () => {
  const { project, values, changes } = await converted(damaged);
  const before = await values();
  expect(changes).toHaveLength(damaged.length);
  for (const { id, objectName, isBreaking, hazards } of changes) {
    expect({
      objectName,
      isBreaking,
      hazards,
      ...(await project.merge('feature', { changeIds: [id], dryRun: true })),
    }).toMatchObject({
      objectName,
      isBreaking: true,
      hazards: expect.arrayContaining(['may fail on existing rows']),
      success: false,
      message: expect.stringMatching(new RegExp(`olumn ${objectName}\\b`)),
    });
  }
  expect(await values()).toEqual(before);
});
