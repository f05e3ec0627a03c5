import { mutation } from '@braid/subgraph';
import { signIn } from './sign-in.js';
import { signOut } from './sign-out.js';

export const sessionResolvers = [
  mutation('memberLogin', signIn, { inputType: 'MemberLoginInput' }),
  mutation('memberLogout', signOut),
];
