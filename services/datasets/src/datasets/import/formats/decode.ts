import { isAscii, isUtf8 } from 'node:buffer';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { BraidError } from '@braid/errors';
import { markedEncoding } from '@braid/text';

export type Bytes = () => AsyncIterable<Buffer>;

const WRITE_BYTES = 1024 * 1024;

class NotUtf8 extends Error {
  /** Whether characters that only UTF-8 would give came before. */
  constructor(readonly isMixed: boolean) {
    super('The text is not UTF-8.');
  }
}

export function save(file: string, content: AsyncIterable<Buffer | string>): Promise<void> {
  return pipeline(content, createWriteStream(file, { highWaterMark: WRITE_BYTES }));
}

/** Writes a text file again as UTF-8 without a byte-order mark, and returns the encoding that it had. `head` is its first bytes. */
export async function saveAsUtf8(file: string, read: Bytes, head: Buffer, given?: string): Promise<string> {
  const encoding = markedEncoding(head) ?? given;
  if (encoding && !/^utf-?8$/i.test(encoding))
    return save(file, decoded(read(), encoding)).then(() => encoding);
  try {
    await save(file, checkedUtf8(read(), head.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0));
    return 'utf-8';
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    if (encoding || error.isMixed) throw unknownEncoding(await firstBadLine(read()), 'is not valid UTF-8');
    await save(file, western(decoded(read(), 'windows-1252')));
    return 'windows-1252';
  }
}

function unknownEncoding(line: number, problem: string): BraidError {
  return new BraidError(
    'VALIDATION_FAILED',
    `The text in line ${line} ${problem}. Save the file as UTF-8, or set uploadOptions.encoding.`,
    { line },
  );
}

async function* decoded(content: AsyncIterable<Buffer>, encoding: string): AsyncIterable<string> {
  const { default: iconv } = await import('iconv-lite');
  const unknown = new BraidError('VALIDATION_FAILED', `uploadOptions.encoding: "${encoding}" is not known.`);
  if (!iconv.encodingExists(encoding)) throw unknown;
  const decoder = iconv.getDecoder(encoding);
  for await (const bytes of content) yield decoder.write(bytes);
  yield decoder.end() ?? '';
}

/** Any bytes are valid Windows-1252, but no Western word has five accents in a row, as other scripts would give. */
async function* western(content: AsyncIterable<string>): AsyncIterable<string> {
  let line = 1;
  for await (const text of content) {
    const at = text.search(/[^\t-~\s]{5}|\ufffd/);
    line += text.slice(0, at < 0 ? undefined : at).split('\n').length - 1;
    if (at >= 0) throw unknownEncoding(line, 'is neither UTF-8 nor Windows-1252');
    yield text;
  }
}

async function* checkedUtf8(content: AsyncIterable<Buffer>, markBytes: number): AsyncIterable<Buffer> {
  let [skip, hasUtf8] = [markBytes, false];
  let carried: Buffer = Buffer.alloc(0);
  const checked = (bytes: Buffer): Buffer => {
    if (!isUtf8(bytes)) {
      const text = bytes.toString();
      throw new NotUtf8(
        hasUtf8 || (text.match(/[^\t-~\ufffd]/g)?.length ?? 0) > (text.match(/\ufffd/g)?.length ?? 0),
      );
    }
    hasUtf8 ||= !isAscii(bytes);
    return bytes;
  };
  for await (const chunk of content) {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk.subarray(skip);
    skip = Math.max(0, skip - chunk.length);
    // The last character may go on in the next chunk.
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 3 && (bytes[end - 1] ?? 0) >> 6 === 0b10) end--;
    if ((bytes[end - 1] ?? 0) >= 0xc0) end--;
    else end = bytes.length;
    carried = bytes.subarray(end);
    yield checked(bytes.subarray(0, end));
  }
  yield checked(carried);
}

async function firstBadLine(content: AsyncIterable<Buffer>): Promise<number> {
  const decoder = new TextDecoder();
  let line = 1;
  for await (const bytes of content) {
    const [good = '', ...rest] = decoder.decode(bytes, { stream: true }).split('\ufffd', 2);
    line += good.split('\n').length - 1;
    if (rest.length > 0) break;
  }
  return line;
}
