import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { headersOf, newMember, newProject, outsideData, upload } from '@braid/testing';
import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import { importFile, newDataset } from '../../datasets.fixture.js';

let project;
beforeAll(async () => {
  project = await newProject();
});
const rowsOf = async (content, options, filename = 'file.csv') =>
  (await importFile(project, filename, content, options)).rows();

const PEOPLE = [
  {
    name: 'Zoë “Z”',
    zip: '01234',
    card: '12345678901234567890',
    paid: 1234.5,
    joined: '2024-03-04',
    active: true,
  },
  { name: 'Ng, Li', zip: '90210', card: '1', paid: -7, joined: '2024-12-25', active: false },
];
const CLEAN =
  'name,zip,card,paid,joined,active\nZoë “Z”,01234,12345678901234567890,1234.5,2024-03-04,true\n"Ng, Li",90210,1,-7,2024-12-25,false\n';
const [HEADER, FIRST, SECOND] = CLEAN.split('\n');
const dated = (first, second) => CLEAN.replace('2024-03-04', first).replace('2024-12-25', second);

test.each([
  ['clean', CLEAN],
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with tabs', iconv.encode(CLEAN.replace(/,(?! )/g, '\t'), 'utf-16')],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  [
    'semicolons and decimal commas',
    dated('4.3.2024', '25.12.2024')
      .replace(/,(?! )/g, ';')
      .replace('1234.5', '1.234,50'),
  ],
  [
    'a title, empty rows and a repeated header',
    `People,,,,,\n\n${HEADER}\n${FIRST}\n,,,,,\n\n${HEADER}\r\n${SECOND}`,
  ],
  ['the month first', dated('3/4/2024', '12/25/24')],
  ['month names', dated('4 Mar 2024', '"December 25th, 2024"')],
])('a file with %s gives the same rows', async (_name, content) => {
  expect(await rowsOf(content)).toEqual(PEOPLE);
});

test('repeated and blank headers get names', async () => {
  expect(await rowsOf('a,a,,a_2,\n1,2,3,4,\n')).toEqual([{ a: 1, a_3: 2, column_3: 3, a_2: 4 }]);
});

test('the last row decides a type too', async () => {
  const lines = Array.from({ length: 3000 }, (_line, index) => `${index},${index},03/04/2024,`);
  const dataset = await importFile(
    project,
    'a.csv',
    `a,b,c,d\n${lines.join('\n')}\nA7,0.5,31/01/2024 14:30,n/a\n1,n/a,,2`,
  );
  expect(await dataset.rows({ start: 2999 })).toEqual([
    { a: '2999', b: 2999, c: '2024-04-03T00:00:00Z', d: null },
    { a: 'A7', b: 0.5, c: '2024-01-31T14:30:00Z', d: null },
    { a: '1', b: null, c: null, d: 2 },
  ]);
});

test.each([
  ['due\n03/04/2024\n', /"due" is ambiguous.*dateOrder/, { dateOrder: 'mdy' }, { due: '2024-03-04' }],
  ['a;sum\nx;1.234\n', /"sum" is ambiguous.*decimalSeparator/, { decimalSeparator: ',' }, { sum: 1234 }],
  ['a,b\n"x\ny",1\n\nz\n', /line 5 has 1 of 2 cells.*padShortRows/, { padShortRows: true }, { b: 1 }],
  [iconv.encode('a\nМосква\n', 'cp1251'), /line 2.*encoding/, { encoding: 'cp1251' }, { a: 'Москва' }],
])('%j needs an option, which the message names', async (content, message, options, first) => {
  await expect(rowsOf(content)).rejects.toMatchObject({
    status: 400,
    message: expect.stringMatching(message),
  });
  expect((await rowsOf(content, options))[0]).toMatchObject(first);
});

test('a bad row is named by its line, and the old rows stay', async () => {
  const dataset = await newDataset(project, { data: [{ a: 1, b: 2 }] });
  for (const [filename, content, message] of [
    ['a.csv', 'a,b\n1,2\n3,4,5\n6,7\n', 'line 3 has 3 of 2 cells'],
    ['a.csv', 'a,b\n1,2\n3,"4\n5,6\n', 'line 3 has a quote'],
    ['a.csv', 'a,b\n1,2\n\nx,4\n', 'In line 4, "x" is not a number'],
    ['a.ndjson', '{"a":1}\n\n{"a":}\n', 'line 3'],
    ['a.json', '[\n{"a":1},\n{"a":x}\n]', 'line 3'],
    ['a.parquet', 'PAR1\x15 and no more', 'Parquet'],
    ['a.xlsx', 'PK\x03\x04 and no more', 'Excel'],
  ]) {
    await expect(
      dataset.send('PUT', '/data?progress=p', { upload: await upload(project, filename, content) }),
    ).rejects.toThrow(message);
  }
  expect(await dataset.rows()).toEqual([{ a: 1, b: 2 }]);
  expect((await project.rest('GET', '/api/progress/p')).body).toMatchObject({
    status: 'failed',
    error: expect.stringContaining('Excel'),
  });
});

