import { createPatch } from 'diff';
import type { ChangedFile } from './shapes.js';

export type Patch = Pick<ChangedFile, 'patch' | 'binary' | 'additions' | 'deletions'>;
export const NO_PATCH: Patch = { binary: null, additions: null, deletions: null, patch: null };

export const MAX_FILE_BYTES = 256 * 1024;
/** Comparing holds the event loop, and a file that was rewritten throughout takes quadratic time. */
const COMPARE_MS = 100;
/** Git looks this far for a zero byte. */
const SNIFFED_BYTES = 8000;

/** The hunks of one file's unified diff, without its header, and what they add up to. */
export function readPatch(text: string): Patch {
  const start = text.search(/^@@ /m);
  if (start < 0)
    return {
      patch: null,
      binary: /^(Binary files |GIT binary patch)/m.test(text),
      additions: 0,
      deletions: 0,
    };
  const patch = text.slice(start);
  const count = (sign: string): number => patch.split('\n').filter((line) => line.startsWith(sign)).length;
  return { patch, binary: false, additions: count('+'), deletions: count('-') };
}

export function patchBetween(before: Buffer, after: Buffer): Patch {
  if ([before, after].some((bytes) => bytes.subarray(0, SNIFFED_BYTES).includes(0)))
    return { binary: true, additions: 0, deletions: 0, patch: null };
  // A file that was added or removed takes linear time.
  const timeout = before.length > 0 && after.length > 0 ? COMPARE_MS : Infinity;
  const text =
    Math.max(before.length, after.length) <= MAX_FILE_BYTES &&
    createPatch('', before.toString(), after.toString(), '', '', { context: 3, timeout });
  return text ? readPatch(text.replace(/\n$/, '')) : { ...NO_PATCH, binary: false };
}

/** Git writes a name that is not plain ASCII in quotes, with its bytes in octal. */
function unquoted(header: string): string {
  return header.replace(/"((?:[^"\\]|\\.)*)"/g, (_quoted, name: string) => {
    const bytes = Buffer.from(name)
      .toString('latin1')
      .replace(/\\([0-7]{3}|.)/g, (_escape, code: string) =>
        code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : code,
      );
    return Buffer.from(bytes, 'latin1').toString();
  });
}

/** Each file's part of a whole diff, by `a/<old path> b/<new path>`. */
export function splitDiff(text: string): Map<string, string> {
  const parts = `\n${text}`.split('\ndiff --git ').slice(1);
  return new Map(parts.map((part) => [unquoted(part.split('\n', 1)[0] ?? ''), part]));
}
