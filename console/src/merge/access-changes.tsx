import type { ReactNode } from 'react';
import type { AccessChangeFragment } from '../generated/graphql.js';
import { Badge } from '../ui/values.js';

/** With `isNamed`, each says what it is about, for a list that has no heading for each. */
export function AccessChanges({
  changes,
  isNamed,
}: {
  changes: AccessChangeFragment[];
  isNamed?: boolean;
}): ReactNode {
  return changes.map(({ objectName, oldRule, newRule, widensAccess }, index) => (
    <div key={index} className="stack" role="group" aria-label={`Rules of ${objectName}`}>
      {isNamed && (
        <div className="row">
          <code>{objectName}</code>
          {widensAccess && <Badge tone="warning">Widens access</Badge>}
        </div>
      )}
      <div className="pair">
        {Object.entries({ 'Old rule': oldRule, 'New rule': newRule }).map(([label, rule]) => (
          <div key={label} className="rule">
            <small>{label}</small>
            <pre className="sql">{rule}</pre>
          </div>
        ))}
      </div>
    </div>
  ));
}
