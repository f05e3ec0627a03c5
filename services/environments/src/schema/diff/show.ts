import type { AttributeName, Model, SchemaObject } from '../model/model.js';
import { OWN_SCHEMA, render } from '../model/template.js';

/** For people. Names are left unqualified, as they write them. */
export function readable(sql: string): string {
  return sql.replaceAll(`${OWN_SCHEMA}.`, '').replaceAll(OWN_SCHEMA, 'CURRENT_SCHEMA');
}

export function showDefinition(model: Model, { attributes }: SchemaObject): string {
  return readable(render(attributes.definition ?? '', (id) => model[id]?.attributes.name ?? '?'));
}

export function showAttributes(model: Model, objectId: string, names: AttributeName[]): string {
  const show = (name: AttributeName): string => {
    const value = model[objectId]?.attributes[name];
    const text =
      value === undefined ? 'none' : readable(render(value, (id) => model[id]?.attributes.name ?? '?'));
    return `${name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}: ${text}`;
  };
  return names.map(show).join('; ');
}