test("an upload comes in chunks, reports its progress, and is its sender's alone", async () => {
  const flow = (flowChunkNumber) => ({ flowIdentifier: 'people', flowTotalChunks: 2, flowChunkNumber });
  const bytes = Buffer.from(CLEAN);
  const middle = bytes.indexOf('ë') + 1;
  const id = await upload(project, 'a.csv', bytes.subarray(middle), flow(2));
  await expect(newDataset(project, { upload: id })).rejects.toThrow('1 of its 2 chunks');
  await upload(project, 'a.csv', bytes.subarray(0, middle), flow(1));
  await expect(newDataset(await newMember(project), { upload: id })).rejects.toMatchObject({ status: 404 });
  const dataset = await newDataset(project, { upload: id, progress: 'people' });
  expect([dataset.type, dataset.records, await dataset.rows()]).toEqual(['upload', 2, PEOPLE]);
  expect(await project.graphql('{ progress(id: "people") { status percent } }')).toEqual({
    progress: { status: 'completed', percent: 100 },
  });
});

test('JSON keeps its types and its digits', async () => {
  const lines = [
    '{"id":12345678901234567890,"n":9007199254740993,"code":"12"}',
    '{"id":1,"more":{"n":9007199254740993}}',
  ];
  for (const content of [lines.join('\n'), `[${lines.join()}]`, `{"data":[${lines.join()}]}`]) {
    expect(await rowsOf(content, undefined, 'file')).toEqual([
      { id: '12345678901234567890', n: '9007199254740993', code: '12', more: null },
      { id: 1, n: null, code: null, more: { n: '9007199254740993' } },
    ]);
  }
});

test("a workbook's table is found past its notes and its title", async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Notes').addRow(['Read me']);
  const people = PEOPLE.map((person) => Object.values({ ...person, joined: new Date(person.joined) }));
  people[0][3] = { formula: '1000+234.5', result: 1234.5 };
  workbook.addWorksheet('People').addRows([['People'], [], Object.keys(PEOPLE[0]), ...people]);
  expect(await rowsOf(await workbook.xlsx.writeBuffer(), undefined, 'a.xlsx')).toEqual(PEOPLE);
});

test('each export imports as the same rows, and no cell is a formula', async () => {
  const download = async ({ path }, query) =>
    Buffer.from(
      await (
        await fetch(`${project.url}${path}/export?${query}`, { headers: headersOf(project) })
      ).arrayBuffer(),
    );
  const people = await newDataset(project, { data: PEOPLE });
  for (const format of ['csv', 'excel', 'parquet'])
    expect(await rowsOf(await download(people, `format=${format}&sort=paid`))).toEqual(PEOPLE.toReversed());

  const risky = await newDataset(project, {
    data: [
      { '=name"': '=1+1', n: -1 },
      { '=name"': '@x', n: null },
    ],
  });
  expect(String(await download(risky, 'format=csv'))).toBe(`\ufeff"'=name""",n\r\n'=1+1,-1\r\n'@x,\r\n`);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await download(risky, 'format=excel'))).worksheets;
  expect(sheet.getRow(2).values.slice(1)).toEqual(['=1+1', -1]);
  expect(await rowsOf(await download(risky, 'format=parquet&q=x'))).toEqual([{ '=name"': '@x', n: null }]);
});

const spectrum = outsideData('csv-spectrum');
if (spectrum) {
  test.each(readdirSync(join(spectrum, 'csvs')))('csv-spectrum: %s', async (name) => {
    const text = readFileSync(join(spectrum, 'csvs', name), 'utf8');
    // A checkout may have turned these files' line ends into LF.
    const rows = await rowsOf(name.includes('crlf') ? text.replace(/\r?\n/g, '\r\n') : text);
    const asText = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value ?? '')])),
    );
    expect(asText).toEqual(
      JSON.parse(readFileSync(join(spectrum, 'json', name.replace('.csv', '.json')), 'utf8')),
    );
  });
} else test.skip('csv-spectrum, which is not in BRAID_OUTSIDE_DATA', () => undefined);

test('a preview says what was detected, takes its types from every row, and makes no dataset', async () => {
  const rows = Array.from({ length: 2000 }, (_, n) => `${n};25.12.2024;1,5\n`).join('');
  const file = iconv.encode(`Größe;Tag;Preis\n${rows}XL;01.02.2024;2\n`, 'windows-1252');
  const owner = await newMember(project);
  const variables = { upload: await upload(owner, 'a.csv', file) };
  const query = `query ($upload: String!) {
    previewUpload(upload: $upload) { detected total records fields { dataType } } datasets { total } }`;
  const { previewUpload, datasets } = await owner.graphql(query, variables);
  expect(previewUpload).toMatchObject({
    detected: {
      format: 'csv',
      encoding: 'windows-1252',
      delimiter: ';',
      hasHeaders: true,
      decimalSeparator: ',',
    },
    total: 2001,
    fields: [{ dataType: 'string' }, { dataType: 'date' }, { dataType: 'number' }],
  });
  expect([previewUpload.records.length, previewUpload.records[0]]).toEqual([
    50,
    { Größe: '0', Tag: '2024-12-25', Preis: 1.5 },
  ]);
  expect(datasets.total).toBe(0);
  await expect((await newMember(project)).graphql(query, variables)).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
});
