import { type Token, tokenize, unquote } from '@braid/user-sql';
import type { AttributeName, SchemaObject } from '../model/model.js';
import { placeholder } from '../model/template.js';
import { nameIn, place } from './printed-sql.js';
import { isRelation, isType, nameResolver, type Scope } from './resolve-names.js';

/** Replaces each name in SQL that PostgreSQL printed with a placeholder for the object that it means. */
export function toTemplate(
  sql: string,
  object: SchemaObject,
  attribute: AttributeName,
  scope: Scope,
): string {
  if (attribute === 'type' || attribute === 'collation') return typeTemplate(sql, attribute, scope);
  const tokens = place([...tokenize(sql)]);
  const resolveAt = nameResolver(tokens, object, scope);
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

export const BUILT_IN_TYPES =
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
