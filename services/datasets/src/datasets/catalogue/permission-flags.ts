import type { Permissions } from '@braid/shares';
import type { Dataset } from '../dataset.js';

/** The finer names that clients ask for, by the permission that each comes down to. */
const FLAGS: Partial<Record<keyof Permissions, string[]>> = {
  read: ['copy', 'export', 'create-filter', 'edit-filter', 'create-data-view'],
  run: ['refresh'],
  write: [
    'edit',
    'rename',
    'assign-tags',
    'modify-flows',
    'modify-settings',
    'script-fields',
    'change-filter-privacy',
    'set-index',
  ],
  changeOwner: ['change-owner', 'change-owner-to-team'],
};

export function flagsOf({ permissions, type }: Dataset): Record<string, boolean> {
  const finer = (Object.keys(FLAGS) as (keyof Permissions)[]).flatMap((base) =>
    (FLAGS[base] ?? []).map((flag) => [flag, permissions[base]] as const),
  );
  return {
    ...permissions,
    ...Object.fromEntries(finer),
    'replace-file': permissions.write && type === 'upload',
    'add-visual': false,
    'delete-visual': false,
  };
}
