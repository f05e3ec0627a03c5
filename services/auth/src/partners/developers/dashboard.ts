import { requireMember, scopeCatalogue } from '@braid/access';
import { checkbox, field, type Html, html, type Page } from '@braid/hosted-pages';
import type { AuthContext } from '../../context.js';
import type { Client } from '../clients/client.js';
import { listClients } from '../clients/read-clients.js';
import { summarizeUsage } from '../usage/read-usage.js';

export const APPS = '/app/developer/apps';

const USUAL_SCOPES = ['read:profile', 'read:repositories', 'read:branches', 'read:commits'];

function appFields(client?: Client): Html {
  const ticked = client?.scopes ?? USUAL_SCOPES;
  return html`${field('Name', 'name', { value: client?.name })}
    ${field('Description', 'description', { value: client?.description, optional: true })}
    ${field('Redirect addresses, one to a line', 'allowedRedirectUris', { type: 'lines', value: client?.redirectUris.join('\n'), optional: true })}
    <fieldset>
      <legend>It may ask for</legend>
      ${scopeCatalogue.map(({ name, label, description }) => checkbox('defaultPermissions', name, ticked.includes(name), label, description))}
    </fieldset>`;
}

const appBox = (client: Client, requests = 0): Html =>
  html`<details>
    <summary>
      ${client.name} <small><code>${client.id}</code> · ${requests} requests in 30 days</small>
    </summary>
    <form method="post" action="${APPS}/${client.id}/update">
      ${appFields(client)}
      <p class="row">
        <button class="primary">Save</button>
        <button class="danger" formaction="${APPS}/${client.id}/delete">
          Delete, and end all of its tokens
        </button>
      </p>
    </form>
  </details>`;

export async function dashboard(context: AuthContext, notice?: Html): Promise<Page> {
  const { user, project } = requireMember(context.caller);
  const [clients, { byClient }] = await Promise.all([
    listClients(context, {}),
    summarizeUsage(context, { top: 500 }),
  ]);
  const body = html`<p class="muted">
      ${user.username}, in project ${project.slug} · <a href="/docs">Docs</a> ·
      <a href="/app/logout">Sign out</a>
    </p>
    ${notice}
    ${clients.map((client) => appBox(client, byClient.find(({ key }) => key === client.id)?.requests))}
    <details ${clients.length === 0 && 'open'}>
      <summary>New app</summary>
      <form method="post" action="${APPS}">
        ${appFields()}
        <p class="row"><button class="primary">Create app</button></p>
      </form>
    </details>`;
  return { title: 'Your apps', body, isWide: true };
}
