import { needsOf, sortByNeeds } from '../model/graph.js';
import { type AttributeName, isForeignKey, kinds, type SchemaObject } from '../model/model.js';
import { literal } from '../model/template.js';
import { buildColumn, hasInlineDefault } from './build-column.js';
import { buildTable } from './build-table.js';
import type { Planner } from './planner.js';
import type { MovedAside } from './rename.js';
import { hazards } from './step.js';

/** The third phase: creates and alters, each object after those that it needs. */
export function build(planner: Planner, movedAside: MovedAside): void {
  const { to } = planner;
  const ranked = [...to.objects].sort((a, b) => rankOf(planner, a) - rankOf(planner, b));
  for (const object of sortByNeeds(ranked, (each) => prerequisites(planner, each))) {
    if (object.kind === 'column') buildColumn(planner, object, movedAside);
    else if (object.kind === 'table') buildTable(planner, object);
    else if (planner.creates(object.id)) create(planner, object);
    else alter(planner, object);
  }
}

function rankOf(planner: Planner, object: SchemaObject): number {
  const rank = kinds.indexOf(object.kind);
  // A partition is attached once its parent has all its columns.
  if (object.attributes.partitionOf) return kinds.indexOf('column') + 0.5;
  // A domain takes no new check once an array column has it. One that rows may break has to wait for them.
  const checksDomain = object.kind === 'constraint' && planner.parentOf(object).kind === 'domain';
  if (checksDomain && !object.attributes.definition?.endsWith('NOT VALID'))
    return kinds.indexOf('domain') + 0.5;
  // A function that needs nothing can come first, and one that does is placed by its needs.
  if (object.kind === 'function' && object.uses?.length) return kinds.indexOf('column') + 0.75;
  return isForeignKey(object) ? kinds.indexOf('index') + 0.5 : rank;
}

function prerequisites(planner: Planner, object: SchemaObject): SchemaObject[] {
  const { to } = planner;
  const madeWithIt = planner.isNew(object.id)
    ? to.childrenOf(object.id).filter(({ kind }) => kind === 'column')
    : [];
  const ids = [object, ...madeWithIt].flatMap((each) => {
    // Ownership and most defaults are set at the very end.
    const setLater = { ownedBy: undefined, ...(!hasInlineDefault(planner, each) && { default: undefined }) };
    return needsOf({ ...each, attributes: { ...each.attributes, ...setLater } });
  });
  const needed = ids.flatMap((id) => to.model[id] ?? []).filter(({ parent }) => parent !== object.id);
  // A domain takes no new check once a composite type that has it is in use.
  const checks =
    object.kind === 'other'
      ? needed.flatMap(({ id, kind }) => (kind === 'domain' ? to.childrenOf(id) : []))
      : [];
  return [...needed, ...checks, ...to.keysBehind(object)];
}

const scansRows = [hazards.longLock, hazards.mayFail];

function create(planner: Planner, object: SchemaObject): void {
  const { id, kind, keyword, parent, attributes } = object;
  const name = planner.quoted(id);
  const definition = planner.sql(attributes.definition);
  const clause = (prefix: string, attribute: AttributeName, suffix = ''): string =>
    attributes[attribute] === undefined ? '' : ` ${prefix}${planner.sql(attributes[attribute])}${suffix}`;
  const add = (sql: string, risks: typeof scansRows = []): void =>
    planner.add(object, sql, { hazards: risks });

  switch (kind) {
    case 'enum': {
      const labels = planner.to.childrenOf(id).map((label) => literal(label.attributes.name));
      return add(`CREATE TYPE ${name} AS ENUM (${labels.join(', ')})`);
    }
    case 'label':
      return addLabel(planner, object);
    case 'domain': {
      const rules = clause('DEFAULT ', 'default') + (attributes.notNull ? ' NOT NULL' : '');
      return add(`CREATE DOMAIN ${name}${clause('AS ', 'type')}${clause('COLLATE ', 'collation')}${rules}`);
    }
    case 'sequence':
      return planner.add(object, `CREATE SEQUENCE ${name}${clause('', 'options')}`, {
        createsRelation: true,
      });
    case 'function':
      return add(`CREATE ${keyword} ${name}${definition}`);
    case 'constraint': {
      const risks = definition.endsWith('NOT VALID') ? [] : scansRows;
      return add(`${planner.alter(planner.parentOf(object))} ADD CONSTRAINT ${name} ${definition}`, risks);
    }
    case 'index': {
      const [unique, risks] = attributes.unique ? ['UNIQUE ', scansRows] : ['', [hazards.longLock]];
      return add(`CREATE ${unique}INDEX ${name} ON ${planner.quoted(parent)} ${definition}`, risks);
    }
    case 'view': {
      const empty = keyword === 'VIEW' ? '' : ' WITH NO DATA';
      return add(`CREATE ${keyword} ${name}${clause('WITH (', 'options', ')')} AS ${definition}${empty}`);
    }
    case 'trigger': {
      const [, constraint = '', rest = ''] = /^(CONSTRAINT )?([^]*)$/.exec(definition) ?? [];
      return add(`CREATE ${constraint}TRIGGER ${name} ${rest}`);
    }
    case 'policy':
      return add(`CREATE ${planner.designation(object)} ${definition}`);
    default:
      if (definition) add(`CREATE ${keyword} ${name} ${definition}`);
  }
}

function addLabel(planner: Planner, label: SchemaObject): void {
  const { parent = '' } = label;
  if (planner.creates(parent)) return;
  const labels = planner.to.childrenOf(parent);
  const next = labels.slice(labels.indexOf(label)).find(({ id }) => !planner.isNew(id));
  const place = next ? ` BEFORE ${literal(next.attributes.name)}` : '';
  planner.add(
    label,
    `ALTER TYPE ${planner.quoted(parent)} ADD VALUE ${literal(label.attributes.name)}${place}`,
  );
}

function alter(planner: Planner, object: SchemaObject): void {
  const { id, kind, keyword, attributes } = object;
  if (kind === 'sequence' && planner.changes(object, 'options')) {
    planner.add(object, `${planner.alter(object)} ${attributes.options ?? ''}`, { attribute: 'options' });
  }
  if (kind === 'function' && planner.changes(object, 'definition')) {
    const sql = `CREATE OR REPLACE ${keyword} ${planner.quoted(id)}${planner.sql(attributes.definition)}`;
    planner.add(object, sql, { attribute: 'definition' });
  }
  if (kind === 'domain' && planner.changes(object, 'notNull')) {
    const sql = `${planner.alter(object)} ${attributes.notNull ? 'SET' : 'DROP'} NOT NULL`;
    planner.add(object, sql, { attribute: 'notNull', hazards: attributes.notNull ? scansRows : [] });
  }
}
