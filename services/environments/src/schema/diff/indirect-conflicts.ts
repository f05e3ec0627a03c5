import { graphOf } from '../model/graph.js';
import { attributeNames, describe, groupBy, type Model } from '../model/model.js';
import { referencesIn } from '../model/template.js';
import { type Flaw, flawsOf } from './flaws.js';
import { applyEdits, type Edit, type Proposal } from './proposal.js';

/**
 * Edits of different objects can still clash: one side indexes a column that the other drops, or both give
 * out one name. Such proposals become conflicts, and every conflict gets the edits that its source side needs.
 */
export function markIndirectConflicts(proposals: Proposal[], source: Model, target: Model): Proposal[] {
  const marked = proposals.map((proposal) => ({ ...proposal }));
  for (let found = true; found;) {
    const open = marked.filter(({ conflict }) => !conflict);
    const touching = groupBy(open, ({ edits }) => edits.map(({ objectId }) => objectId));
    const merged = applyEdits(
      target,
      source,
      open.flatMap(({ edits }) => edits),
    );
    found = false;
    for (const flaw of flawsOf(merged, [source, target])) {
      for (const [proposal, conflict] of blame(flaw, touching, source, target)) {
        proposal.conflict ??= conflict;
        found = true;
      }
    }
  }
  return marked.map((proposal) =>
    proposal.conflict ? { ...proposal, edits: withConsequences(proposal.edits, source, target) } : proposal,
  );
}

function blame(
  flaw: Flaw,
  touching: Map<string, Proposal[]>,
  source: Model,
  target: Model,
): [Proposal, Proposal['conflict']][] {
  const { object } = flaw;
  const named = (id: string): string => {
    const side = source[id] ? source : target;
    return side[id] ? describe(side, side[id]) : 'an object';
  };
  const proposalsOn = (id: string, test: (take: Edit['take']) => boolean): Proposal[] =>
    (touching.get(id) ?? []).filter(({ edits }) =>
      edits.some((edit) => edit.objectId === id && test(edit.take)),
    );

  if ('rival' in flaw) {
    const givesName = (take: Edit['take']): boolean =>
      take === 'whole' || take.includes('name') || take.includes('identitySequence');
    return [object, flaw.rival].flatMap((newcomer, index, pair) => {
      const holder = named(pair[1 - index]?.id ?? '');
      const conflict = {
        source: `adds ${named(newcomer.id)}`,
        target: `has ${holder} in its place, which would be dropped`,
      };
      return proposalsOn(newcomer.id, givesName).map((proposal): [Proposal, typeof conflict] => [
        proposal,
        conflict,
      ]);
    });
  }

  return flaw.missing.flatMap((id): [Proposal, Proposal['conflict']][] => {
    if (target[id]) {
      const conflict = {
        source: `drops ${named(id)}`,
        target: `needs it for ${named(object.id)}, which would go too`,
      };
      return proposalsOn(id, (take) => take === 'whole').map((proposal) => [proposal, conflict]);
    }
    const bringsIn = (take: Edit['take']): boolean =>
      !Array.isArray(take) ||
      take.some((name) => name === 'definition' || referencesIn(object.attributes[name]).includes(id));
    const conflict = { source: `needs ${named(id)}`, target: 'does not have it' };
    return proposalsOn(object.id, bringsIn).map((proposal) => [proposal, conflict]);
  });
}

/** Brings back what the edits need, and takes away what stands in their way. */
function withConsequences(edits: Proposal['edits'], source: Model, target: Model): Proposal['edits'] {
  // The usual conflict, two plain values for one attribute, has none. Looking would cost a pass over the schema.
  const isPlainValue = ({ objectId, take }: Edit): boolean =>
    Array.isArray(take) &&
    take.every(
      (name) =>
        !['name', 'identitySequence', 'definition'].includes(name) &&
        referencesIn(source[objectId]?.attributes[name]).length === 0,
    );
  if (edits.every(isPlainValue)) return edits;

  const all = new Map(edits.map((edit) => [JSON.stringify(edit), edit]));
  const theirs = graphOf(source);
  const whole = (objectId: string): Edit => ({ objectId, take: 'whole' });
  const withChildren = (id: string): Edit[] =>
    [id, ...theirs.childrenOf(id).map((child) => child.id)].filter((each) => !target[each]).map(whole);

  function remedies(flaw: Flaw): Edit[] {
    const { object } = flaw;
    if ('rival' in flaw) {
      const isNewcomer = [...all.values()].some(({ objectId }) => objectId === object.id);
      return [whole(isNewcomer ? flaw.rival.id : object.id)];
    }
    const revivable = flaw.missing.filter((id) => source[id]);
    if (revivable.length > 0) return revivable.flatMap(withChildren);
    const naming = attributeNames(object.attributes).filter((name) =>
      referencesIn(object.attributes[name]).some((id) => flaw.missing.includes(id)),
    );
    const canStay = naming.length > 0 && (source[object.id] ?? naming.every((name) => name === 'default'));
    return [canStay ? { objectId: object.id, take: naming } : whole(object.id)];
  }

  for (let size = 0; size < all.size;) {
    size = all.size;
    const revived = [...all.values()].filter(
      ({ objectId, take }) => take === 'whole' && source[objectId] && !target[objectId],
    );
    const flaws = flawsOf(applyEdits(target, source, [...all.values()]), [source, target]);
    for (const edit of [
      ...revived.flatMap(({ objectId }) => withChildren(objectId)),
      ...flaws.flatMap(remedies),
    ]) {
      all.set(JSON.stringify(edit), edit);
    }
  }
  return [edits[0], ...[...all.values()].slice(1)];
}
