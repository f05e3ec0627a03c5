import { isGitScope, scopeCatalogue } from '@braid/access';
import type { PublicClient } from '@braid/calls';
import { checkbox, hidden, type Html, html, type Page } from '@braid/hosted-pages';
import type { Resources } from '../../context.js';
import type { Customer } from '../../generated/client.js';
import { gitHosts, hostNamed } from '../../git-hosts/adapters/index.js';
import { hasOAuth } from '../../git-hosts/integration.js';
import { choiceOf, type Choices, type Offer, tickable } from './choices.js';
import { sealCustomer } from './customers.js';
import type { Standing } from './standing.js';

export const CONNECT = '/oauth/authorize/connect';
const CONNECT_SECONDS = 3600;

export interface Visit {
  client: PublicClient;
  customer: Customer;
  choices: Choices;
  /** The page's own path and query. */
  self: string;
  isFramed: boolean;
  customerName?: string;
  problem?: string;
}

export const managementPathOf = ({ id }: PublicClient): string => `/app/company/apps/${id}`;

function originsOf({ redirectUris }: PublicClient): string[] {
  return [...new Set(redirectUris.filter((uri) => uri.startsWith('http')).map((uri) => new URL(uri).origin))];
}

function connectButtons(resources: Resources, { customer, self, isFramed, choices }: Visit): Html {
  const hosts = gitHosts.filter((host) => hasOAuth(resources.settings, host));
  if (hosts.length === 0) return html`<p role="alert">No git host is set up on this server yet.</p>`;
  // Git hosts refuse to be framed, and a new window does not have the frame's cookie.
  const fields = {
    ticket: sealCustomer(resources, 'connect', customer.id, CONNECT_SECONDS),
    returnTo: isFramed ? undefined : self,
  };
  return html`${choices.offers.length === 0 && html`<p>Connect an account to choose its repositories.</p>`}
    <form method="post" action="${CONNECT}" class="row" target="${isFramed ? '_blank' : '_self'}">
      ${hidden(fields)}
      ${hosts.map(({ name, label }) => html`<button name="provider" value="${name}">Connect ${label}</button>`)}
      ${isFramed && html`<a href="${self}">Refresh the list</a>`}
    </form>`;
}

function accountBox(offer: Offer, disconnectPath?: string): Html {
  const { connection, approved, problem } = offer;
  const { login, name } = connection.account;
  const repositories = tickable(offer);
  return html`<fieldset>
    <legend>${hostNamed(connection.provider).label}: ${login ?? name}</legend>
    ${problem && html`<p role="alert">${problem}</p>`}
    ${repositories.length === 0 && !problem && html`<p class="muted">This account has no repositories.</p>`}
    ${repositories.map((each) =>
      checkbox(
        'repository',
        choiceOf(offer, each),
        approved.some(({ id }) => id === each.id),
        each.fullName,
      ),
    )}
    ${
      disconnectPath &&
      html`<p class="row">
        <button class="danger" formaction="${disconnectPath}/connections/${connection.id}/disconnect">
          Disconnect
        </button>
      </p>`
    }
  </fieldset>`;
}

function permissionBox(offered: string[], ticked: string[]): Html {
  return html`<fieldset>
    <legend>Permissions</legend>
    ${scopeCatalogue.map(({ name, label, description }) => offered.includes(name) && checkbox('permission', name, ticked.includes(name), label, description))}
  </fieldset>`;
}

function frame(resources: Resources, visit: Visit, title: string, form: Html): Page {
  const { client, customerName, problem } = visit;
  const body = html`${client.description && html`<p class="muted">${client.description}</p>`}
  ${customerName && html`<p>For <strong>${customerName}</strong></p>`}
  ${problem && html`<p role="alert">${problem}</p>`} ${connectButtons(resources, visit)} ${form}`;
  return { title, body, framedBy: originsOf(client) };
}

/** `request` is the query that the page was opened with. */
export function consentView(resources: Resources, visit: Visit, scopes: string[], request: string): Page {
  const form = html`<form method="post" action="/oauth/authorize/approve">
    ${hidden({ request })} ${visit.choices.offers.map((offer) => accountBox(offer))}
    ${permissionBox(scopes, scopes)}
    <p class="row">
      <button class="primary" ${visit.choices.offers.length === 0 && 'disabled'}>Approve</button>
      <a class="button" href="/oauth/authorize/deny?${request}">Deny</a>
    </p>
  </form>`;
  return frame(resources, visit, `${visit.client.name} asks to read your repositories`, form);
}

/** It never says that the app has no access where an approval that this visitor cannot see may give it some. */
function standingText({ client: { name }, choices }: Visit, { hasApproved, elsewhere }: Standing): Html {
  const getLink = `To see or revoke it, use the browser in which you approved it, or ask ${name} for a link to this page, which works in any browser.`;
  if (choices.consent || elsewhere !== null) {
    return html`${choices.consent && html`<p>${name} can read what is ticked below.</p>`}
    ${elsewhere ? html`<p role="status">${name} has access that was approved for you in another browser. This page cannot show what it covers, but “Revoke all access” ends it.</p>` : !choices.consent && html`<p>${name} has no access.</p>`}`;
  }
  if (hasApproved) {
    return html`<p>${name} has no access by the approval that was given here.</p>
      <p class="muted">This page cannot tell whether you gave another elsewhere. ${getLink}</p>`;
  }
  return html`<p role="status">
    This page cannot tell whether ${name} has access, because this browser has not approved it. ${getLink}
  </p>`;
}

export function managementView(resources: Resources, visit: Visit, standing: Standing): Page {
  const { client, customer, choices } = visit;
  const path = managementPathOf(client);
  const revoke = html`<button class="danger" formaction="${path}/revoke">Revoke all access</button>`;
  const form = html`<form method="post" action="${path}/update">
    ${standingText(visit, standing)}
    <button hidden aria-hidden="true" tabindex="-1"></button>
    ${hidden({ customer_ref: customer.ref })} ${choices.offers.map((offer) => accountBox(offer, path))}
    ${
      choices.consent
        ? html`${permissionBox(client.scopes.filter(isGitScope), choices.consent.permissions)}
            <p class="row"><button class="primary">Save</button> ${revoke}</p>`
        : Boolean(standing.elsewhere) && html`<p class="row">${revoke}</p>`
    }
  </form>`;
  return frame(resources, visit, `Access for ${client.name}`, form);
}
