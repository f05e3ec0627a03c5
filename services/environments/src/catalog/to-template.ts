import type { AttributeName, SchemaObject } from '../model/model.js';
import { placeholder } from '../model/template.js';
import { type Token, tokenize, unquote } from '../sql/tokens.js';

export interface Scope {
  /** The schema's top-level objects of that name. */
  named(name: string): SchemaObject[];
  /** A table's column, or an enum's label. */
  memberOf(owner: string, name: string): SchemaObject | undefined;
  /** What PostgreSQL says that the object at hand depends on. */
  needed: SchemaObject[];
}

/** A token, and the clause of the query that it stands in. */
type Placed = Token & { clause: string };

const CLAUSES =
  /^(SELECT|FROM|WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|UNION|INTERSECT|EXCEPT|ON|USING|JOIN)$/;
const isRelation = ({ kind }: SchemaObject): boolean => kind === 'table' || kind === 'view';
const isType = ({ kind, keyword }: SchemaObject): boolean =>
  ['TYPE', 'DOMAIN'].includes(keyword) || kind === 'table' || kind === 'view';

/** PostgreSQL prints keywords in upper case, and quotes every name that has a capital. */
function nameIn(token: Token | undefined): string | undefined {
  const isName = token?.type === 'quoted' || (token?.type === 'word' && !/[A-Z]/.test(token.text));
  return isName ? unquote(token) : undefined;
}

function place(tokens: Token[]): Placed[] {
  const clauses = [''];
  return tokens.map((token) => {
    if (token.text === ')') clauses.pop();
    const clause = clauses.at(-1) ?? '';
    // Joins nest in parentheses, and everything else in parentheses starts afresh.
    if (token.text === '(') clauses.push(clause === 'FROM' ? 'FROM' : '');
    if (CLAUSES.test(token.text)) clauses[clauses.length - 1] = token.text === 'JOIN' ? 'FROM' : token.text;
    if (token.text === ',' && (clause === 'ON' || clause === 'USING')) clauses[clauses.length - 1] = 'FROM';
    return { ...token, clause };
  });
}

/** Replaces each name in SQL that PostgreSQL printed with a placeholder for the object that it means. */
export function toTemplate(
  sql: string,
  object: SchemaObject,
  attribute: AttributeName,
  scope: Scope,
): string {
  if (attribute === 'type' || attribute === 'collation') return typeTemplate(sql, attribute, scope);
  const tokens = place([...tokenize(sql)]);
  const resolveAt = resolver(tokens, object, scope);
  let template = '';
  let copied = 0;
  for (const [index, token] of tokens.entries()) {
    const replacement = token.type === 'string' ? literalAt(tokens, index, scope) : resolveAt(index);
    if (replacement === undefined) continue;
    template += sql.slice(copied, token.offset) + replacement;
    copied = token.offset + token.text.length;
  }
  return template + sql.slice(copied);
}

function typeTemplate(sql: string, attribute: 'type' | 'collation', scope: Scope): string {
  const [first] = tokenize(sql);
  const candidates = scope.named(nameIn(first) ?? '');
  const own = candidates.find((each) => (attribute === 'type' ? isType(each) : each.keyword === 'COLLATION'));
  // A built-in type wins over a table of the same name, which PostgreSQL would have had to qualify.
  const shadowed = own && isRelation(own) && BUILT_IN_TYPES.test(sql);
  return own && first && !shadowed ? placeholder(own.id) + sql.slice(first.text.length) : sql;
}

const BUILT_IN_TYPES =
  /^(text|date|name|money|point|line|path|box|circle|polygon|json|jsonb|uuid|xml|inet|cidr|bytea|oid|time|timestamp|interval|character|bit|double|real|numeric|integer|bigint|smallint|boolean)\b/;

/** `'name'::regclass` names a relation, and `'label'::enum` a label. */
function literalAt(tokens: Token[], index: number, scope: Scope): string | undefined {
  const [literal, cast, type] = tokens.slice(index, index + 3);
  if (!literal?.text.startsWith("'") || cast?.text !== '::') return undefined;
  if (type?.text === 'regclass') {
    const [name] = tokenize(unquote(literal));
    const relation = scope
      .named(nameIn(name) ?? '')
      .find((each) => isRelation(each) || each.kind === 'sequence');
    return relation && placeholder(relation.id, 'regclass');
  }
  const enumType = scope.named(nameIn(type) ?? '').find(({ kind }) => kind === 'enum');
  const label =
    enumType && tokens[index + 3]?.text !== '[' ? scope.memberOf(enumType.id, unquote(literal)) : undefined;
  return label && placeholder(label.id, 'label');
}

