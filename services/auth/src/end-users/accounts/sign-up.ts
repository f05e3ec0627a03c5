import { requireClient } from '@braid/access';
import { BraidError } from '@braid/errors';
import { id } from '@braid/subgraph';
import { z } from 'zod';
import { type AuthContext, useCase } from '../../context.js';
import { record } from '../../core/audit-record.js';
import { Confirmation } from '../../core/auth-result.js';
import { email } from '../../core/email.js';
import { hashPassword } from '../../core/passwords.js';
import type { Role } from '../../generated/client.js';
import { openRealm, type Realm } from '../realms/realm.js';
import type { RealmSettings } from '../realms/settings.js';
import { sendCode } from './codes.js';
import { insertEndUser, personalName } from './end-user.js';
import { parseAccountInput, strongPassword, violation } from './input.js';
import { limitByAddress, SIGN_UPS } from './limits.js';
import { actingAs } from './start-login.js';

const details = z.object({
  email,
  firstName: personalName,
  lastName: personalName,
  roleId: z.string().nullish().describe('The id or name of a self-assignable role.'),
  password: z.string(),
});
const detailsUnder = (settings: RealmSettings): z.ZodType<z.output<typeof details>> =>
  details.extend({ password: strongPassword(settings) });

export const signUp = useCase({
  description: "Makes an end user's account in the request's environment.",
  allow: requireClient,
  input: details,
  output: Confirmation.extend({ userId: id }),
  // The password's rules are the environment's, and a refusal lists them with the other violations.
  async invalid(context, error, sent) {
    parseAccountInput(detailsUnder((await openForSignUp(context)).settings), sent);
    return error;
  },
  async run(context, input) {
    const realm = await openForSignUp(context);
    const { allowedDomains, requireVerification } = realm.settings;
    const { password, roleId, ...fields } = parseAccountInput(detailsUnder(realm.settings), input);
    if (allowedDomains.length > 0 && !allowedDomains.some((domain) => fields.email.endsWith(`@${domain}`))) {
      throw violation('email', 'domain_not_allowed', 'Addresses of this domain cannot sign up');
    }
    const roles = await rolesFor(context, realm, roleId);
    const passwordHash = await hashPassword(password);

    return context.prisma.$transaction(async (transaction) => {
      const user = await insertEndUser(
        transaction,
        realm,
        { ...fields, passwordHash, verified: !requireVerification },
        roles,
      );
      if (requireVerification) await sendCode(context, transaction, realm, user, 'verification');
      await record(transaction, context.caller, 'endUserSignedUp', user.email, actingAs(realm, user));
      return {
        userId: user.id,
        message: requireVerification ? 'Verification email sent' : 'Account created',
      };
    });
  },
});

async function openForSignUp(context: AuthContext): Promise<Realm> {
  const realm = await openRealm(context);
  await limitByAddress(context, SIGN_UPS);
  if (!realm.settings.selfSignup)
    throw new BraidError('FORBIDDEN', 'Sign-up is closed. An admin has to create the account.');
  return realm;
}

async function rolesFor({ prisma }: AuthContext, realm: Realm, idOrName?: string | null): Promise<Role[]> {
  const roles = await prisma.role.findMany({ where: { realmId: realm.id } });
  if (idOrName == null) return roles.filter(({ isDefault }) => isDefault);
  const picked = roles.find(({ id, name }) => id === idOrName || name === idOrName);
  if (!picked?.selfAssignable)
    throw violation('roleId', 'not_self_assignable', 'This role cannot be picked at sign-up');
  return [picked];
}
