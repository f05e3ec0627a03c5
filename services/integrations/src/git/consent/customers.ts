import { hash, randomBytes } from 'node:crypto';
import { requirePartner } from '@braid/access';
import type { PublicClient } from '@braid/calls';
import { BraidError, parseInput } from '@braid/errors';
import { z } from 'zod';
import { type Resources, useCase } from '../../context.js';
import type { Customer } from '../../generated/client.js';

export const BROWSER_SECONDS = 90 * 86_400;
const LINK_SECONDS = 15 * 60;
/** A customer who connected nothing in this time was only a visit. */
const ABANDONED_MS = 86_400_000;

export const customerRef = z.string().min(1).max(256);

const digest = (secret: string): string => hash('sha256', secret, 'base64url');
export const newBrowserSecret = (): string => randomBytes(32).toString('base64url');

type Purpose = 'link' | 'connect';

export function sealCustomer(
  { vault }: Resources,
  purpose: Purpose,
  customerId: string,
  seconds: number,
): string {
  return vault.issueToken(`customer-${purpose}`, { customerId }, seconds);
}

export async function unsealCustomer(
  { vault, prisma }: Resources,
  purpose: Purpose,
  sealed: string,
): Promise<Customer> {
  const opened = vault.openToken<{ customerId: string }>(`customer-${purpose}`, sealed);
  const customer =
    opened &&
    !opened.isExpired &&
    (await prisma.customer.findUnique({ where: { id: opened.claims.customerId } }));
  if (!customer)
    throw new BraidError(
      'FORBIDDEN',
      'This link is not valid, or has expired. Go back to the app for a new one.',
    );
  return customer;
}

/** The customer of this name that the browser has been. Without a ref, the browser's own. */
export async function findCustomer(
  { prisma }: Resources,
  browserSecret: string | undefined,
  clientId: string,
  ref = '',
): Promise<Customer | undefined> {
  const found = await prisma.customerBrowser.findFirst({
    where: {
      browser: digest(browserSecret ?? ''),
      expiresAt: { gt: new Date() },
      customer: { clientId, ref },
    },
    include: { customer: true },
    orderBy: { expiresAt: 'desc' },
  });
  return found?.customer;
}

/** A bare ref opens only what this browser has connected. A partner's signed link opens its customer anywhere. */
export async function enterAsCustomer(
  resources: Resources,
  browserSecret: string,
  client: PublicClient,
  { ref = '', link }: { ref?: string; link?: string },
): Promise<Customer> {
  const { prisma } = resources;
  const customer = link
    ? await unsealCustomer(resources, 'link', link)
    : ((await findCustomer(resources, browserSecret, client.id, ref)) ??
      (await prisma.customer.create({ data: { projectId: client.projectId, clientId: client.id, ref } })));
  if (customer.clientId !== client.id || (ref && ref !== customer.ref))
    throw new BraidError('FORBIDDEN', 'This link is for another app or customer.');

  const key = { browser: digest(browserSecret), customerId: customer.id };
  const expiresAt = new Date(Date.now() + BROWSER_SECONDS * 1000);
  await prisma.customerBrowser.upsert({
    where: { browser_customerId: key },
    create: { ...key, expiresAt },
    update: { expiresAt },
  });
  return customer;
}

export const mintCustomerLink = useCase({
  description:
    "Makes a link that opens a customer's pages in any browser. A customer's token gives a link to that customer, and the client's own token one by `customerRef`.",
  allow: requirePartner,
  input: z.looseObject({ customerRef: customerRef.optional() }),
  output: z.object({
    link: z.string(),
    customerRef: z.string(),
    expiresAt: z.date(),
    managementUrl: z.string(),
  }),
  async run(context, input) {
    const { prisma } = context;
    const { client, project, consentId, member, origin = '' } = context.caller;
    let customer = consentId
      ? (await prisma.consent.findUnique({ where: { id: consentId }, include: { customer: true } }))?.customer
      : undefined;
    if (!customer) {
      if (consentId ?? member)
        throw new BraidError('FORBIDDEN', "This needs a customer's token, or the client's own.");
      const { customerRef: ref } = parseInput(z.strictObject({ customerRef }), input);
      // Only links open this customer. One who came by a bare ref may be a stranger who typed it.
      const key = { clientId: client.id, linkedRef: ref };
      await prisma.customer.createMany({
        data: { ...key, projectId: project.id, ref },
        skipDuplicates: true,
      });
      customer = await prisma.customer.findUniqueOrThrow({ where: { clientId_linkedRef: key } });
    }
    const link = sealCustomer(context, 'link', customer.id, LINK_SECONDS);
    const query = new URLSearchParams({ customer_ref: customer.ref, customer_link: link });
    return {
      link,
      customerRef: customer.ref,
      expiresAt: new Date(Date.now() + LINK_SECONDS * 1000),
      managementUrl: `${origin}/app/company/apps/${client.id}?${query.toString()}`,
    };
  },
});

export async function forgetIdleCustomers({ prisma }: Resources): Promise<undefined> {
  await prisma.customerBrowser.deleteMany({ where: { expiresAt: { lt: new Date() } } });
  await prisma.customer.deleteMany({
    where: {
      linkedRef: null,
      createdAt: { lt: new Date(Date.now() - ABANDONED_MS) },
      connections: { none: {} },
      consents: { none: {} },
    },
  });
}
