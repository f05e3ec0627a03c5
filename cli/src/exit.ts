/** docs/cli.md explains each. */
export const exitCodes = { failed: 1, usage: 2, unreachable: 3, conflict: 4, differs: 5 } as const;

/** A failure with an exit code of its own, so that a script can tell it from the others. */
export class CommandError extends Error {
  constructor(
    readonly exitCode: number,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
