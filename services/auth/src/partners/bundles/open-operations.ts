import { fragmentsIn, operationsIn } from '@braid/operations';
import {
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  getNamedType,
  type GraphQLSchema,
  isObjectType,
  Kind,
  type ObjectFieldNode,
  parse,
  type SelectionSetNode,
  valueFromASTUntyped,
  type ValueNode,
} from 'graphql';
import type { Bundle } from './bundle.js';
import type { Fixed } from './carry-over.js';

/** Only the root fields of tables end like this. */
const TABLE_FIELD = /(Rows?|RowChanged)$/;
const SQL_FIELDS = ['executeSql', 'executeDatasourceSql', 'queryDatasource', 'runWorkspaceSql'];
/** Arguments and filter keys under which a fixed value leaves other rows within reach. */
const NO_BOUND = ['first', 'after', 'offset', 'orderBy', 'set', 'operations', 'limit', 'timeout'];
const NEGATIONS = ['not', 'none'];

/** A warning for each operation in which the partner alone chooses some table's rows. Without a schema, no primary key is known. */
export function warningsOf(
  { operations }: Pick<Bundle, 'operations'>,
  fixed: Fixed,
  schema?: GraphQLSchema,
): string[] {
  return operations.flatMap(({ name, document: text }) => {
    const document = parse(text);
    const open = operationsIn(document)
      .flatMap(({ selectionSet }) => fieldsOf(document, selectionSet, new Set()))
      .filter(({ name: { value } }) => TABLE_FIELD.test(value) || SQL_FIELDS.includes(value))
      .filter((field) =>
        field.name.value.startsWith('upsert')
          ? !hasFixedKey(field, fixed, schema)
          : (field.arguments ?? []).every(
              (argument) => NO_BOUND.includes(argument.name.value) || !isBound(argument, fixed),
            ),
      )
      .map((field) => field.name.value);
    if (open.length === 0) return [];
    return `${name ?? 'An unnamed operation'} reaches ${[...new Set(open)].join(', ')} with no fixed variable to limit the rows.`;
  });
}

function fieldsOf(
  document: DocumentNode,
  { selections }: SelectionSetNode,
  spread: Set<string>,
): FieldNode[] {
  return selections.flatMap((selection) => {
    if (selection.kind === Kind.FIELD) return selection;
    if (selection.kind === Kind.INLINE_FRAGMENT) return fieldsOf(document, selection.selectionSet, spread);
    if (spread.has(selection.name.value)) return [];
    spread.add(selection.name.value);
    const fragment = fragmentsIn(document).find(({ name }) => name.value === selection.name.value);
    return fragment ? fieldsOf(document, fragment.selectionSet, spread) : [];
  });
}

/** Whether a fixed variable has a say in every row that this lets through. */
function isBound({ name, value }: ArgumentNode | ObjectFieldNode, fixed: Fixed): boolean {
  const holdsFixed = (node: ValueNode): boolean => {
    if (node.kind === Kind.VARIABLE)
      return Object.hasOwn(fixed, node.name.value) && fixed[node.name.value] !== null;
    if (node.kind === Kind.OBJECT) return node.fields.some((field) => isBound(field, fixed));
    if (node.kind !== Kind.LIST) return false;
    // Of alternatives, or of rows to write, one that is open is enough.
    return name.value === 'and'
      ? node.values.some(holdsFixed)
      : node.values.length > 0 && node.values.every(holdsFixed);
  };
  return !NEGATIONS.includes(name.value) && holdsFixed(value);
}

/** An upsert finds its row by the key alone. A fixed value in another column is only written to whatever row that is. */
function hasFixedKey(
  { name, arguments: given = [] }: FieldNode,
  fixed: Fixed,
  schema?: GraphQLSchema,
): boolean {
  const [rows, on] = ['rows', 'on'].map((wanted) => given.find((each) => each.name.value === wanted));
  if (!rows) return false;
  const named = on && valueFromASTUntyped(on.value, fixed);
  // The partner's own `on` could name any key.
  const parts = [named].flat();
  if (on && parts.includes(undefined)) return false;
  // `on` takes a column's name as well as its field's.
  const spell = (column: unknown): string => String(column).replaceAll('_', '').toLowerCase();
  const key = (named ? parts : primaryKeyOf(name.value, schema)).map(spell);
  return (rows.value.kind === Kind.LIST ? rows.value.values : [rows.value]).every((row) =>
    row.kind === Kind.OBJECT
      ? row.fields.some((field) => key.includes(spell(field.name.value)) && isBound(field, fixed))
      : isBound({ ...rows, value: row }, fixed),
  );
}

/** The arguments of the field that reads one row of the upsert's table. */
function primaryKeyOf(upsert: string, schema?: GraphQLSchema): string[] {
  const result = getNamedType(schema?.getMutationType()?.getFields()[upsert]?.type);
  const row = isObjectType(result) && getNamedType(result.getFields().items?.type);
  const reader = Object.values(schema?.getQueryType()?.getFields() ?? {}).find(({ type }) => type === row);
  return reader?.args.map(({ name }) => name) ?? [];
}
