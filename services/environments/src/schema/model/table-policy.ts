import { criteriaJson } from '@braid/criteria';
import { type Model, type SchemaObject, splitTablePolicies } from './model.js';
import { placeholder, referencesIn, render } from './template.js';

export interface PolicyRule {
  /** Criteria. A key that does not begin with `$` is a column's name. */
  filter: object | null;
  /** Null means every column. */
  columns: string[] | null;
}

/** A rule as a template of JSON. `columnOf` and `textOf` give a placeholder, or else the JSON string. */
export function ruleTemplate(
  { filter, columns }: PolicyRule,
  columnOf: (name: string) => string,
  textOf: (column: string, text: string) => string,
): string {
  return `{"filter":${criteriaJson(filter, columnOf, textOf)},"columns":${columns ? `[${columns.map((name) => columnOf(name)).join()}]` : 'null'}}`;
}

export function ruleOf(model: Model, policy: SchemaObject): PolicyRule {
  return JSON.parse(
    render(policy.attributes.definition ?? '', (id) => model[id]?.attributes.name ?? ''),
  ) as PolicyRule;
}

/** With each column's id for its name, so that rules from before and after a rename can be compared. */
export function ruleByIds(policy: SchemaObject): PolicyRule {
  return JSON.parse(render(policy.attributes.definition ?? '', (id) => id)) as PolicyRule;
}

function partsOf({ attributes: { definition = '' } }: SchemaObject): [filter: string, columns: string] {
  const listAt = definition.lastIndexOf(',"columns":');
  return [definition.slice(0, listAt), definition.slice(listAt)];
}

/** The columns and enum labels that a policy's filter names. */
export const filterReferences = (policy: SchemaObject): string[] => referencesIn(partsOf(policy)[0]);

/** The policies that are left once SQL has dropped things. One whose filter lost a column goes, and grants nothing. */
export function survivingPolicies(before: Model, now: Model): Model {
  const surviving: Model = {};
  for (const policy of Object.values(splitTablePolicies(before).tablePolicies)) {
    const template = policy.attributes.definition ?? '';
    const [filter, list] = partsOf(policy);
    if (![policy.parent ?? '', ...referencesIn(filter)].every((id) => now[id])) continue;

    const listed = referencesIn(list);
    const kept = listed.filter((id) => now[id]).map((id) => placeholder(id, 'json'));
    const definition = listed.length > 0 ? `${filter},"columns":[${kept.join()}]}` : template;
    surviving[policy.id] = { ...policy, attributes: { ...policy.attributes, definition } };
  }
  return surviving;
}
