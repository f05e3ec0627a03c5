import type { CallInput } from '@braid/calls';
import type { EnvironmentsContext } from '../context.js';
import { openEnvironment } from './find-environment.js';

/** Throws unless the environment exists. */
export async function checkEnvironment(
  context: EnvironmentsContext,
  { projectId, name }: CallInput<'environments.checkEnvironment'>,
): Promise<null> {
  await openEnvironment(context, projectId, name, 'read');
  return null;
}
