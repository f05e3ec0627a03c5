import type { IncomingHttpHeaders } from 'node:http';
import type { PublicClient } from '@braid/calls';
import { BraidError, parseInput } from '@braid/errors';
import { FLOW_COOKIE_PREFIX } from '@braid/http';
import { parse, serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { IntegrationsContext } from '../../context.js';
import type { Customer } from '../../generated/client.js';
import { originOf } from '../addresses.js';
import { choicesOf } from './choices.js';
import {
  BROWSER_SECONDS,
  customerRef,
  enterAsCustomer,
  findCustomer,
  newBrowserSecret,
} from './customers.js';
import type { Visit } from './views.js';

const COOKIE = `${FLOW_COOKIE_PREFIX}customer`;

const customerQuery = z.object({
  customer_ref: customerRef.or(z.literal('')).optional(),
  customer_name: z.string().max(200).optional(),
  customer_link: z.string().optional(),
});

const secretIn = ({ cookie = '' }: IncomingHttpHeaders): string | undefined =>
  parse(cookie)[COOKIE] || undefined;

/** In another site's frame a cookie must be partitioned, which takes https. Browsers count loopback as that. */
function cookieFor(secret: string, origin: string, isFramed: boolean): string {
  const isSecure =
    origin.startsWith('https:') || (isFramed && /^http:\/\/(localhost|127\.0\.0\.1)(:|$)/.test(origin));
  const reach =
    isFramed && isSecure
      ? ({ sameSite: 'none', partitioned: true } as const)
      : ({ sameSite: 'lax' } as const);
  return serialize(COOKIE, secret, {
    path: '/',
    maxAge: BROWSER_SECONDS,
    httpOnly: true,
    secure: isSecure,
    ...reach,
  });
}

export async function visitOf(
  context: IntegrationsContext,
  reply: FastifyReply,
  client: PublicClient,
  customer: Customer,
  path: string,
  query: object,
): Promise<Visit> {
  // The link has done its work, and may have expired by the time that the browser comes back.
  const { customer_link: link, ...kept } = query as Record<string, string>;
  return {
    client,
    customer,
    choices: await choicesOf(context, customer),
    self: `${path}?${new URLSearchParams({ ...kept, ...(customer.ref && { customer_ref: customer.ref }) }).toString()}`,
    isFramed: reply.request.headers['sec-fetch-dest'] === 'iframe',
    customerName: parseInput(customerQuery, query).customer_name,
  };
}

/** For opening a page: it makes the browser a customer if it is none yet. */
export async function arrive(
  context: IntegrationsContext,
  reply: FastifyReply,
  client: PublicClient,
  path: string,
): Promise<Visit> {
  const { headers, query } = reply.request;
  const { customer_ref: ref, customer_link: link } = parseInput(customerQuery, query);
  const secret = secretIn(headers) ?? newBrowserSecret();
  const customer = await enterAsCustomer(context, secret, client, { ref, link });
  reply.header(
    'set-cookie',
    cookieFor(secret, originOf(context.caller), headers['sec-fetch-dest'] === 'iframe'),
  );
  return visitOf(context, reply, client, customer, path, query as object);
}

/** For a form that one of those pages sent. */
export async function returning(
  context: IntegrationsContext,
  reply: FastifyReply,
  clientId: string,
  given: unknown,
): Promise<Customer> {
  const { customer_ref: ref } = parseInput(customerQuery, given ?? {});
  const customer = await findCustomer(context, secretIn(reply.request.headers), clientId, ref);
  if (!customer)
    throw new BraidError(
      'UNAUTHENTICATED',
      'This browser has not opened the page, or refuses its cookie. Start again from the app.',
    );
  return customer;
}
