import { type Caller, requireClient } from '@braid/access';
import type { GitHost } from '../git-hosts/contract/git-host.js';

export const originOf = (caller: Caller): string => requireClient(caller).origin ?? '';
export const callbackUrlOf = (caller: Caller, { name }: GitHost): string =>
  `${originOf(caller)}/v1/auth/${name}/callback`;
