import { BraidError } from '@braid/errors';
import type { Resources } from '../../context.js';
import type { Customer, Prisma } from '../../generated/client.js';

/** What the management page can truthfully say, beyond the customer's own live consent. */
export interface Standing {
  /** Whether an approval was ever given as this customer. */
  hasApproved: boolean;
  /** Live approvals under the same ref from other browsers. Null where the visitor may not be told. */
  elsewhere: number | null;
}

/** The partner vouches for a customer that its links open by ref. Anyone else may only have typed that ref. */
function liveConsentsOf({ id, clientId, linkedRef }: Customer): Prisma.ConsentWhereInput {
  return { clientId, revokedAt: null, customer: linkedRef === null ? { id } : { ref: linkedRef } };
}

export async function standingOf({ prisma }: Resources, customer: Customer): Promise<Standing> {
  const others = { ...liveConsentsOf(customer), customerId: { not: customer.id } };
  return {
    hasApproved: (await prisma.consent.count({ where: { customerId: customer.id } })) > 0,
    elsewhere: customer.linkedRef === null ? null : await prisma.consent.count({ where: others }),
  };
}

/** A later consent is a new one, so the tokens of this one never work again. */
export async function revokeConsent(resources: Resources, customer: Customer): Promise<void> {
  const { count } = await resources.prisma.consent.updateMany({
    where: liveConsentsOf(customer),
    data: { revokedAt: new Date() },
  });
  if (count > 0) return;
  const { hasApproved, elsewhere } = await standingOf(resources, customer);
  if (!hasApproved && elsewhere === null)
    throw new BraidError(
      'VALIDATION_FAILED',
      'Nothing was revoked: this browser has given the app no approval.',
    );
}
