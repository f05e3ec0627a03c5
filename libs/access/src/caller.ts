import { BraidError } from '@braid/errors';

export interface Project {
  id: string;
  slug: string;
}

/** The admin key: superuser in every project. `project` and `environment` are those that the headers name. */
export interface AdminCaller {
  kind: 'admin';
  user: { id: string; username: string };
  project: Project;
  environment: string;
}

/** Braid acting for itself, as the gateway does before it knows who is calling. */
interface SystemCaller {
  kind: 'system';
}

export type Caller = AdminCaller | SystemCaller;

export const SYSTEM: SystemCaller = { kind: 'system' };
export const ADMIN_USER = { id: '00000000-0000-4000-8000-000000000001', username: 'admin' } as const;
export const DEFAULT_PROJECT = 'default';
export const DEFAULT_ENVIRONMENT = 'master';

export function requireAdmin(caller: Caller): AdminCaller {
  if (caller.kind !== 'admin') throw new BraidError('FORBIDDEN', 'This needs the admin key.');
  return caller;
}

export function requireSystem(caller: Caller): void {
  if (caller.kind !== 'system') throw new BraidError('FORBIDDEN', 'Only Braid itself may ask this.');
}
