import { BraidError } from '@braid/errors';

/** Users' text as segments of a path, which cannot climb out of it. */
export function segments(text: string): string {
  if (text.split('/').some((part) => ['', '.', '..'].includes(part)) || text.includes('\\'))
    throw new BraidError('BAD_REQUEST', `"${text}" is no name that a git host could have.`);
  return text.split('/').map(encodeURIComponent).join('/');
}

export const isCommitId = (text: string): boolean => /^[\da-f]{40}$/i.test(text);

export const segment = (text: string): string => segments(text).replaceAll('/', '%2F');
