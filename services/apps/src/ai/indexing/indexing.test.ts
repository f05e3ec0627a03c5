import { eventually, headersOf, newProject } from '@braid/testing';
import JSZip from 'jszip';
import { startOpenAi } from '../models/openai.fixture.js';

const BASE = '/api/libraries/docs';

const pdfOf = (text) => `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 600 100]/Contents 4 0 R/Resources<</Font<</F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length ${text.length + 28}>> stream
BT /F1 12 Tf 9 50 Td (${text}) Tj ET
endstream endobj
trailer <</Root 1 0 R>>`;

const wordOf = (text) =>
  new JSZip()
    .file(
      'word/document.xml',
      `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:body></w:document>`,
    )
    .generateAsync({ type: 'nodebuffer' });

let project, openAi;
beforeAll(async () => {
  openAi = await startOpenAi((project = await newProject()));
  await project.rest('POST', '/api/libraries', { name: 'docs' });
});
afterAll(() => openAi.close());

const put = async (path, body) =>
  (
    await fetch(`${project.url}${BASE}/contents/${path}`, {
      method: 'PUT',
      headers: headersOf(project),
      body,
    })
  ).json();
const search = async (query) => (await project.rest('POST', `${BASE}/_search`, { query, limit: 20 })).body;
const textsOf = async ({ id }) =>
  (await search('any')).results
    .filter(({ file }) => file.id === id)
    .sort((a, b) => a.position - b.position)
    .map(({ text }) => text);
const statusOf = async ({ id }) => (await project.rest('GET', `${BASE}/files/${id}/indexed`)).body;
const settled = (file) =>
  eventually(async () => {
    const status = await statusOf(file);
    expect(status.indexingStartedAt).toBeNull();
    return status;
  });

test('with no model a file says why it waits, is found by keywords, and is embedded once there is one', async () => {
  const file = await put('hr/leave.md', '# Leave\n\nEveryone has 25 days.\n\n# Invoices\n\nPay in a month.');
  expect(file).toMatchObject({ indexed: false, indexingStartedAt: expect.any(String) });
  expect(await settled(file)).toMatchObject({
    indexed: false,
    indexingErrorMessage: expect.stringContaining('no sentence model'),
  });
  expect(await search('days')).toMatchObject({
    mode: 'keyword',
    results: [{ text: '# Leave\n\nEveryone has 25 days.', file: { path: '/hr/leave.md' } }],
  });

  await openAi.useForEmbedding();
  await eventually(async () =>
    expect(await statusOf(file)).toEqual({
      indexed: true,
      indexedAt: expect.any(String),
      indexingStartedAt: null,
      indexingErroredAt: null,
      indexingErrorMessage: null,
    }),
  );
  const { searchLibrary } = await project.graphql(
    '{ searchLibrary(libraryId: "docs", query: "bill", limit: 1) { mode results { position file { filename } } } }',
  );
  expect(searchLibrary).toEqual({
    mode: 'semantic',
    results: [{ position: 1, file: { filename: 'leave.md' } }],
  });
});

test.each([
  ['a.pdf', pdfOf('Bread is baked at five'), 'Bread is baked at five'],
  ['a.docx', wordOf('Größe'), 'Größe'],
  ['a.html', '<style>p {}</style><h1>Menu</h1><p>Tea &amp; cake<script>x()</script>', 'Menu\n\nTea & cake'],
  ['a.csv', Buffer.from('sep=;\r\nname;price\r\n;\r\ncaf\xe9;3 \x80\r\n', 'latin1'), 'name;price\ncafé;3 €'],
  ['a.txt', Buffer.from('\ufeff日本語', 'utf16le'), '日本語'],
])('%s is extracted', async (name, content, text) => {
  const file = await put(name, await content);
  expect([await settled(file), await textsOf(file)]).toMatchObject([{ indexed: true }, [text]]);
});

test('a long table is cut between rows, each part under the header', async () => {
  const rows = Array.from({ length: 150 }, (_each, n) => `${n},item ${n}`);
  const file = await put('long.csv', ['Stock report,', 'id,name', ...rows].join('\n'));
  await settled(file);
  const parts = (await textsOf(file)).map((text) => text.split('\n'));
  expect(parts.map(([header]) => header)).toEqual(['Stock report,', ...Array(3).fill('id,name')]);
  expect(parts.flatMap((lines) => lines.slice(1))).toEqual(rows);
});

test('a file that cannot be read says so, a changed one is indexed again, and a deleted one leaves nothing', async () => {
  const file = await put('b/b.txt', Buffer.from([0xef, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]));
  expect(await settled(file)).toMatchObject({
    indexed: false,
    indexingErroredAt: expect.any(String),
    indexingErrorMessage: expect.stringContaining('not UTF-8'),
  });
  await project.rest('PATCH', `${BASE}/files/${file.id}`, [
    { op: 'replace', path: '/contentType', value: 'text/plain; charset=windows-1251' },
  ]);
  expect((await project.rest('POST', `${BASE}/files/${file.id}/_retry-indexing`)).body).toEqual({
    status: 'queued',
    indexingStartedAt: expect.any(String),
  });
  expect([(await settled(file)).indexed, await textsOf(file)]).toEqual([true, ['привет']]);

  await settled(await put('b/b.txt', 'changed'));
  expect(await textsOf(file)).toEqual(['changed']);
  expect((await project.rest('DELETE', `${BASE}/files/${file.id}/indexed`)).status).toBe(204);
  expect([(await statusOf(file)).indexed, await textsOf(file)]).toEqual([false, []]);
  expect(
    (await project.rest('POST', `${BASE}/files/_bulk-index`, { files: ['/b/*.txt'], value: true })).body,
  ).toEqual({ updated: 1 });
  expect([(await settled(file)).indexed, await textsOf(file)]).toEqual([true, ['changed']]);

  await project.rest('DELETE', `${BASE}/files/${file.parentId}`);
  expect(await textsOf(file)).toEqual([]);
  expect(await put('c.png', 'x')).toMatchObject({ indexed: false, indexingStartedAt: null });
});
