import { BraidError } from '@braid/errors';
import picomatch from 'picomatch';

const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 1024;
/** Matching backtracks, and each wildcard multiplies the work. */
const MAX_WILDCARDS = 4;

const refuse = (message: string): BraidError => new BraidError('VALIDATION_FAILED', message);

/** macOS sends accents apart from their letters. Both spellings name one file. */
export function checkName(given: string): string {
  const name = given.normalize('NFC');
  if (['', '.', '..'].includes(name) || /[/\\\p{Cc}\p{Cs}]/u.test(name)) {
    throw refuse(
      `${JSON.stringify(name)} cannot name a file: a name is not empty, "." or "..", and has no slash or control character.`,
    );
  }
  if (Buffer.byteLength(name) > MAX_NAME_BYTES)
    throw refuse(`A file's name may take ${MAX_NAME_BYTES} bytes.`);
  return name;
}

/** As it is stored, with a leading slash. */
export function checkPath(given: string): string {
  const path = `/${given.replace(/^\//, '').split('/').map(checkName).join('/')}`;
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) throw refuse(`A path may take ${MAX_PATH_BYTES} bytes.`);
  return path;
}

/** The root's path is empty. */
export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function globMatcher(pattern: string): (path: string) => boolean {
  const glob = pattern.normalize('NFC').replace(/^\//, '');
  if (glob === '' || (glob.match(/\*+/g) ?? []).length > MAX_WILDCARDS) {
    throw refuse(`"${pattern}" is not a glob with up to ${MAX_WILDCARDS} wildcards.`);
  }
  // Parentheses are common in names, and would be read as a regular expression's.
  const isMatch = picomatch(glob.replace(/[()|]/g, '\\$&'), { dot: true, noextglob: true, nonegate: true });
  return (path) => path.slice(1) === glob || isMatch(path.slice(1));
}

/** The files of an app that its viewers never get. */
export function isServerSide(path: string): boolean {
  return /^\/((server|webhooks|tools|migrations)\/|informer\.ya?ml$)|\/\.(?!well-known)/.test(path);
}
