import { decodeDocument } from '@braid/text';
import type { Format } from '../../files/tree/formats.js';
import { splitProse, splitTable } from './passages.js';

export interface Document {
  name: string;
  format: Format;
  contentType: string | null;
  bytes: Uint8Array;
}

const MAX_TEXT_LENGTH = 5_000_000;

/** A file that is not Unicode is read in the code page that it names. */
function decode({ name, bytes, contentType }: Document): string {
  const raw = Buffer.from(bytes).toString('latin1');
  const declared = /charset=["']?([\w-]+)/i.exec(
    `${contentType ?? ''} ${/<meta[^>]+charset[^>]+>/i.exec(raw.slice(0, 2048))?.[0] ?? ''}`,
  )?.[1];
  // Western text has its accents one or two at a time. Other alphabets come in runs, and cannot be told apart.
  const text = decodeDocument(
    bytes,
    name,
    declared ?? (/[\x80-\xff]{3}/.test(raw) ? undefined : 'windows-1252'),
  );
  if (text.includes('\0')) throw new Error('This is not a text file.');
  return text;
}

async function textOf(document: Document): Promise<string> {
  const { format, bytes } = document;
  if (format === 'pdf') {
    const { extractText, getDocumentProxy } = await import('unpdf');
    const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }));
    if (text.join('').trim() === '') throw new Error('The PDF has no text. A scan needs OCR first.');
    return text.join('\n\n');
  }
  if (format === 'word')
    return (await (await import('mammoth')).default.extractRawText({ buffer: Buffer.from(bytes) })).value;
  if (format !== 'html') return decode(document);

  const plain = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({
    selector,
    options: { uppercase: false },
  }));
  return (await import('html-to-text')).convert(decode(document), {
    wordwrap: false,
    selectors: [
      ...plain,
      { selector: 'a', options: { ignoreHref: true } },
      { selector: 'img', format: 'skip' },
      {
        selector: 'table',
        format: 'dataTable',
        options: { uppercaseHeaderCells: false, maxColumnWidth: 1000 },
      },
    ],
  });
}

export async function extractPassages(document: Document): Promise<string[]> {
  const text = await textOf(document);
  if (text.length > MAX_TEXT_LENGTH) throw new Error('The file has more than 5 million characters of text.');
  return document.format === 'csv' ? splitTable(text) : splitProse(text);
}
