import { requireMember } from '@braid/access';
import type { CallInput, CallOutput } from '@braid/calls';
import { readerConnection } from '@braid/user-sql';
import type { EnvironmentsContext } from '../context.js';
import { openEnvironment } from '../core/find-environment.js';

export async function openForReading(
  context: EnvironmentsContext,
  { name }: CallInput<'environments.openForReading'>,
): Promise<CallOutput<'environments.openForReading'>> {
  const { storage } = await openEnvironment(context, requireMember(context.caller).project.id, name, 'read');
  return { connectionString: await readerConnection(context, storage) };
}
