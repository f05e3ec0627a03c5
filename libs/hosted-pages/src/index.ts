export { checkbox, field, hidden, listOf, returnPath } from './forms.js';
export { type Html, html } from './html.js';
export type { Page } from './layout.js';
export { pageRoute, Redirect } from './page-route.js';
