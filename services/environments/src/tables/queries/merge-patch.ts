import { BraidError } from '@braid/errors';
import { isJsonObject, stringifyJson } from '@braid/json';
import type { Statement } from '../statements/statement.js';

const MAX_DEPTH = 20;

/** A change to a JSON column, by RFC 7396. PostgreSQL applies it, so two at once cannot undo each other. */
export class MergePatch {
  constructor(private readonly patch: Record<string, unknown>) {}

  sql(statement: Statement, current: string, depth = 0): string {
    if (depth > MAX_DEPTH)
      throw new BraidError('COMPLEXITY_LIMIT', `A patch nests at most ${MAX_DEPTH} deep.`);
    const entries = Object.entries(this.patch);
    const removed = entries.filter(([, value]) => value === null).map(([key]) => key);
    const replaced = Object.fromEntries(
      entries.filter(([, value]) => value !== null && !isJsonObject(value)),
    );
    const merged = entries.flatMap(([key, value]) => {
      if (!isJsonObject(value)) return [];
      statement.budget.spend('conditions');
      const name = `${statement.bind(key)}::text`;
      return `jsonb_build_object(${name}, ${new MergePatch(value).sql(statement, `(${current} -> ${name})`, depth + 1)})`;
    });
    const kept = `(CASE WHEN jsonb_typeof(${current}) = 'object' THEN ${current} ELSE '{}' END - ${statement.bind(removed)}::text[])`;
    return [kept, `${statement.bind(stringifyJson(replaced))}::jsonb`, ...merged].join(' || ');
  }
}
