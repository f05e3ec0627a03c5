import { findLiteral, type Literal } from './literals.js';

const TARGETS_BEFORE =
  /^[-+]?[ \t]*(?:(?:const|let|va[lr]|my|local|list) ?)?[[(]?((?:[\w.$@]+, ?)*)[\w.$@]*$/;
const TARGETS_AFTER = /((?:, ?[\w.$@]{1,80}){0,20})[\])]?(?: \w{1,40})? ?:?=(?!=) ?[[(]?/y;
/** A value that is no string. It has no `=`, which would make it a keyword argument. */
const EXPRESSION = /(?:[^,;=()[\]\n]|\([^()\n]{0,200}\)|\[[^[\]\n]{0,200}\]){1,200}/y;
const COMMA = / ?, ?/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/**
 * For `user, password = "bob", "secret"`: the value in the place of the name that ends at `end`, and that
 * `before` precedes on its line. Undefined if the line is no such assignment.
 */
export function findInMultipleAssignment(
  text: string,
  before: string,
  end: number,
): { value?: Literal } | undefined {
  const [earlier, later] = [TARGETS_BEFORE.exec(before), matchAt(TARGETS_AFTER, text, end)];
  if (!earlier || !later) return undefined;
  const [place = 0, following = 0] = [earlier, later].map(
    ([, targets = '']) => targets.split(',').length - 1,
  );
  if (place + following === 0) return undefined;

  const values: (Literal | undefined)[] = [];
  let at = end + later[0].length;
  while (values.length <= place + following) {
    const comma = values.length === 0 ? '' : matchAt(COMMA, text, at)?.[0];
    if (comma === undefined) return undefined;
    at += comma.length;
    const literal = findLiteral(text, at);
    const next = literal?.end ?? at + (matchAt(EXPRESSION, text, at)?.[0].length ?? 0);
    if (next === at || text[next] === '=') return undefined;
    values.push(literal);
    at = next;
  }
  return { value: values[place] };
}
