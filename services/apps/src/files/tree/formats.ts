import type { StoredFile } from './file.js';

export type Format = 'text' | 'html' | 'csv' | 'pdf' | 'word';
export type Named = Pick<StoredFile, 'path' | 'contentType'>;

const FORMATS: [Format, type: RegExp, name: RegExp][] = [
  ['pdf', /^application\/pdf/, /\.pdf$/i],
  ['word', /wordprocessingml\.document/, /\.docx$/i],
  ['html', /^text\/html|xhtml/, /\.x?html?$/i],
  ['csv', /^text\/(csv|tab-separated)/, /\.[ct]sv$/i],
  ['text', /^text\/|^application\/(json|xml|yaml)/, /\.(txt|md|markdown)$/i],
];

/** The name counts first, since Windows sends a CSV file as Excel's. */
export function formatOf({ path, contentType }: Named): Format | undefined {
  return (FORMATS.find(([, , name]) => name.test(path)) ??
    FORMATS.find(([, type]) => type.test(contentType ?? '')))?.[0];
}

export const canIndex = (file: Named): boolean => formatOf(file) !== undefined;
