import {
  astFromValue,
  type DocumentNode,
  getNamedType,
  type GraphQLNamedType,
  type GraphQLSchema,
  isEnumType,
  isInputObjectType,
  isRequiredArgument,
  isRequiredInputField,
  Kind,
  parse,
  print,
  printSchema,
  TypeInfo,
  type ValueNode,
  visit,
  visitWithTypeInfo,
} from 'graphql';

/** The operation as the partner can vary it: each fixed variable is gone, and its value stands in its places. */
export function withoutFixed(
  schema: GraphQLSchema,
  document: DocumentNode,
  fixed: Record<string, unknown>,
): DocumentNode {
  const types = new TypeInfo(schema);
  const literalOf = (value: unknown): ValueNode => {
    const type = types.getInputType();
    try {
      return (type && astFromValue(value, type)) ?? { kind: Kind.NULL };
    } catch {
      // An object for a JSON scalar has no literal, and needs no type but that scalar.
      return { kind: Kind.NULL };
    }
  };
  return visit(
    document,
    visitWithTypeInfo(types, {
      VariableDefinition: ({ variable }) => (Object.hasOwn(fixed, variable.name.value) ? null : undefined),
      Variable: ({ name }) => (Object.hasOwn(fixed, name.value) ? literalOf(fixed[name.value]) : undefined),
    }),
  );
}

/** The SDL of just the types, fields and arguments that these documents use, or can use through their variables. */
export function cutSchema(schema: GraphQLSchema, documents: DocumentNode[]): string {
  const kept = new Set<string>();
  const whole = new Set<GraphQLNamedType>();
  const keepWhole = (type: GraphQLNamedType | undefined): void => {
    if (!type || whole.has(type)) return;
    whole.add(type);
    kept.add(type.name);
    for (const field of isInputObjectType(type) ? Object.values(type.getFields()) : []) {
      kept.add(`${type.name}.${field.name}`);
      keepWhole(getNamedType(field.type));
    }
  };

  const types = new TypeInfo(schema);
  const keepInput = (coordinate: string): void => {
    const type = getNamedType(types.getInputType());
    kept.add(coordinate).add(type?.name ?? '');
    if (isEnumType(type) || !isInputObjectType(type)) return;
    for (const field of Object.values(type.getFields()).filter(isRequiredInputField))
      kept.add(`${type.name}.${field.name}`);
  };
  const fieldInHand = (): string => `${types.getParentType()?.name ?? ''}.${types.getFieldDef()?.name ?? ''}`;
  const visitor = visitWithTypeInfo(types, {
    VariableDefinition: () => keepWhole(getNamedType(types.getInputType())),
    SelectionSet: () => void kept.add(types.getParentType()?.name ?? ''),
    Field() {
      const field = types.getFieldDef();
      kept.add(fieldInHand()).add(getNamedType(field?.type)?.name ?? '');
      for (const { name } of field?.args.filter(isRequiredArgument) ?? [])
        kept.add(`${fieldInHand()}.${name}`);
    },
    Argument: ({ name }) => keepInput(`${fieldInHand()}.${name.value}`),
    ObjectField: ({ name }) =>
      keepInput(`${getNamedType(types.getParentInputType())?.name ?? ''}.${name.value}`),
  });
  for (const document of documents) visit(document, visitor);
  return printKept(schema, kept);
}

/** A type must have a field, and a schema a query. */
const PLACEHOLDER = '_: Boolean';

function printKept(schema: GraphQLSchema, kept: Set<string>): string {
  const path: string[] = [];
  const member = {
    enter: ({ name }: { name: { value: string } }): null | undefined => {
      if (!kept.has([...path, name.value].join('.'))) return null;
      path.push(name.value);
      return undefined;
    },
    leave: (): void => void path.pop(),
  };
  kept.add('Query');
  const cut = visit(parse(printSchema(schema)), {
    DirectiveDefinition: () => null,
    SchemaDefinition: () => null,
    ScalarTypeDefinition: member,
    EnumTypeDefinition: member,
    ObjectTypeDefinition: member,
    InputObjectTypeDefinition: member,
    FieldDefinition: member,
    InputValueDefinition: member,
  });
  return `${print(cut).replace(/^(type|input) \w+$/gm, `$& {\n  ${PLACEHOLDER}\n}`)}\n`;
}
