import { pipeline, type Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { BraidError } from '@braid/errors';
import { linkPlainTypeNames } from '../../schema/catalog/read-catalog.js';
import type { Lineage } from '../../schema/tracking/tracked-schema.js';
import type { Counter, Image, TableRows } from './image.js';

/**
 * A backup is a gzip stream of frames: a type byte, a 32-bit big-endian length, and that many bytes.
 * In order: the header; for each table, its id and then its COPY text in any number of frames; the counters.
 */
const frameTypes = { header: 1, table: 2, rows: 3, counters: 4 } as const;
const FORMAT = 1;
const FRAME_HEAD_BYTES = 5;

interface Frame {
  type: number;
  body: Buffer;
}

function frame(type: number, body: Uint8Array): Buffer {
  const head = Buffer.alloc(FRAME_HEAD_BYTES, type);
  head.writeUInt32BE(body.length, 1);
  return Buffer.concat([head, body]);
}

export function writeArchive(image: Image): AsyncIterable<Buffer> {
  const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
  async function* frames(): AsyncGenerator<Buffer> {
    yield frame(frameTypes.header, json({ format: FORMAT, lineage: image.lineage }));
    for await (const { tableId, stream } of image.tables) {
      yield frame(frameTypes.table, json(tableId));
      for await (const chunk of stream) yield frame(frameTypes.rows, chunk);
    }
    yield frame(frameTypes.counters, json(await image.counters()));
  }
  // Every merge waits for a backup, so speed counts for more than size.
  return pipeline(frames, createGzip({ level: 1, chunkSize: 256 * 1024 }), () => undefined);
}

async function* readFrames(archive: Readable): AsyncGenerator<Frame, undefined> {
  let pending = Buffer.alloc(0);
  for await (const chunk of pipeline(archive, createGunzip({ chunkSize: 256 * 1024 }), () => undefined)) {
    pending = Buffer.concat([pending, chunk as Buffer]);
    while (
      pending.length >= FRAME_HEAD_BYTES &&
      pending.length >= FRAME_HEAD_BYTES + pending.readUInt32BE(1)
    ) {
      const end = FRAME_HEAD_BYTES + pending.readUInt32BE(1);
      yield { type: pending.readUInt8(0), body: pending.subarray(FRAME_HEAD_BYTES, end) };
      pending = pending.subarray(end);
    }
  }
}

export async function readArchive(archive: Readable): Promise<Image> {
  const frames = readFrames(archive);
  const next = async (): Promise<Frame> => {
    const { value } = await frames.next();
    if (!value) throw new BraidError('CONFLICT', 'The backup is damaged: it ends too early.');
    return value;
  };
  const parse = ({ body }: Frame): unknown => JSON.parse(body.toString());

  const { format, lineage } = parse(await next()) as { format: number; lineage: Lineage };
  if (format > FORMAT)
    throw new BraidError('CONFLICT', 'A newer Braid made this backup. Upgrade to restore it.');
  linkPlainTypeNames(lineage.objects);
  let current = await next();

  async function* rows(): AsyncGenerator<Buffer> {
    for (current = await next(); current.type === frameTypes.rows; current = await next()) yield current.body;
  }
  async function* tables(): AsyncGenerator<TableRows> {
    while (current.type === frameTypes.table) {
      yield await Promise.resolve({
        tableId: parse(current) as string,
        format: 'text' as const,
        stream: rows(),
      });
    }
  }
  return { lineage, tables: tables(), counters: () => Promise.resolve(parse(current) as Counter[]) };
}
