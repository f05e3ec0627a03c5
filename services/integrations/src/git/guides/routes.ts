import { scopeCatalogue } from '@braid/access';
import { html, type Page, pageRoute } from '@braid/hosted-pages';
import type { Route } from '@braid/http';
import type { IntegrationsContext, Resources } from '../../context.js';
import { gitHosts } from '../../git-hosts/adapters/index.js';
import type { CollectionName } from '../../git-hosts/contract/git-host.js';
import { originOf } from '../addresses.js';
import { currentFirewall } from '../firewall/settings.js';
import { collections } from '../repositories/read-collection.js';

const pathOfCollection = (name: CollectionName): string => name.replace(/[A-Z]/, '-$&').toLowerCase();

const NAVIGATION = html`<nav class="row">
  <a href="/docs">Quick start</a><a href="/docs/api">Reference</a
  ><a href="/zero-trust">What an app can see</a> <a href="/app/dashboard">Your apps</a
  ><a href="/testapp">Test app</a>
</nav>`;

function quickStart({ caller }: IntegrationsContext): Page {
  const origin = originOf(caller);
  const body = html`<p>
      Read your customers' repositories at GitHub, GitLab, Bitbucket and Azure DevOps through one API.
    </p>
    <h2>1. Create an app</h2>
    <p>Do so on <a href="/app/dashboard">the dashboard</a>, and keep the secret: it is shown once.</p>
    <h2>2. Send a customer to the consent page</h2>
    <pre>
${`${origin}/oauth/authorize?response_type=code&client_id=…&redirect_uri=…&state=…&customer_ref=…`}</pre>
    <p>
      It also works in a frame on the origins of your redirect addresses. Check <code>state</code> when they
      return.
    </p>
    <h2>3. Exchange the code</h2>
    <pre>
${`curl ${origin}/oauth/token -u CLIENT_ID:SECRET \\\n  -d grant_type=authorization_code -d code=… -d redirect_uri=…`}</pre>
    <p>The access token lasts an hour. Each refresh token is good once, and gives the next.</p>
    <h2>4. Read</h2>
    <pre>${`curl '${origin}/v1/repositories?provider=github' -H 'Authorization: Bearer …'`}</pre>
    <p>
      Pass <code>page_info.next_cursor</code> as <code>cursor</code> until it is null. A page before the last
      may be empty.
    </p>`;
  return { title: 'Git API', body };
}

function reference(): Page {
  const rows = (Object.keys(collections) as CollectionName[]).map((name) => {
    const { scope, limits } = collections[name];
    const lacking = gitHosts.filter((host) => !host.collections[name]).map(({ label }) => label);
    return html`<tr>
      <td><code>/${pathOfCollection(name)}</code></td>
      <td><code>${scope}</code></td>
      <td>${limits.join(', up to ')}</td>
      <td>${lacking.join(', ')}</td>
    </tr>`;
  });
  const body = html`<p>
      <code>GET /v1/me</code> and <code>GET /v1/repositories</code> list accounts and repositories. The rest
      is under <code>/v1/repositories/{provider}/{repoId}</code>, where <code>repoId</code> is the id, or the
      full name with its slashes encoded.
    </p>
    <table>
      <tr>
        <th>List</th>
        <th>Scope</th>
        <th>Limit</th>
        <th>Not at</th>
      </tr>
      ${rows}
    </table>
    <p>
      <code>/commits/{id}/diff</code> and <code>/pull-requests/{id}/diff</code> give changed files, and
      <code>POST /events/subscribe</code> adds a webhook. An error has <code>error.code</code>,
      <code>retryable</code> and <code>retry_after_seconds</code>.
    </p>
    <h2>Scopes</h2>
    <table>
      ${scopeCatalogue.map(
        ({ name, description }) =>
          html`<tr>
            <td><code>${name}</code></td>
            <td>${description}</td>
          </tr>`,
      )}
    </table>`;
  return { title: 'Git API reference', body };
}

async function zeroTrust(context: IntegrationsContext): Promise<Page> {
  const { enabled, blockedFilePatterns } = await currentFirewall(context);
  const firewall = html`<li>Assignments that look like a key, token or password are replaced by a hash.</li>
    <li>
      These files are left out of diffs and file lists: <code>${blockedFilePatterns.join('  ')}</code>
    </li>`;
  const body = html`<ul>
    <li>An app never has the token of your git host. It stays on this server, encrypted.</li>
    <li>It reads only the repositories that you tick, and only in the ways that you tick.</li>
    <li>A change of your choice, or a revocation, holds from the app's next request.</li>
    <li>No route gives a whole file. Code is seen only in diffs, and only with that permission.</li>
    ${enabled ? firewall : html`<li role="alert">This server's firewall for secret files is turned off.</li>`}
    <li>
      A webhook is sent by your git host straight to the app. It passes no firewall, and stays until you
      remove it there.
    </li>
    <li>Each request is logged with its app, route and repository.</li>
  </ul>`;
  return { title: 'What an app can see', body };
}

export const guideRoutes: Route<Resources>[] = Object.entries({
  '/docs': quickStart,
  '/docs/api': reference,
  '/zero-trust': zeroTrust,
}).map(([url, draw]) =>
  pageRoute('GET', url, 'A page of the guide for partners.', async (context) => {
    const { title, body } = await draw(context);
    return { title, isWide: true, body: html`${body}${NAVIGATION}` };
  }),
);
