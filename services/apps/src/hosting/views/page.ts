import { decodeDocument } from '@braid/text';
import type { Resources } from '../../context.js';
import { readContent } from '../../files/tree/blobs.js';
import { parentOf } from '../../files/tree/paths.js';
import type { View } from '../../stores/app-view.js';
import type { Entry } from '../../stores/records.js';
import { type Bootstrap, bootstrap } from './bootstrap.js';

const MAX_PAGE_MB = 32;
/** Without `allow-same-origin`, the page gets an origin that matches no other. */
export const SANDBOX = 'sandbox allow-scripts allow-forms allow-modals allow-popups allow-downloads';

/** What must stay ahead of Braid's own elements, for the page to keep its mode and its language. */
const PROLOGUE =
  /^(\s|<!--[^]*?-->|<\?xml[^>]*>|<!doctype[^>]*>|<html(\s[^>]*)?>){0,200}(<head(\s[^>]*)?>)?/i;
const SCRIPT_OR_TAG = /(<script\b[^<>]*>)([^]*?(?:<\/script|$))|<[a-z][^<>]*>/gi;
const FROM_ROOT = /(\s(?:src|href|poster|action)=["']?)\/(?!\/)/gi;

export interface PageOptions {
  token: string;
  theme: unknown;
  widget?: { id: string; refresh?: number };
}

/** What a page gets as `window.__INFORMER__`. */
export function contextOf(
  { app, variables, roles }: View,
  { token, theme, widget }: PageOptions,
): Bootstrap['context'] {
  const { report, user } = variables;
  const context = {
    report,
    theme: theme === 'dark' ? 'dark' : 'light',
    roles,
    viewToken: token,
    user: user && { username: user.username, displayName: user.displayName },
    datasets: app.datasets,
    widget,
  };
  return context;
}

/** No text, such as an app's name, can then end the script or open a comment. */
function inScript(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export async function renderPage(
  resources: Resources,
  view: View,
  file: Entry,
  options: PageOptions,
): Promise<string> {
  const bytes = await readContent(resources, file.blob, file.path, MAX_PAGE_MB);
  const root = `/api/app-views/${options.token}`;
  // Vite, for one, links its assets from the root.
  const rebase = (tag: string): string => tag.replace(FROM_ROOT, `$1${root}/`);
  const html = decodeDocument(bytes, file.path, 'windows-1252').replace(
    SCRIPT_OR_TAG,
    (tag, script?: string, code?: string) => (script ? rebase(script) + (code ?? '') : rebase(tag)),
  );

  const settings: Bootstrap = {
    context: contextOf(view, options),
    renews: view.viewer?.sessionId !== undefined,
    reloadSeconds: options.widget?.refresh,
  };
  const folder = parentOf(file.path).split('/').map(encodeURIComponent).join('/');
  const head = [
    `<base href="${root}${folder}/">`,
    `<script>window.__INFORMER__ = ${inScript(settings.context)};</script>`,
    `<script>(${bootstrap.toString()})(${inScript(settings)});</script>`,
  ];
  return html.replace(PROLOGUE, (prologue) => prologue + head.join(''));
}
