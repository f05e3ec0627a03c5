import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../api/data.js';
import { type AccessChangeFragment, AuditDocument } from '../generated/graphql.js';
import { AccessChanges } from '../merge/access-changes.js';
import { List } from '../ui/list.js';
import { usePaging, useParam } from '../ui/location.js';
import { Empty, Toolbar } from '../ui/page.js';
import { inWords, textOf, Time } from '../ui/values.js';

export function Audit(): ReactNode {
  const [only, setOnly] = useParam('action');
  return (
    <>
      <Toolbar about="Who did what, for the last 400 days. Pick an action to see only those.">
        {only && (
          <button className="chip" aria-label="Show all actions" onClick={() => setOnly('')}>
            {inWords(only)} <X />
          </button>
        )}
      </Toolbar>
      <List
        {...useData(AuditDocument, { action: only || undefined, ...usePaging() }).auditLog}
        empty={<Empty title="No entries">They appear a moment after each change.</Empty>}
        columns={{
          When: ({ time }) => <Time at={time} />,
          Who: ({ actor, actorKind, address }) => (
            <>
              {actor ?? inWords(actorKind)}
              <small>{address}</small>
            </>
          ),
          Action: ({ action }) => <Link to={`?action=${action}`}>{inWords(action)}</Link>,
          Target: ({ target, details }) => (
            <>
              {target}
              <Details details={details as Record<string, unknown>} />
            </>
          ),
        }}
      />
    </>
  );
}

function Details({ details: { changes, ...rest } }: { details: Record<string, unknown> }): ReactNode {
  const isPolicyChange = 'through' in rest;
  const entries = Object.entries(isPolicyChange || !changes ? rest : { ...rest, changes });
  return (
    <>
      <small>{entries.map(([name, value]) => `${name}: ${textOf(value)}`).join(' · ')}</small>
      {isPolicyChange && <AccessChanges changes={changes as AccessChangeFragment[]} isNamed />}
    </>
  );
}
