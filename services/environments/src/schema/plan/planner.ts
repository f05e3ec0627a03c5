import type { Graph } from '../model/graph.js';
import { type AttributeName, describe, objectIn, type SchemaObject } from '../model/model.js';
import { quote, render } from '../model/template.js';
import { changedAttributes, type Impact, impactOf } from './impact.js';
import type { Cause, Step } from './step.js';

export type StepOptions = Partial<Pick<Step, 'cause' | 'hazards' | 'refusal' | 'createsRelation'>> & {
  attribute?: AttributeName;
};

/** The state that the phases of one plan share: the steps so far, and what each object is called by then. */
export class Planner {
  readonly steps: Step[] = [];
  readonly impact: Impact;
  private readonly names = new Map<string, string>();

  constructor(
    readonly from: Graph,
    readonly to: Graph,
  ) {
    this.impact = impactOf(from, to);
    for (const { id, attributes } of [...to.objects, ...from.objects]) this.names.set(id, attributes.name);
  }

  add(
    object: SchemaObject,
    sql: string,
    { attribute, cause, hazards = [], ...rest }: StepOptions = {},
  ): void {
    const subject = describe(this.to.model[object.id] ? this.to.model : this.from.model, object);
    // A table that this plan makes has no rows to put at risk.
    const atRisk = object.parent === undefined || !this.isNew(object.parent);
    this.steps.push({
      ...rest,
      sql,
      subject,
      hazards: atRisk ? hazards : [],
      cause: cause ?? this.causeOf(object, attribute),
    });
  }

  private causeOf({ id }: SchemaObject, attribute: AttributeName | undefined): Cause {
    return this.impact.replaced.get(id) ?? this.impact.rebuiltTypes.get(id) ?? { objectId: id, attribute };
  }

  isNew(id: string): boolean {
    return !this.from.model[id];
  }

  /** Whether the plan runs CREATE for the object, so that it starts without its old settings. */
  creates(id: string): boolean {
    return this.isNew(id) || this.impact.replaced.has(id) || this.impact.rebuiltTypes.has(id);
  }

  /** Whether a step must set the attribute, on an object of the `to` side. */
  changes(object: SchemaObject, attribute: AttributeName): boolean {
    const before = this.creates(object.id) ? undefined : this.from.model[object.id];
    return before
      ? changedAttributes(before, object).includes(attribute)
      : object.attributes[attribute] !== undefined;
  }

  nameOf(id: string): string {
    return this.names.get(id) ?? objectIn(this.to.model, id).attributes.name;
  }

  setName(id: string, name: string): void {
    this.names.set(id, name);
  }

  quoted(id: string | undefined): string {
    return quote(this.nameOf(id ?? ''));
  }

  sql(template: string | undefined): string {
    return render(template ?? '', (id) => this.nameOf(id));
  }

  parentOf({ parent = '' }: SchemaObject): SchemaObject {
    return this.to.model[parent] ?? objectIn(this.from.model, parent);
  }

  /** The start of a statement that alters a table or domain, or one of their columns. */
  alter(object: SchemaObject): string {
    return object.kind === 'column'
      ? `ALTER TABLE ${this.quoted(object.parent)} ALTER COLUMN ${this.quoted(object.id)}`
      : `ALTER ${this.designation(object)}`;
  }

  /** How ALTER, DROP and COMMENT name the object. */
  designation(object: SchemaObject): string {
    const { id, kind, keyword, parent, attributes } = object;
    if (kind === 'column') return `COLUMN ${this.quoted(parent)}.${this.quoted(id)}`;
    if (kind === 'function') return `${keyword} ${this.quoted(id)}(${this.sql(attributes.arguments)})`;
    if (parent === undefined || kind === 'index') return `${keyword} ${this.quoted(id)}`;
    const onDomain = this.parentOf(object).kind === 'domain' ? 'DOMAIN ' : '';
    return `${keyword} ${this.quoted(id)} ON ${onDomain}${this.quoted(parent)}`;
  }
}
