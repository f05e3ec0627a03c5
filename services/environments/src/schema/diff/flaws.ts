import { graphOf, needsOf } from '../model/graph.js';
import { groupBy, isForeignKey, isPrimaryKey, type Model, type SchemaObject } from '../model/model.js';

/** Why a model could not exist in PostgreSQL: `object` needs what is gone, or has the name of `rival`. */
export type Flaw = { object: SchemaObject } & ({ missing: string[] } | { rival: SchemaObject });

/** Each place where an object takes up a name. */
export function nameSlots(object: SchemaObject): string[] {
  const { kind, keyword, parent = '', attributes } = object;
  const { name, identitySequence, definition = '' } = attributes;
  const hasIndex = kind === 'constraint' && /^(PRIMARY KEY|UNIQUE|EXCLUDE)/.test(definition);
  const slots = [
    (['table', 'view', 'sequence', 'index'].includes(kind) || hasIndex) && `relation ${name}`,
    (['table', 'view'].includes(kind) || keyword === 'TYPE' || keyword === 'DOMAIN') && `type ${name}`,
    kind === 'function' && `function ${name}(${attributes.arguments ?? ''})`,
    parent && `${kind} ${parent} ${name}`,
    identitySequence && `relation ${identitySequence}`,
    isPrimaryKey(object) && `primary key ${parent}`,
  ];
  return slots.filter((slot) => typeof slot === 'string' && slot !== '') as string[];
}

/** `sides` are the models that it was merged from. They know which keys a foreign key has lost. */
export function flawsOf(model: Model, sides: Model[]): Flaw[] {
  const graph = graphOf(model);
  const flaws: Flaw[] = [];
  for (const object of graph.objects) {
    const missing = needsOf(object).filter((id) => !model[id]);
    if (missing.length === 0 && isForeignKey(object) && graph.keysBehind(object).length === 0) {
      missing.push(
        ...sides.flatMap((side) =>
          graphOf(side)
            .keysBehind(object)
            .map(({ id }) => id),
        ),
      );
    }
    if (missing.length > 0) flaws.push({ object, missing });
  }
  for (const [object, rival] of groupBy(graph.objects, nameSlots).values()) {
    if (object && rival) flaws.push({ object, rival });
  }
  return flaws;
}
