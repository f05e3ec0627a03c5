import { type AttributeName, isForeignKey, type Kind, type SchemaObject } from '../model/model.js';
import { signatureOf } from '../plan/impact.js';
import { isWidening } from '../plan/type-change.js';
import type { Edit } from './proposal.js';

const ADDED_TO_A_PARENT: Kind[] = ['column', 'constraint', 'label'];
/** Renaming these breaks no query. */
const NAMED_FOR_PEOPLE: Kind[] = ['index', 'constraint', 'trigger', 'policy'];

const aspects: Partial<Record<AttributeName, string>> = {
  name: 'RENAMED',
  comment: 'COMMENT_CHANGED',
  type: 'TYPE_CHANGED',
  collation: 'COLLATION_CHANGED',
  notNull: 'NULLABLE_CHANGED',
  default: 'DEFAULT_CHANGED',
  generated: 'GENERATED_CHANGED',
  identity: 'IDENTITY_CHANGED',
  identityOptions: 'IDENTITY_CHANGED',
  identitySequence: 'IDENTITY_CHANGED',
  options: 'OPTIONS_CHANGED',
  partitionOf: 'PARTITION_CHANGED',
  partitionBound: 'PARTITION_CHANGED',
  rowSecurity: 'ROW_SECURITY_CHANGED',
  forceRowSecurity: 'ROW_SECURITY_CHANGED',
};

function nounOf(object: SchemaObject): string {
  if (isForeignKey(object)) return 'FOREIGN_KEY';
  return object.kind === 'enum' ? 'ENUM' : object.keyword.replaceAll(' ', '_');
}

/** Breaking means that a query which works today may stop working, or that data may go. */
export function classify(
  { take }: Edit,
  before: SchemaObject | undefined,
  after: SchemaObject | undefined,
): { changeType: string; isBreaking: boolean } {
  if (!after) return { changeType: `${before ? nounOf(before) : ''}_DROPPED`, isBreaking: true };
  if (!before) {
    return {
      changeType: `${nounOf(after)}_${ADDED_TO_A_PARENT.includes(after.kind) ? 'ADDED' : 'CREATED'}`,
      isBreaking: false,
    };
  }
  const names = Array.isArray(take) ? take : [];
  return {
    changeType: `${nounOf(after)}_${aspects[names[0] ?? 'definition'] ?? 'CHANGED'}`,
    isBreaking: names.some((name) => breaks(name, before, after)),
  };
}

function breaks(attribute: AttributeName, before: SchemaObject, after: SchemaObject): boolean {
  switch (attribute) {
    case 'name':
      return !NAMED_FOR_PEOPLE.includes(after.kind);
    case 'type':
      return !isWidening(before.attributes.type ?? '', after.attributes.type ?? '');
    case 'generated':
      return after.attributes.generated !== undefined;
    case 'partitionOf':
      return before.attributes.partitionOf !== undefined;
    case 'definition':
      if (after.kind === 'function') return signatureOf(before) !== signatureOf(after);
      return before.outputs?.some((output) => !after.outputs?.includes(output)) ?? false;
    default:
      return false;
  }
}
