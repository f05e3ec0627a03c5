import type { Command } from 'commander';
import type { Action, Options } from './session.js';

/** Gives a command one of a module's actions, which are loaded only when it runs. */
export function runsActionsOf<Name extends string>(
  load: () => Promise<Record<Name, Action>>,
): (name: Name) => (this: Command) => Promise<void> {
  return (name) =>
    async function (this: Command): Promise<void> {
      const [actions, { runAction }] = await Promise.all([load(), import('./session.js')]);
      await runAction(actions[name], this.processedArgs as string[], this.optsWithGlobals<Options>());
    };
}
