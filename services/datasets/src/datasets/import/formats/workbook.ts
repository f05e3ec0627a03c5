import { promisify } from 'node:util';
import { BraidError } from '@braid/errors';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';

/** An element that has just ended, without its namespace. */
export interface Element {
  name: string;
  parent: string;
  attributes: Record<string, string | undefined>;
  text: string;
}

export interface Workbook {
  sheets: { name: string; path: string; isHidden: boolean }[];
  strings: string[];
  /** By style number. */
  timeKinds: ('date' | 'time' | undefined)[];
  /** The digits that a format such as `00000` pads to, by style number. */
  paddings: number[];
  is1904: boolean;
  /** A part's elements, in batches. */
  read(path: string): AsyncIterable<Element[]>;
}

/** A zip file can unpack to a thousand times its size. */
const MAX_PART_BYTES = 4 * 1024 ** 3;
const MAX_STRINGS_BYTES = 256 * 1024 ** 2;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);
export const unescapeText = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_all, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

export async function withWorkbook<Result>(
  file: string,
  work: (workbook: Workbook) => Promise<Result>,
): Promise<Result> {
  const zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(file, { autoClose: false });
  try {
    const entries = new Map<string, Entry>();
    await new Promise((resolve, reject) => {
      zip
        .on('entry', (entry: Entry) => entries.set(entry.fileName, entry))
        .on('end', resolve)
        .on('error', reject);
    });
    return await work(await describe((path) => elementsOf(zip, entries.get(path))));
  } finally {
    zip.close();
  }
}

async function* elementsOf(zip: ZipFile, entry?: Entry): AsyncIterable<Element[]> {
  if (!entry) return;
  if (entry.uncompressedSize > (entry.fileName.includes('worksheets/') ? MAX_PART_BYTES : MAX_STRINGS_BYTES))
    throw new BraidError('PAYLOAD_TOO_LARGE', 'The workbook unpacks to too much. Save it as CSV.');
  const stream = await promisify(zip.openReadStream.bind(zip))(entry);
  const [open, closed]: [Element[], Element[]] = [[], []];
  const parser = new SaxesParser();
  const addText = (text: string): void => {
    const current = open.at(-1);
    if (current) current.text += text;
  };
  parser.on('opentag', ({ name, attributes }) =>
    open.push({ name: localName(name), parent: open.at(-1)?.name ?? '', attributes, text: '' }),
  );
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => closed.push(...open.splice(-1)));
  const decoder = new TextDecoder();
  for await (const bytes of stream as AsyncIterable<Buffer>) {
    parser.write(decoder.decode(bytes, { stream: true }));
    yield closed.splice(0);
  }
  parser.close();
}

async function describe(read: Workbook['read']): Promise<Workbook> {
  const visit = async (path: string, each: (element: Element) => void): Promise<void> => {
    for await (const batch of read(`xl/${path}`)) batch.forEach(each);
  };
  const workbook: Workbook = { sheets: [], strings: [], timeKinds: [], paddings: [], is1904: false, read };

  const paths = new Map<string | undefined, string>();
  await visit('_rels/workbook.xml.rels', ({ attributes: { Id, Target = '' } }) =>
    paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  );
  await visit('workbook.xml', ({ name, attributes }) => {
    if (name === 'workbookPr') workbook.is1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
    if (name !== 'sheet') return;
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    workbook.sheets.push({
      name: attributes.name ?? '',
      path: paths.get(id) ?? '',
      isHidden: /hidden/i.test(attributes.state ?? ''),
    });
  });

  const formats = new Map<string | undefined, string | undefined>();
  await visit('styles.xml', ({ name, parent, attributes: { numFmtId, formatCode } }) => {
    if (name === 'numFmt' && parent === 'numFmts') formats.set(numFmtId, formatCode);
    if (name !== 'xf' || parent !== 'cellXfs') return;
    const code = formats.get(numFmtId);
    workbook.timeKinds.push(timeKindOf(Number(numFmtId), code));
    workbook.paddings.push(code && /^0{2,20}$/.test(code) ? code.length : 0);
  });

  let text = '';
  await visit('sharedStrings.xml', (element) => {
    if (element.name === 't' && element.parent !== 'rPh') text += element.text;
    if (element.name !== 'si') return;
    workbook.strings.push(unescapeText(text));
    text = '';
  });
  return workbook;
}

function timeKindOf(id: number, code?: string): 'date' | 'time' | undefined {
  const letters = code?.replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, '');
  if (letters ? /[dy]|mmm/i.test(letters) : (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36))
    return 'date';
  return (letters ? /[hs]|m:/i.test(letters) : (id >= 18 && id <= 21) || (id >= 45 && id <= 47))
    ? 'time'
    : undefined;
}
