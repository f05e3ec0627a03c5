import { buildSchema, findBreakingChanges, type GraphQLSchema, isEnumType, isObjectType } from 'graphql';

/** What federation adds to a supergraph for the gateway's use. No client sees it. */
const FEDERATION = /\b(join|link)__|@link\b/;

/** The changes between two supergraphs after which an operation that was valid may fail. */
export function graphBreaks(before: string, after: string): string[] {
  const schema = buildSchema(after);
  return findBreakingChanges(buildSchema(before), schema)
    .map(({ description }) => description)
    .filter((description) => !FEDERATION.test(description) && !isTextBecomingEnum(schema, description));
}

/** In a reply an enum's value is text too. An input would no longer take a String variable. */
function isTextBecomingEnum(schema: GraphQLSchema, description: string): boolean {
  const [, owner = '', from = '', to = ''] =
    /^(\w+)\.\w+ changed type from (\S+) to (\S+)\.$/.exec(description) ?? [];
  const name = to.replace(/\W/g, '');
  return (
    isObjectType(schema.getType(owner)) &&
    isEnumType(schema.getType(name)) &&
    to.replace(name, 'String') === from
  );
}
