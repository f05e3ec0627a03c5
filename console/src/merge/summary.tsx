import { type ReactNode, useState } from 'react';
import { messageOf, request, succeeded } from '../api/client.js';
import { useAction, usePolled } from '../api/data.js';
import { type EnvironmentDiffInput, MergeDocument, MergeProgressDocument } from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { FormDialog } from '../ui/actions.js';
import { plural, Progress } from '../ui/values.js';
import { AccessChanges } from './access-changes.js';
import type { Choosing, Outcome } from './review.js';

interface Props extends Omit<Choosing, 'toggle'> {
  pair: EnvironmentDiffInput;
  onOutcome: (outcome: Outcome) => void;
}

export function Summary({ pair, diff, ticked, onOutcome }: Props): ReactNode {
  const { targetEnvironment: target } = pair;
  const mayMerge = useSession().may('write', target);
  const [isMerging, setMerging] = useState(false);
  const chosen = diff.changes.filter(({ id }) => ticked.has(id));
  const taken = diff.conflicts.filter(({ id }) => ticked.has(id));
  const breaking = [...chosen, ...taken].filter(({ isBreaking }) => isBreaking);
  const lossy = [
    ...chosen.filter(({ hazards }) => hazards.includes('data loss')).map(({ objectName }) => objectName),
    ...taken.flatMap(({ dataLostIn }) => dataLostIn),
  ];
  const widening = [...chosen, ...taken].flatMap(({ accessChanges }) =>
    accessChanges.filter(({ widensAccess }) => widensAccess),
  );
  const broken = new Set(
    [...chosen, ...taken].flatMap(({ brokenOperations }) =>
      brokenOperations.map(({ clientName, operation }) => `${operation} (${clientName})`),
    ),
  );

  async function send(changeIds: ReadonlySet<string>, dryRun: boolean): Promise<number> {
    const input = { ...pair, fingerprint: diff.fingerprint, changeIds: [...changeIds], dryRun };
    try {
      return succeeded((await request(MergeDocument, { input })).mergeEnvironments).changesApplied;
    } catch (error) {
      onOutcome({ refused: diff.fingerprint });
      throw error;
    }
  }
  async function merge(): Promise<void> {
    setMerging(true);
    onOutcome({ merged: await send(ticked, false).finally(() => setMerging(false)) });
  }
  const trial = useAction((changeIds: ReadonlySet<string>) => send(changeIds, true));
  const isTrialCurrent = trial.variables === ticked;

  return (
    <section className="card stack summary" aria-label="Summary">
      <h2>
        {ticked.size} of {plural(diff.changes.length + diff.conflicts.length, 'change')} ticked
      </h2>
      <dl>
        <Tally name="Breaking" count={breaking.length} />
        <Tally name="Lose data" count={lossy.length} />
        <Tally name="Widen access" count={widening.length} />
        <Tally name="Partner operations broken" count={broken.size} />
        {diff.conflicts.length > 0 && (
          <Tally name="Conflicts left open" count={diff.conflicts.length - taken.length} tone="warning" />
        )}
      </dl>
      {isTrialCurrent && trial.isSuccess && (
        <p className="notice success" role="status">
          The dry run passed on the rows of {target}. Nothing was changed.
        </p>
      )}
      {isTrialCurrent && trial.error && (
        <p className="notice danger" role="alert">
          {messageOf(trial.error)}
        </p>
      )}
      {mayMerge && ticked.size > 0 && (
        <>
          <button
            aria-busy={trial.isPending}
            onClick={trial.isPending ? undefined : () => trial.mutate(ticked)}
          >
            Dry run
          </button>
          <FormDialog
            title={`Merge ${plural(ticked.size, 'change')} into ${target}?`}
            trigger={`Merge into ${target}`}
            look="primary"
            submit="Merge"
            onSubmit={merge}
          >
            <p>{target} is backed up first. Then all of the changes apply, or none does.</p>
            {breaking.length > 0 && (
              <p className="notice warning">
                Queries that use {[...new Set(breaking.map(({ objectName }) => objectName))].join(', ')} may
                stop working.
              </p>
            )}
            {lossy.length > 0 && <p className="notice danger">Data in {lossy.join(', ')} will be lost.</p>}
            {taken.length > 0 && (
              <p className="notice warning">
                The version that {target} has of {taken.map(({ objectName }) => objectName).join(', ')} will
                be lost.
              </p>
            )}
            {broken.size > 0 && (
              <p className="notice danger">These will stop working: {[...broken].join(', ')}.</p>
            )}
            {widening.length > 0 && <p className="notice danger">People may reach more than they do now:</p>}
            <AccessChanges changes={widening} isNamed />
            {isMerging && <MergeProgress pair={pair} />}
          </FormDialog>
        </>
      )}
      <small>
        {mayMerge
          ? 'What you leave unticked stays in the diff, to merge later.'
          : `You can review this. Merging needs a write grant on ${target}.`}
      </small>
    </section>
  );
}

function Tally({ name, count, tone = 'danger' }: { name: string; count: number; tone?: string }): ReactNode {
  return (
    <div className="row spread">
      <dt className="muted">{name}</dt>
      <dd className={count > 0 ? tone : undefined}>{count}</dd>
    </div>
  );
}

/** The history has an entry once the target is locked, and that names its backup once it is taken. */
function MergeProgress({
  pair: { projectId, targetEnvironment: environmentName },
}: Pick<Props, 'pair'>): ReactNode {
  const running = usePolled(MergeProgressDocument, { projectId, environmentName })?.migrationHistory.find(
    ({ status, targetEnvironment }) => status === 'running' && targetEnvironment === environmentName,
  );
  const step = running ? (running.backupId ? 2 : 1) : 0;
  const label =
    [`Locking ${environmentName}`, `Backing up ${environmentName}`, 'Applying the changes'][step] ?? '';
  return <Progress label={`Step ${step + 1} of 3: ${label}`} percent={(100 * (step + 0.5)) / 3} />;
}
