import { criteriaJson } from '@braid/criteria';
import { type Model, type SchemaObject, splitTablePolicies } from './model.js';
import { placeholder, referencesIn, render } from './template.js';

export interface PolicyRule {
  /** Criteria. A key that does not begin with `$` is a column's name. */
  filter: object | null;
  /** Null means every column. */
  columns: string[] | null;
}

/** A rule as a template of JSON. `columnOf` gives the placeholder, or the JSON string, for a column's name. */
export function ruleTemplate({ filter, columns }: PolicyRule, columnOf: (name: string) => string): string {
  return `{"filter":${criteriaJson(filter, columnOf)},"columns":${columns ? `[${columns.map(columnOf).join()}]` : 'null'}}`;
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

/** The policies that are left once SQL has dropped things. One whose filter lost a column goes, and grants nothing. */
export function survivingPolicies(before: Model, now: Model): Model {
  const surviving: Model = {};
  for (const policy of Object.values(splitTablePolicies(before).tablePolicies)) {
    const template = policy.attributes.definition ?? '';
    const listAt = template.lastIndexOf(',"columns":');
    const [filter, list] = [template.slice(0, listAt), template.slice(listAt)];
    if (![policy.parent ?? '', ...referencesIn(filter)].every((id) => now[id])) continue;

    const listed = referencesIn(list);
    const kept = listed.filter((id) => now[id]).map((id) => placeholder(id, 'json'));
    const definition = listed.length > 0 ? `${filter},"columns":[${kept.join()}]}` : template;
    surviving[policy.id] = { ...policy, attributes: { ...policy.attributes, definition } };
  }
  return surviving;
}
