import { printable } from '../terminal/output.js';

export const ACCESS_CHANGE_FIELDS = 'objectName oldRule newRule widensAccess';

export interface AccessChange {
  objectName: string;
  oldRule: string;
  newRule: string;
  widensAccess: boolean;
}

export function describeRules({ oldRule, newRule }: AccessChange): string {
  return printable(`Old rule: ${oldRule}\nNew rule: ${newRule}`);
}

export function describeAccessChange(change: AccessChange): string {
  const title = `${printable(change.objectName)}${change.widensAccess ? ' (widens access)' : ''}`;
  return `${title}\n${describeRules(change).replace(/^/gm, '  ')}`;
}
