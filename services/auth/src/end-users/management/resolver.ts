import { mutation, query } from '@braid/subgraph';
import { succeeded } from '../../core/auth-result.js';
import { createEndUser } from './create-end-user.js';
import { forceLogoutAll } from './force-logout-all.js';
import { listEndUsers } from './list-end-users.js';
import { deleteEndUser, forceLogout, resendVerification, setRoles, toggleStatus } from './manage-end-user.js';

export const endUserResolvers = [
  query('adminListCredentials', listEndUsers),
  mutation('adminCreateUser', createEndUser, { inputType: 'AdminCreateUserInput' }),
  mutation('adminResendVerification', resendVerification, { inputType: 'AdminUserInput', result: succeeded }),
  mutation('adminForceLogout', forceLogout, { inputType: 'AdminUserInput', result: succeeded }),
  mutation('adminForceLogoutAll', forceLogoutAll, {
    inputType: 'AuthEnvironmentInput',
    inputOptional: true,
    result: succeeded,
  }),
  mutation('adminToggleUserStatus', toggleStatus, {
    inputType: 'AdminToggleUserStatusInput',
    result: succeeded,
  }),
  mutation('adminSetUserRoles', setRoles, { inputType: 'AdminSetUserRolesInput', result: succeeded }),
  mutation('adminDeleteUser', deleteEndUser, { inputType: 'AdminUserInput', result: succeeded }),
];
