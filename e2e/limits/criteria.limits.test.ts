import { apiOf, eventually, newProject, startReceiver } from '@braid/testing';
import fc from 'fast-check';

const seed = Number(process.env.BRAID_PROPERTY_SEED ?? 1);
const numRuns = Number(process.env.BRAID_PROPERTY_RUNS ?? 12);

const TYPES = `
  CREATE TYPE level AS ENUM ('low', 'mid', 'high');
  CREATE TYPE pair AS (a int, b text);
  CREATE DOMAIN rank AS level;
  CREATE DOMAIN word AS text COLLATE "und-x-icu" CHECK (VALUE <> '');
  CREATE DOMAIN document AS jsonb`;

const WORDS = ['a', 'B', 'b', 'Z', 'é', 'a%', '10', '9'];
const JSONS = ['null', '1', '1.0', '"1"', '"x"', 'true', '["x", 1]', '{"a": 1, "a": 2}'];
const JSON_OPERANDS = [1, '1', 'x', true, 0.5];
/** Each type's values as SQL reads them, and the operands to try if they are others. */
const COLUMNS = [
  ['int', ['1', '4', '5', '-7'], [1, 4.5, '5', 3e9]],
  ['bigint', ['9007199254740993', '9007199254740992', '0'], ['9007199254740993', 0, 1.5]],
  ['numeric', ['0.10', '0.1', '1e30', 'NaN', '-Infinity'], [0.1, '1e30', 'NaN']],
  ['float4', ['0.1', '-0', 'Infinity', 'NaN'], [0.1, 0, 'Infinity']],
  ['boolean', ['t', 'f'], [true, false, 'yes']],
  ['text', WORDS, [...WORDS, 9]],
  ['text COLLATE "und-x-icu"', WORDS],
  ['word', WORDS],
  ['citext', WORDS],
  ['char(3)', ['a', 'a  ', 'ab'], ['a', 'a ', 'abcd']],
  ['level', ['low', 'mid', 'high']],
  ['rank', ['low', 'mid', 'high']],
  ['uuid', ['AAAAAAAA-0000-4000-8000-000000000000', 'bbbbbbbb-0000-4000-8000-000000000000']],
  ['date', ['2024-02-29', '2024-3-1', 'infinity', '0044-03-15 BC']],
  ['timestamp', ['2024-03-01', '2024-03-01 00:00:00.000001', '2024-03-01T12:00']],
  ['timestamptz', ['2024-03-01', '2024-03-01 01:00+01', '2024-03-01T00:00:00.000001Z']],
  ['timetz', ['12:00+01', '11:00Z', '9:00Z']],
  ['interval', ['1 day', '24 hours', '90 minutes', '-1 mon']],
  ['inet', ['10.0.0.9', '10.0.0.10', '10.0.0.0/8']],
  ['bytea', ['\\x00ff', '\\x01', 'a']],
  ['bit(3)', ['101', '001']],
  ['money', ['1.50', '1000']],
  ['int4range', ['[1,3)', '[1,2]', 'empty']],
  ['point', ['(1,2)', '(0,0)']],
  ['hstore', ['a=>1', 'a=>1,b=>NULL', '']],
  ['pair', ['(1,x)', '(,)', '(2,"a b")']],
  ['json', JSONS, JSON_OPERANDS],
  ['jsonb', JSONS, JSON_OPERANDS],
  ['document', JSONS, JSON_OPERANDS],
  ['text[]', ['{x,y}', '{}', '{X,NULL}', '{{x},{z}}'], ['x', 'z', 'X']],
  ['citext[]', ['{x,y}', '{X}', '{z}'], ['x', 'Z']],
  ['int[]', ['{1,2}', '[0:1]={2,3}', '{}'], [1, '2', 2.5]],
  ['level[]', ['{low,high}', '{mid}'], ['low', 'mid']],
  ['jsonb[]', ['{"[1]","[2]"}', '{1,"null"}', '{"\\"x\\""}'], [1, 'x']],
].map(([type, values, operands = values], index) => ({ name: `Column ${index}`, type, values, operands }));

