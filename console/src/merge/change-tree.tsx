import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChangeFragment } from '../generated/graphql.js';
import { Badge, inWords, plural } from '../ui/values.js';
import { AccessChanges } from './access-changes.js';
import { BrokenOperations } from './broken-operations.js';
import type { Choosing } from './review.js';
import { SqlText } from './sql-text.js';

export function ChangeTree(choosing: Choosing): ReactNode {
  const { diff, ticked, toggle } = choosing;
  return [...Map.groupBy(diff.changes, ({ table }) => table)].map(([table, changes]) => {
    const ids = changes.map(({ id }) => id);
    const chosen = ids.filter((id) => ticked.has(id)).length;
    const name = table ?? 'Types, functions and others';
    return (
      <div key={table} className="changes" role="group" aria-label={name}>
        <label className="row">
          <input
            type="checkbox"
            aria-label={`All changes of ${name}`}
            checked={chosen === ids.length}
            ref={(box) => {
              if (box) box.indeterminate = chosen > 0 && chosen < ids.length;
            }}
            onChange={({ target }) => toggle(ids, target.checked)}
          />
          {table && <Table2 />}
          <strong className="grow">{name}</strong>
          <small>
            {chosen} of {plural(ids.length, 'change')}
          </small>
        </label>
        <ul>
          {changes.map((change) => (
            <Change key={change.id} change={change} {...choosing} />
          ))}
        </ul>
      </div>
    );
  });
}

function Change({ change, diff, ticked, toggle }: Choosing & { change: ChangeFragment }): ReactNode {
  const { id, changeType, objectName, sql, isBreaking, dependsOn } = change;
  // The partners' operations are among the hazards too, and are shown in full below.
  const hazards = change.hazards.filter((hazard) => !hazard.startsWith('breaks '));
  const needed = [...diff.changes, ...diff.conflicts].filter((other) => dependsOn.includes(other.id));
  return (
    <li>
      <label className="row">
        <input
          type="checkbox"
          checked={ticked.has(id)}
          onChange={({ target }) => toggle([id], target.checked)}
        />
        <span className="grow">
          {inWords(changeType)} <code>{objectName}</code>
        </span>
        {isBreaking && <Badge tone="danger">Breaking</Badge>}
        {hazards.map((hazard) => (
          <Badge key={hazard} tone="warning">
            {inWords(hazard)}
          </Badge>
        ))}
      </label>
      <div className="stack">
        {!changeType.startsWith('TABLE_POLICY') && <SqlText sql={sql} />}
        <AccessChanges
          changes={change.accessChanges}
          isNamed={change.accessChanges.some((each) => each.objectName !== objectName)}
        />
        {needed.length > 0 && <small>Needs {needed.map((other) => other.objectName).join(', ')}</small>}
        <BrokenOperations operations={change.brokenOperations} />
      </div>
    </li>
  );
}
