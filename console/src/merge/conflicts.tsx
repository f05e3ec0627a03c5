import type { ReactNode } from 'react';
import type { EnvironmentDiffInput } from '../generated/graphql.js';
import { Badge, inWords } from '../ui/values.js';
import { BrokenOperations } from './broken-operations.js';
import type { Choosing } from './review.js';

export function Conflicts({
  pair,
  diff,
  ticked,
  toggle,
}: Choosing & { pair: EnvironmentDiffInput }): ReactNode {
  return diff.conflicts.map(({ id, objectName, source, target, isBreaking, hazards, brokenOperations }) => (
    <div key={id} className="conflict stack" role="group" aria-label={`Conflict in ${objectName}`}>
      <div className="row">
        <Badge tone="warning">Conflict</Badge>{' '}
        <span>
          Both sides changed <code>{objectName}</code>
        </span>
      </div>
      <div className="pair">
        {[
          { label: `Take ${pair.sourceEnvironment}`, text: source, isSource: true },
          { label: `Keep ${pair.targetEnvironment}`, text: target, isSource: false },
        ].map(({ label, text, isSource }) => (
          <div key={label} className="side">
            <label className="row">
              <input
                type="radio"
                name={id}
                checked={ticked.has(id) === isSource}
                onChange={() => toggle([id], isSource)}
              />
              <strong className="grow">{label}</strong>
              {isSource && isBreaking && <Badge tone="danger">Breaking</Badge>}
              {isSource &&
                hazards.map((hazard) => (
                  <Badge key={hazard} tone="warning">
                    {inWords(hazard)}
                  </Badge>
                ))}
            </label>
            <pre className="sql">{text}</pre>
          </div>
        ))}
      </div>
      <BrokenOperations operations={brokenOperations} />
    </div>
  ));
}