function resolver(
  tokens: Placed[],
  object: SchemaObject,
  scope: Scope,
): (index: number) => string | undefined {
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  const neededIds = new Set(scope.needed.flatMap(({ id, parent }) => [id, parent]));
  const needed = (
    name: string | undefined,
    test: (each: SchemaObject) => boolean,
  ): SchemaObject | undefined => scope.named(name ?? '').find((each) => neededIds.has(each.id) && test(each));
  const ownTable = object.kind === 'table' ? object.id : object.parent;
  const referencesAt = tokens.findIndex(({ text }) => text === 'REFERENCES');

  function relationAt(index: number): SchemaObject | undefined {
    const before = textAt(index - 1);
    const introduced =
      ['FROM', 'JOIN', 'ONLY', 'REFERENCES', 'INTO', 'UPDATE'].includes(before) ||
      (before === 'ON' && object.kind === 'trigger') ||
      (tokens[index]?.clause === 'FROM' && (before === ',' || before === '('));
    const isUse = textAt(index + 1) !== '.' && (textAt(index + 1) !== '(' || before === 'REFERENCES');
    return introduced && isUse ? needed(nameIn(tokens[index]), isRelation) : undefined;
  }

  // PostgreSQL may give two subqueries the same alias, so each alias keeps every relation that has it.
  const relations = tokens.flatMap((_token, index) => {
    const relation = relationAt(index);
    return relation
      ? [{ id: relation.id, index, alias: nameIn(tokens[index + 1]), name: relation.attributes.name }]
      : [];
  });

  function columnAt(index: number, name: string): SchemaObject | undefined {
    const qualifier = textAt(index - 1) === '.' ? (nameIn(tokens[index - 2]) ?? '') : undefined;
    if (qualifier === undefined && ownTable) {
      const referenced = referencesAt >= 0 && index > referencesAt && tokens[index - 1]?.clause !== 'ON';
      const inReference = referenced && !tokens.slice(referencesAt, index).some(({ text }) => text === ')');
      return scope.memberOf((inReference ? relationAt(referencesAt + 1)?.id : undefined) ?? ownTable, name);
    }
    const owners = relations
      .filter((relation) => qualifier === undefined || (relation.alias ?? relation.name) === qualifier)
      .sort((a, b) => Math.abs(a.index - index) - Math.abs(b.index - index))
      .map(({ id }) => id);
    const isOwn =
      ownTable &&
      (['new', 'old'].includes(qualifier ?? '') || needed(qualifier, ({ id }) => id === ownTable));
    const candidates = [...owners, ...(isOwn ? [ownTable] : [])].map((owner) => scope.memberOf(owner, name));
    return candidates.find((column) => column && neededIds.has(column.id));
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
    const relation = relationAt(index);
    if (relation) return relation;
    if (after === '(') return needed(name, ({ kind }) => kind === 'function');
    if (after === '.')
      return relations.some(({ alias }) => alias === name) ? undefined : needed(name, isRelation);
    // In a signature, a name that another name follows is a parameter's.
    const inSignature = object.kind === 'function' || object.kind === 'other';
    return inSignature && before !== '.' && nameIn(tokens[index + 1]) === undefined
      ? needed(name, isType)
      : undefined;
  }

  return (index) => {
    const name = nameIn(tokens[index]);
    if (name === undefined || textAt(index - 1) === 'AS') return undefined;
    const named = objectAt(index, name);
    if (named) return placeholder(named.id);

    const [before, after] = [textAt(index - 1), textAt(index + 1)];
    // After another name comes an alias, an operator class or the rest of a type's name.
    const notAColumn =
      before === '::' || after === '(' || after === '.' || nameIn(tokens[index - 1]) !== undefined;
    const column = notAColumn ? undefined : columnAt(index, name);
    return column && placeholder(column.id) + outputName(index);
  };
}
