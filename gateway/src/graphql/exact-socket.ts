import { markNumbers, replaceExactNumber, reviveExactNumber, unmarkNumbers } from '@braid/json';
import { WebSocket } from 'ws';

/** graphql-ws parses and writes its messages itself, and takes these two functions for that. */
export const exactMessages = {
  jsonMessageReviver: reviveExactNumber,
  jsonMessageReplacer: replaceExactNumber,
};

/** With `exactMessages`, it keeps every digit of the numbers in a message. */
export class ExactSocket extends WebSocket {
  override emit(event: string | symbol, ...args: unknown[]): boolean {
    if (event === 'message') args[0] = markNumbers(String(args[0]));
    return super.emit(event, ...args);
  }

  override send(message: string, ...rest: unknown[]): void {
    super.send(unmarkNumbers(message), ...(rest as []));
  }
}
