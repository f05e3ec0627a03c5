import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Html, html } from './html.js';

export interface Page {
  title: string;
  body: Html;
  isWide?: boolean;
  /** The origins that may show it in a frame. By default, none. */
  framedBy?: string[];
}

const STYLE = [new URL('./theme.css', import.meta.url), new URL('./pages.css', import.meta.url)]
  .map((file) => readFileSync(file, 'utf8').replaceAll('\r', ''))
  .join('');

const LOGO = `data:image/svg+xml;base64,${readFileSync(new URL('./logo.svg', import.meta.url), 'base64')}`;

/** For the content security policy. */
export const STYLE_SOURCE = `'sha256-${hash('sha256', STYLE, 'base64')}'`;

export function layOut({ title, body, isWide }: Page): string {
  const head = html`<meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="${LOGO}" />
    <title>${title} · Braid</title>`;
  const main = html`<main class="${isWide && 'wide'}">
    <img class="brand" src="${LOGO}" alt="Braid" />
    <h1>${title}</h1>
    ${body}
  </main>`;
  return `<!doctype html><html lang="en"><head>${head.text}<style>${STYLE}</style></head><body>${main.text}</body></html>`;
}
