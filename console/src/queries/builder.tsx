import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSource } from '../datasources/discover.js';
import { Check, Picker } from '../ui/fields.js';
import { Clauses } from './clauses.js';
import {
  type Editing,
  fieldOf,
  joinedTables,
  possibleLinks,
  withField,
  withoutFields,
  withoutLink,
} from './i5-payload.js';

export function Builder({ source, payload, onChange }: Editing & { source: string }): ReactNode {
  const { tables } = useSource(source);
  const links = possibleLinks(payload, tables);
  const joined = joinedTables(payload, tables);
  const join = (picked: string): void =>
    onChange({
      ...payload,
      linkRefs: [...(payload.linkRefs ?? []), ...links.filter((_link, index) => String(index) === picked)],
    });

  return (
    <div className="builder">
      <div className="row tables">
        {joined.map(({ linkRef, table }) => (
          <div key={linkRef ?? ''} className="card" role="group" aria-label={table.name}>
            <div className="row spread">
              <strong>{table.name}</strong>
              {linkRef && (
                <button
                  className="quiet"
                  aria-label={`Remove ${table.name}`}
                  onClick={() => onChange(withoutLink(payload, linkRef))}
                >
                  <X />
                </button>
              )}
            </div>
            {table.columns.map(({ name }) => {
              const field = fieldOf(payload, name, linkRef);
              return (
                <Check
                  key={name}
                  label={name}
                  checked={field !== undefined}
                  onChange={() =>
                    onChange(field ? withoutFields(payload, [field]) : withField(payload, name, linkRef))
                  }
                />
              );
            })}
          </div>
        ))}
        {links.length > 0 && (
          <Picker
            label="Join a table"
            value=""
            onChange={join}
            options={[
              ['', 'Join a table'],
              ...links.map(({ mappingId, leftField = '', rightField = '' }, index): [string, string] => [
                String(index),
                `${mappingId} (${leftField} = ${rightField})`,
              ]),
            ]}
          />
        )}
      </div>
      <Clauses
        {...{ payload, onChange }}
        sourceColumns={joined[0]?.table.columns.map(({ name }) => name) ?? []}
      />
    </div>
  );
}
