import { refuse } from '@braid/errors';
import { ID_FIELD, type SearchField, type View } from '../view.js';
import { matchesPattern } from './field-patterns.js';

export type Use = 'searchable' | 'sortable' | 'filterable' | 'aggregated';

const MAX_CLAUSES = 1024;

/** What the parts of one search share. */
export class Scope {
  readonly now = Date.now();
  /** Whether the search names a field whose value changes with the time. */
  readsClock = false;
  private clauses = 0;

  constructor(readonly view: Pick<View, 'fields' | 'searchFields'>) {}

  /** Undefined for a name that the dataset does not have, which matches nothing, as in Elasticsearch. */
  find(name: string, use?: Use): SearchField | undefined {
    const { searchFields } = this.view;
    const field = searchFields.get(name) ?? searchFields.get(name.replace(/\.keyword$/, ''));
    if (!field && name === '_id')
      return use === 'sortable'
        ? ID_FIELD
        : refuse('"_id" can be sorted on, or looked up with "ids", "term" or "terms".');
    if (!field && searchFields.get(name.split('.', 1)[0] ?? '')?.type === 'object')
      refuse(`"${name}" is not a text, a number, a boolean or a list of texts that any row has.`);
    if (use && use !== 'aggregated' && field?.owner?.[use] === false)
      refuse(`The field "${name}" is not ${use}.`);
    if (use && field?.type === 'object')
      refuse(`"${name}" is an object. Name one of its members, as "${name}.member".`);
    if (field?.readsClock) this.readsClock = true;
    return field;
  }

  /** `name.keyword` is the whole value, where `name` would be its words. */
  isKeyword(name: string): boolean {
    return name.endsWith('.keyword') && !this.view.searchFields.has(name);
  }

  /** The names that a pattern with `*` stands for. */
  expand(pattern: string): string[] {
    if (!pattern.includes('*')) return [pattern];
    return [...this.view.searchFields.values()]
      .filter(
        ({ type, owner, readsClock }) => type !== 'object' && owner?.searchable !== false && !readsClock,
      )
      .map(({ name }) => name)
      .filter((name) => matchesPattern(pattern, name));
  }

  count(clauses = 1): void {
    if ((this.clauses += clauses) > MAX_CLAUSES) refuse(`A search may have ${MAX_CLAUSES} clauses at most.`);
  }
}
