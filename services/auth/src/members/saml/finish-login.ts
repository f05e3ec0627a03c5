import { BraidError, causeOf, parseInput } from '@braid/errors';
import { z } from 'zod';
import type { AuthContext } from '../../context.js';
import { hashSecret } from '../../core/secrets.js';
import { fromNow } from '../../core/time.js';
import { type NewSession, startSession } from '../sessions/sign-in.js';
import { admitMember } from './admit-member.js';
import {
  CLOCK_SKEW_SECONDS,
  LOGIN_SECONDS,
  openServiceProvider,
  type ServiceProvider,
} from './service-provider.js';

const refuse = (why: string): BraidError =>
  new BraidError('UNAUTHENTICATED', `The identity provider's answer was refused: ${why}`);

const confirmationData = z.object({
  $: z.object({ InResponseTo: z.string().optional(), Recipient: z.string(), NotOnOrAfter: z.coerce.date() }),
});
/** As node-saml parses the signed part. */
const signedPart = z.object({
  Assertion: z.object({
    $: z.object({ ID: z.string().max(512) }),
    Subject: z.tuple([
      z.object({
        SubjectConfirmation: z.tuple([z.object({ SubjectConfirmationData: z.tuple([confirmationData]) })]),
      }),
    ]),
  }),
});

export async function finishLogin(
  context: AuthContext,
  project: string | undefined,
  form: unknown,
  browserSecret = '',
): Promise<{ session: NewSession; returnTo: string | null }> {
  const { prisma, caller } = context;
  const provider = await openServiceProvider(context, project);
  const { projectId, settings, saml } = provider;
  const { profile } = await saml
    .validatePostResponseAsync(parseInput(z.object({ SAMLResponse: z.string() }), form))
    .catch((error: unknown) => {
      throw refuse(causeOf(error));
    });
  const assertion = signedPart.safeParse(profile?.getAssertion?.()).data?.Assertion;
  if (!profile?.nameID || !assertion) throw refuse('it does not have one subject with one confirmation.');
  const confirmed = assertion.Subject[0].SubjectConfirmation[0].SubjectConfirmationData[0].$;
  if (profile.issuer !== settings.idpEntityId) throw refuse('it is from another issuer.');
  if (confirmed.Recipient !== settings.acsUrl) throw refuse('it is for another recipient.');
  if (confirmed.NotOnOrAfter <= fromNow(-CLOCK_SKEW_SECONDS)) throw refuse('it has expired.');

  const expiresAt = fromNow(LOGIN_SECONDS + 2 * CLOCK_SKEW_SECONDS);
  const used = { projectId, kind: 'assertion', id: assertion.$.ID, expiresAt };
  if ((await prisma.samlNonce.createMany({ data: used, skipDuplicates: true })).count === 0)
    throw refuse('it has been used before.');
  const returnTo = await takeRequest(context, provider, confirmed.InResponseTo, browserSecret);

  const user = await admitMember(context, provider, profile);
  const session = await prisma.$transaction((transaction) =>
    startSession(transaction, caller, user, projectId),
  );
  return { session, returnTo };
}

async function takeRequest(
  { prisma }: AuthContext,
  { projectId, settings }: ServiceProvider,
  id: string | undefined,
  browserSecret: string,
): Promise<string | null> {
  if (!id && settings.allowIdpInitiated) return null;
  if (!id) throw refuse('no login was begun here, and allowIdpInitiated is off.');
  const ofThisBrowser = [{ browserHash: null }, { browserHash: hashSecret(browserSecret) }];
  const where = { projectId, kind: 'request', id, expiresAt: { gt: new Date() }, OR: ofThisBrowser };
  const request = await prisma.samlNonce.findFirst({ where });
  if (!request || (await prisma.samlNonce.deleteMany({ where })).count === 0)
    throw refuse('the login that it answers has ended, or was begun in another browser.');
  return request.returnTo;
}
