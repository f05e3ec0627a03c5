import type { SchemaObject } from '../model/model.js';
import { placeholder } from '../model/template.js';
import { commonTableNames, nameIn, type Placed } from './printed-sql.js';

export interface Scope {
  schema: string;
  /** The schema's top-level objects of that name. */
  named(name: string): SchemaObject[];
  /** A table's column, or an enum's label. */
  memberOf(owner: string, name: string): SchemaObject | undefined;
  /** What PostgreSQL says that the object at hand depends on. */
  needed: SchemaObject[];
}

/** Something in a FROM. Without `relation`, it is a WITH query or a table from outside the schema. */
interface Source {
  index: number;
  qualifier: string;
  hasAlias: boolean;
  relation: SchemaObject | undefined;
}

export const isRelation = ({ kind }: SchemaObject): boolean => kind === 'table' || kind === 'view';
export const isType = (object: SchemaObject): boolean =>
  ['TYPE', 'DOMAIN'].includes(object.keyword) || isRelation(object);

/** Returns the function that gives the placeholder for the name at a token, if it names one of the schema's objects. */
export function nameResolver(
  tokens: Placed[],
  object: SchemaObject,
  scope: Scope,
): (index: number) => string | undefined {
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  const neededIds = new Set(scope.needed.flatMap(({ id, parent }) => [id, parent]));
  const needed = (name: string, test: (each: SchemaObject) => boolean): SchemaObject | undefined =>
    scope.named(name).find((each) => neededIds.has(each.id) && test(each));
  const ownTable = object.kind === 'table' ? object.id : object.parent;
  const commonTables = commonTableNames(tokens);

  const sources = tokens.flatMap((token, index): Source[] => {
    const name = nameIn(token);
    const qualified = textAt(index - 1) === '.' && textAt(index - 2) === scope.schema;
    const [before, after] = [textAt(index - (qualified ? 3 : 1)), textAt(index + 1)];
    const introduced =
      ['JOIN', 'ONLY', 'REFERENCES', 'INTO', 'UPDATE'].includes(before) ||
      (before === 'ON' && object.kind === 'trigger') ||
      (token.clause === 'FROM' && ['FROM', ',', '('].includes(before));
    if (name === undefined || !introduced || after === '.' || (after === '(' && before !== 'REFERENCES'))
      return [];
    const alias = nameIn(tokens[index + 1]);
    const relation = qualified || !commonTables.has(name) ? needed(name, isRelation) : undefined;
    return [{ index, qualifier: alias ?? name, hasAlias: alias !== undefined, relation }];
  });
  const sourceAt = new Map(sources.map((source) => [source.index, source]));
  const referenced = sources.find(({ index }) => textAt(index - 1) === 'REFERENCES');

  const isLocal = (source: Source, index: number): boolean =>
    tokens[source.index]?.query === tokens[index]?.query;

  /** Two subqueries can use one qualifier for different things. */
  function sourceFor(qualifier: string, index: number): Source | undefined {
    const distance = (source: Source): number =>
      isLocal(source, index) ? 0 : Math.abs(source.index - index);
    const candidates = sources.filter((source) => source.qualifier === qualifier);
    return candidates.sort((a, b) => distance(a) - distance(b))[0];
  }

  /** The tables that the column at this token may be of. */
  function ownersAt(index: number): (string | undefined)[] {
    if (textAt(index - 1) === '.') {
      const qualifier = nameIn(tokens[index - 2]) ?? '';
      const source = sourceFor(qualifier, index);
      if (source) return [source.relation?.id];
      return ['new', 'old'].includes(qualifier) ? [ownTable] : [needed(qualifier, isRelation)?.id];
    }
    if (!ownTable)
      return sources.filter((source) => isLocal(source, index)).map(({ relation }) => relation?.id);
    const inReference =
      referenced &&
      index > referenced.index &&
      !tokens.slice(referenced.index, index).some(({ text }) => text === ')');
    return [inReference ? referenced.relation?.id : ownTable];
  }

  /** A view's column keeps its name when the table's is renamed. Spelling that out makes both read alike. */
  function outputName(index: number): string {
    const start = textAt(index - 1) === '.' ? index - 2 : index;
    const startsItem = ['SELECT', 'DISTINCT', ',', ')'].includes(textAt(start - 1));
    const endsItem = [',', 'FROM'].includes(textAt(index + 1));
    return tokens[index]?.clause === 'SELECT' && startsItem && endsItem ? ` AS ${textAt(index)}` : '';
  }

  function objectAt(index: number, name: string): SchemaObject | undefined {
    const [before, after] = [textAt(index - 1), textAt(index + 1)];
    if (before === '::') return needed(name, isType);
    if (before === 'COLLATE') return scope.named(name).find(({ keyword }) => keyword === 'COLLATION');
    if (sourceAt.has(index)) return sourceAt.get(index)?.relation;
    if (after === '(') return needed(name, ({ kind }) => kind === 'function');
    if (after === '.') {
      const source = sourceFor(name, index);
      if (!source) return needed(name, ({ id }) => id === ownTable);
      return source.hasAlias ? undefined : source.relation;
    }
    // In a signature, a name that another name follows is a parameter's.
    const inSignature = object.kind === 'function' || object.kind === 'other';
    return inSignature && before !== '.' && nameIn(tokens[index + 1]) === undefined
      ? needed(name, isType)
      : undefined;
  }

  return (index) => {
    const name = nameIn(tokens[index]);
    const [before, after] = [textAt(index - 1), textAt(index + 1)];
    if (name === undefined || before === 'AS') return undefined;
    const named = objectAt(index, name);
    if (named) return placeholder(named.id);

    // After another name comes an alias, an operator class or the rest of a type's name.
    if (before === '::' || after === '(' || after === '.' || nameIn(tokens[index - 1]) !== undefined)
      return undefined;
    if (commonTables.has(name) && (after === 'AS' ? tokens[index]?.clause !== 'SELECT' : sourceAt.has(index)))
      return undefined;
    const column = ownersAt(index)
      .map((owner) => scope.memberOf(owner ?? '', name))
      .find((each) => each && (neededIds.has(each.id) || each.parent === ownTable));
    return column && placeholder(column.id) + outputName(index);
  };
}
