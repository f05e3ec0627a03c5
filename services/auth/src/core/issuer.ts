import { type Caller, requireClient } from '@braid/access';

export const issuerOf = (caller: Caller): string => requireClient(caller).origin ?? 'braid';