const ROWS = 18;
const ORDERS = ['$eq', '$ne', '$gt', '$gte', '$lt', '$lte'];

function comparisonOn({ name, type, operands }) {
  const operand = fc.constantFrom(...operands);
  const whole = type.endsWith('[]') ? [] : type === 'hstore' ? ['$eq', '$ne'] : ORDERS;
  return fc
    .oneof(
      { weight: 4, arbitrary: fc.tuple(fc.constantFrom('$contains', ...whole), operand) },
      { weight: 2, arbitrary: fc.tuple(fc.constantFrom('$in', '$nin'), fc.array(operand, { maxLength: 2 })) },
      { weight: 1, arbitrary: fc.tuple(fc.constant('$exists'), fc.boolean()) },
    )
    .map(([operator, value]) => ({ [name]: { [operator]: value } }));
}

const { criteria } = fc.letrec((self) => ({
  criteria: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(...COLUMNS.map(comparisonOn)),
    fc.record({ $not: self('criteria') }),
    fc.record({ $and: fc.array(self('criteria'), { minLength: 1, maxLength: 2 }) }),
    fc.record({ $or: fc.array(self('criteria'), { minLength: 1, maxLength: 3 }) }),
  ),
}));

const literal = (text) => (text === undefined ? 'NULL' : `'${text}'`);

test(
  'a webhook sends exactly the rows that a policy with its filter shows, for every type of column',
  async () => {
    const project = await newProject();
    const receiver = await startReceiver();
    await project.sql(`${TYPES};
      CREATE TABLE sample (id int PRIMARY KEY, ${COLUMNS.map(({ name, type }) => `"${name}" ${type}`).join()})`);
    const filters = [
      ...COLUMNS.flatMap((column, index) =>
        fc.sample(comparisonOn(column), { seed: seed + index, numRuns: Math.ceil(numRuns / 12) }),
      ),
      ...fc.sample(criteria, { seed, numRuns }),
    ];
    const subscribe = (path, filter) =>
      project.rest('POST', '/api/rest/_webhooks', {
        projectId: project.projectId,
        environment: 'master',
        table: 'sample',
        events: ['INSERT'],
        url: `${receiver.url}/${path}`,
        secret: 'secret',
        select: ['id'],
        filter,
      });
    const hooks = [];
    for (const [index, filter] of filters.entries()) {
      const { body, headers } = await subscribe(index, filter);
      expect(body).toMatchObject({ data: { filter } });
      hooks.push(headers.location);
    }

    // Each column goes round its values and NULL at a pace of its own.
    const rows = Array.from({ length: ROWS }, (_, id) => [
      id,
      ...COLUMNS.map(({ values }, index) => literal(values[(id + index) % (values.length + 1)])),
    ]);
    await project.sql(`INSERT INTO sample VALUES ${rows.map((row) => `(${row.join()})`).join()}`);

    const stranger = apiOf(project.url, { 'x-project-id': project.projectId });
    const shown = [];
    for (const filter of filters) {
      await project.policy('sample', 'anonymous', ['READ'], { filter, columns: ['id'] });
      const { body } = await stranger.rest('GET', '/api/rest/sample');
      shown.push({ filter, ids: body.data.map(({ id }) => id) });
    }
    const sent = () =>
      filters.map((filter, index) => ({
        filter,
        ids: receiver.received
          .filter(({ url }) => url.endsWith(`/${index}`))
          .map(({ body }) => JSON.parse(body).record.id)
          .sort((a, b) => a - b),
      }));
    await eventually(() => expect(sent()).toEqual(shown));
    // Nothing more is on its way, and no row was left untested.
    for (const [index, hook] of hooks.entries())
      expect((await project.rest('GET', `${hook}/deliveries`)).body.data).toHaveLength(
        shown[index].ids.length,
      );
    expect(shown.filter(({ ids }) => ids.length > 0 && ids.length < ROWS).length).toBeGreaterThan(
      filters.length / 2,
    );
    receiver.close();
  },
  60_000 + numRuns * 2000,
);
