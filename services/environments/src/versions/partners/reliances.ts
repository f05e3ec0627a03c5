import {
  type DocumentNode,
  getNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { TableGraph } from '../../tables/graphql/graph.js';
import { writableColumns } from '../../tables/shape/shape.js';

/** What an operation needs of the tables' schema, in words, each with the type that it has. */
export type Reliances = Map<string, string>;

const ANY = 'any';

/** The name of an enum or of an object is no part of a reply. */
function shapeOf(type: GraphQLType): string {
  const named = getNamedType(type);
  if (isEnumType(named)) return String(type).replace(named.name, 'enum');
  return isLeafType(named) ? String(type) : String(type).replace(named.name, 'object');
}

export function reliancesOf(schema: GraphQLSchema, document: DocumentNode): Reliances {
  const found: Reliances = new Map();
  const types = new TypeInfo(schema);
  const path: string[] = [];
  const here = (): string => path.join('.');
  const noteValues = (place: string, type: GraphQLType): void => {
    const named = getNamedType(type);
    for (const { name } of isEnumType(named) ? named.getValues() : [])
      found.set(`the value ${name} of ${place}`, ANY);
  };
  const noteInput = {
    enter({ name }: { name: { value: string } }): void {
      path.push(name.value);
      const type = types.getInputType();
      if (type) found.set(`the input ${here()}`, shapeOf(type).replaceAll('!', ''));
    },
    leave: (): void => void path.pop(),
  };

  visit(
    document,
    visitWithTypeInfo(types, {
      FragmentDefinition: { enter: ({ name }) => void path.push(name.value), leave: () => void path.pop() },
      NamedType({ name }) {
        if (schema.getType(name.value)) found.set(`the type ${name.value}`, ANY);
      },
      VariableDefinition({ variable }) {
        const [type, place] = [getNamedType(types.getInputType()), `$${variable.name.value}`];
        if (type) noteValues(place, type);
        for (const name of isInputObjectType(type) ? Object.keys(type.getFields()) : [])
          found.set(`the input ${place}.${name}`, ANY);
      },
      Field: {
        enter({ name }) {
          path.push(name.value);
          const field = types.getFieldDef();
          if (!field) return;
          found.set(`the field ${here()}`, shapeOf(field.type));
          noteValues(here(), field.type);
        },
        leave: () => void path.pop(),
      },
      Argument: noteInput,
      ObjectField: noteInput,
      EnumValue({ value }) {
        if (types.getEnumValue()) found.set(`the value ${value} of ${here()}`, ANY);
      },
    }),
  );
  return found;
}

/** The values that the operation's inserts must bring, apart from those that it writes out. */
export function requiredInputsOf({ roots }: TableGraph, document: DocumentNode): string[] {
  const required: string[] = [];
  visit(document, {
    Field(field) {
      const root = roots.get(`mutation ${field.name.value}`);
      if (root?.action !== 'insert' && root?.action !== 'upsert') return;
      const written = new Set<string>();
      visit(field, { [Kind.OBJECT_FIELD]: ({ name }) => void written.add(name.value) });
      for (const { field: name, notNull, hasDefault } of writableColumns(root.table))
        if (notNull && !hasDefault && !written.has(name))
          required.push(`${field.name.value} would need a value for ${name}`);
    },
  });
  return required;
}

/** A field that can no longer be null breaks nobody. */
export function lostReliances(before: Reliances, after: Reliances): string[] {
  return [...before].flatMap(([what, type]) => {
    const now = after.get(what);
    if (now === undefined) return [`${what} would be gone`];
    return now === type || now === `${type}!` ? [] : [`${what} would change from ${type} to ${now}`];
  });
}
