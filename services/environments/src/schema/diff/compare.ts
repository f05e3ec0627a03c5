import { graphOf } from '../model/graph.js';
import {
  type AttributeName,
  attributeNames,
  describe,
  groupBy,
  isForeignKey,
  type SchemaObject,
} from '../model/model.js';
import { referencesIn } from '../model/template.js';
import { changedAttributes } from '../plan/impact.js';
import { baseOf, valueOf } from '../tracking/history.js';
import type { Lineage } from '../tracking/tracked-schema.js';
import type { Proposal } from './proposal.js';
import { showAttributes } from './show.js';

/** Attributes that make sense only together. A column's default goes with a change of the first three kinds. */
const TOGETHER: AttributeName[][] = [
  ['type', 'collation', 'generated', 'default'],
  ['identity', 'identityOptions', 'identitySequence', 'default', 'notNull'],
  ['definition', 'unique', 'arguments'],
  ['partitionOf', 'partitionBound'],
  ['rowSecurity', 'forceRowSecurity'],
];
const FOLLOWERS: AttributeName[] = ['default', 'notNull'];

/** What the source did, and the target did not, since the last value that they shared. */
export function compare(source: Lineage, target: Lineage): { proposals: Proposal[]; unsupported: string[] } {
  const proposals = Object.keys(source.history).flatMap((id) => compareObject(id, source, target));
  const unsupported: string[] = [];
  const supported = proposals.filter(({ edits: [{ objectId, take }] }) => {
    const side = source.objects[objectId] ? source : target;
    const object = side.objects[objectId];
    const cannotAlter = Array.isArray(take) && take.includes('definition');
    if (object?.kind !== 'other' || (object.attributes.definition && !cannotAlter)) return true;
    unsupported.push(describe(side.objects, object));
    return false;
  });
  return { proposals: [...fold(supported, source, target), ...reorderedEnums(source, target)], unsupported };
}

function compareObject(objectId: string, source: Lineage, target: Lineage): Proposal[] {
  const [theirs, ours] = [source.objects[objectId], target.objects[objectId]];
  const base = (cell: AttributeName | 'exists'): string | null | undefined =>
    baseOf(source.history[objectId], target.history[objectId], cell);
  const edited = (object: SchemaObject, names: AttributeName[]): AttributeName[] =>
    names.filter((name) => valueOf(object, name) !== (base(name) ?? null));
  const show = (side: Lineage, names: AttributeName[]): string =>
    showAttributes(side.objects, objectId, names);

  if (theirs && ours) {
    const differing = changedAttributes(ours, theirs);
    const madeApart = base('exists') === undefined;
    const groups = madeApart ? [differing] : grouped(edited(theirs, differing));
    return groups.flatMap((take): Proposal[] => {
      if (take.length === 0) return [];
      const clashes = madeApart || edited(ours, take).length > 0;
      return [
        {
          edits: [{ objectId, take }],
          ...(clashes && { conflict: { source: show(source, take), target: show(target, take) } }),
        },
      ];
    });
  }

  const edits: Proposal['edits'] = [{ objectId, take: 'whole' }];
  const survivor = theirs ?? ours;
  if (!survivor || !base('exists')) return theirs ? [{ edits }] : [];
  const known = Object.keys((theirs ? source : target).history[objectId]?.cells ?? {}).filter(
    (cell) => cell !== 'exists',
  );
  const changes = edited(survivor, [
    ...new Set([...attributeNames(survivor.attributes), ...(known as AttributeName[])]),
  ]);
  if (changes.length === 0) return theirs ? [] : [{ edits }];
  const conflict = theirs
    ? { source: show(source, changes), target: 'dropped' }
    : { source: 'dropped', target: show(target, changes) };
  return [{ edits, conflict }];
}

function grouped(names: AttributeName[]): AttributeName[][] {
  let rest = names;
  const groups = TOGETHER.flatMap((together) => {
    const group = together.filter((name) => rest.includes(name));
    if (group.every((name) => FOLLOWERS.includes(name))) return [];
    rest = rest.filter((name) => !group.includes(name));
    return [group];
  });
  return [...groups, ...rest.map((name) => [name])];
}

/** Puts into one proposal what comes and goes together, such as a table with its columns and keys. */
function fold(proposals: Proposal[], source: Lineage, target: Lineage): Proposal[] {
  const wholes = new Map<string, Proposal>();
  const repartitioned = new Map<string, Proposal>();
  for (const proposal of proposals) {
    const [{ objectId, take }] = proposal.edits;
    if (take === 'whole') wholes.set(objectId, proposal);
    else if (take.includes('partitionOf')) repartitioned.set(objectId, proposal);
  }

  function carrierOf(proposal: Proposal): Proposal {
    const [{ objectId, take }] = proposal.edits;
    const created = source.objects[objectId];
    const object = created ?? target.objects[objectId];
    if (!object || take !== 'whole') return proposal;
    const ownerId = object.parent ?? referencesIn(object.attributes.ownedBy)[0] ?? '';
    // These may need things that need the table in turn, and a table is of use without them.
    const standsAlone =
      created &&
      (isForeignKey(object) || ['index', 'trigger', 'policy', 'tablePolicy'].includes(object.kind));
    const sameFate = ownerId in source.objects === Boolean(created);
    const carrier =
      repartitioned.get(ownerId) ?? (sameFate && !standsAlone ? wholes.get(ownerId) : undefined);
    return carrier && !(proposal.conflict && !carrier.conflict) ? carrierOf(carrier) : proposal;
  }

  const carried = new Map(proposals.map((proposal) => [proposal, carrierOf(proposal)]));
  const byCarrier = groupBy(proposals, (proposal) => {
    const carrier = carried.get(proposal);
    return carrier && carrier !== proposal ? [JSON.stringify(carrier.edits[0])] : [];
  });
  return proposals
    .filter((proposal) => carried.get(proposal) === proposal)
    .map((proposal) => {
      const passengers = byCarrier.get(JSON.stringify(proposal.edits[0])) ?? [];
      return { ...proposal, edits: [...proposal.edits, ...passengers.flatMap(({ edits }) => edits)] };
    });
}

/** Order has no history of its own, so there is no telling which side moved a label. */
function reorderedEnums(source: Lineage, target: Lineage): Proposal[] {
  const [theirs, ours] = [graphOf(source.objects), graphOf(target.objects)];
  return theirs.objects.flatMap(({ id, kind }): Proposal[] => {
    if (kind !== 'enum') return [];
    const [a = [], b = []] = [theirs, ours].map((graph) =>
      graph.childrenOf(id).filter((label) => theirs.model[label.id] && ours.model[label.id]),
    );
    if (a.every((label, index) => label.id === b[index]?.id)) return [];
    const show = (labels: SchemaObject[]): string =>
      `order: ${labels.map(({ attributes }) => attributes.name).join(', ')}`;
    return [
      { edits: [{ objectId: id, take: 'labelOrder' }], conflict: { source: show(a), target: show(b) } },
    ];
  });
}
