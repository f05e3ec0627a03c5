import { ArrowRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useData } from '../api/data.js';
import { DiffDocument, type EnvironmentDiffInput } from '../generated/graphql.js';
import { pathOf, useEnvironmentNames, useEnvironments, usePlace } from '../session/environments.js';
import { Boundary } from '../ui/boundary.js';
import { Picker } from '../ui/fields.js';
import { useParam } from '../ui/location.js';
import { Empty } from '../ui/page.js';
import { Badge, plural } from '../ui/values.js';
import { ChangeTree } from './change-tree.js';
import { Conflicts } from './conflicts.js';
import type { Diff, Outcome } from './review.js';
import { toggled } from './selection.js';
import { Summary } from './summary.js';
import './merge.css';

export function Merge(): ReactNode {
  const { projectId, environmentName: source } = usePlace();
  const parent = useEnvironments().find(({ name }) => name === source)?.parentName;
  const targets = useEnvironmentNames('read').filter((name) => name !== source);
  const [target, setTarget] = useParam('into', targets.find((name) => name === parent) ?? targets[0]);
  if (targets.length === 0)
    return (
      <Empty title="Nowhere to merge into">
        Create a branch, change its schema, and merge it from its own page.
      </Empty>
    );
  return (
    <>
      <div className="row">
        Merge <Badge tone="accent">{source}</Badge> <ArrowRight />
        <Picker label="Target" options={targets} value={target} onChange={setTarget} />
      </div>
      <Boundary key={target}>
        <Comparison pair={{ projectId, sourceEnvironment: source, targetEnvironment: target }} />
      </Boundary>
    </>
  );
}

function Comparison({ pair }: { pair: EnvironmentDiffInput }): ReactNode {
  const diff = useData(DiffDocument, { input: pair }).environmentDiff;
  const [outcome, setOutcome] = useState<Outcome>();
  // A new diff starts a new review, in which what the user unticked stays so.
  const [declined] = useState(new Set<string>());
  const { sourceEnvironment: source, targetEnvironment: target } = pair;
  return (
    <>
      {outcome && 'refused' in outcome && outcome.refused !== diff.fingerprint && (
        <p className="notice warning" role="alert">
          Nothing was merged: {source} or {target} changed during your review. These are the changes now.
        </p>
      )}
      {outcome && 'merged' in outcome && (
        <p className="notice success" role="status">
          Merged {plural(outcome.merged, 'change')} into {target}.{' '}
          <Link to={`${pathOf(target)}/history`}>Its history</Link> can restore it.
        </p>
      )}
      {diff.unsupported.length > 0 && (
        <p className="notice warning">A merge cannot carry these: {diff.unsupported.join(', ')}.</p>
      )}
      {diff.changes.length + diff.conflicts.length === 0 ? (
        <Empty title="Nothing to merge">
          {target} has every change of {source}.
        </Empty>
      ) : (
        <Review key={diff.fingerprint} {...{ pair, diff, declined }} onOutcome={setOutcome} />
      )}
    </>
  );
}

function Review({
  pair,
  diff,
  declined,
  onOutcome,
}: {
  pair: EnvironmentDiffInput;
  diff: Diff;
  declined: Set<string>;
  onOutcome: (outcome: Outcome) => void;
}): ReactNode {
  const [ticked, setTicked] = useState<ReadonlySet<string>>(() => {
    const defaults = diff.changes.filter((change) => change.selectedByDefault).map(({ id }) => id);
    return toggled(diff.changes, new Set(defaults), [...declined], false);
  });
  function toggle(ids: string[], isOn: boolean): void {
    const next = toggled(diff.changes, ticked, ids, isOn);
    for (const id of ticked) declined.add(id);
    for (const id of next) declined.delete(id);
    setTicked(next);
  }
  return (
    <div className="review">
      <div className="stack">
        <Conflicts {...{ pair, diff, ticked, toggle }} />
        <ChangeTree {...{ diff, ticked, toggle }} />
      </div>
      <Summary {...{ pair, diff, ticked, onOutcome }} />
    </div>
  );
}
