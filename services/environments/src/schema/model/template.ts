import pg from 'pg';

/**
 * A template is SQL in which each name of another object is `\0<form><id>\0`. SQL cannot hold NUL, so
 * nothing that a user writes is mistaken for one.
 */
const forms = { identifier: '"', regclass: '$', label: "'", json: '{' } as const;
const PLACEHOLDER = /\0(["$'{])([^\0]+)\0/g;

/** Stands for the environment's own schema, which has another name in each branch. */
export const OWN_SCHEMA = '\u0001schema\u0001';

export function placeholder(id: string, form: keyof typeof forms = 'identifier'): string {
  return `\0${forms[form]}${id}\0`;
}

export function referencesIn(template: string | undefined): string[] {
  if (!template?.includes('\0')) return [];
  return [...template.matchAll(PLACEHOLDER)].map(([, , id = '']) => id);
}

export function mapReferences(template: string, map: (id: string) => string): string {
  return template.includes('\0')
    ? template.replace(PLACEHOLDER, (_match, form: string, id: string) => `\0${form}${map(id)}\0`)
    : template;
}

export function render(template: string, nameOf: (id: string) => string): string {
  return template.replace(PLACEHOLDER, (_match, form: string, id: string) => {
    if (form === forms.json) return JSON.stringify(nameOf(id));
    if (form === forms.label) return literal(nameOf(id));
    return form === forms.regclass ? literal(quote(nameOf(id))) : quote(nameOf(id));
  });
}

export const quote = pg.escapeIdentifier;

export function literal(text: string): string {
  return pg.escapeLiteral(text).trimStart();
}
