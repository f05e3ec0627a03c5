import { type ReactNode, useState } from 'react';
import { request, succeeded } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  PoliciesDocument,
  type PoliciesQuery,
  RemovePolicyDocument,
  SetPolicyDocument,
  type TableOperation,
} from '../generated/graphql.js';
import { useMayWrite, usePlace, useTables } from '../session/environments.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Check, Checks, Input, JsonArea, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Toolbar } from '../ui/page.js';
import { Badges, inWords, textOf } from '../ui/values.js';
import { NoTables } from './no-tables.js';

const OPERATIONS: TableOperation[] = ['READ', 'INSERT', 'UPDATE', 'DELETE'];

type Rule = PoliciesQuery['tablePolicies'][number];
type Policy = Omit<Rule, 'operation'> & { operations: TableOperation[] };

/** Rules that differ only in their operation read better as one. */
function grouped(rules: Rule[]): Policy[] {
  const groups = Map.groupBy(rules, ({ operation, ...rest }) => JSON.stringify(rest));
  return [...groups.values()].flatMap((same) =>
    same.slice(0, 1).map((first) => ({
      ...first,
      operations: OPERATIONS.filter((each) => same.some(({ operation }) => operation === each)),
    })),
  );
}

export function Policies(): ReactNode {
  const place = usePlace();
  const mayWrite = useMayWrite();
  const policies = grouped(useData(PoliciesDocument, place).tablePolicies);
  if (useTables(place).length === 0) return <NoTables />;
  const remove = async ({ table, role, operations }: Policy): Promise<unknown> =>
    succeeded(
      (await request(RemovePolicyDocument, { input: { ...place, table, role, operations } }))
        .removeTablePolicy,
    );

  return (
    <>
      <Toolbar about="End users reach only what a policy grants. Policies merge with the schema.">
        {mayWrite && <PolicyDialog />}
      </Toolbar>
      <List
        items={policies}
        idOf={({ table, role, operations }) => JSON.stringify([table, role, operations[0]])}
        empty={
          <Empty title="No policies">
            End users can read and change nothing. Add a policy to open a table to a role.
          </Empty>
        }
        columns={{
          Table: ({ table }) => <strong>{table}</strong>,
          Role: ({ role }) => role,
          May: ({ operations }) => <Badges names={operations.map(inWords)} />,
          Rows: ({ filter }) => (filter ? <code>{textOf(filter)}</code> : 'All'),
          Columns: ({ columns }) => (columns ? columns.join(', ') || 'None' : 'All'),
          actions: (policy) =>
            mayWrite && (
              <>
                <PolicyDialog policy={policy} />
                <Confirm
                  verb="Remove"
                  what="this policy"
                  loses={`End users with the role ${policy.role} lose this access to ${policy.table} at once.`}
                  act={() => remove(policy)}
                />
              </>
            ),
        }}
      />
    </>
  );
}

function PolicyDialog({ policy }: { policy?: Policy }): ReactNode {
  const place = usePlace();
  const tables = useTables(place);
  const rules = useData(PoliciesDocument, place).tablePolicies;
  const [picked, setTable] = useState(tables[0]?.name ?? '');
  const table = policy?.table ?? picked;

  async function save(form: FormValues): Promise<void> {
    const target = { ...place, table, role: policy?.role ?? form.text('role') };
    const operations = OPERATIONS.filter((each) => form.all('operations').includes(each));
    if (operations.length === 0) throw new Error('Tick at least one operation.');
    // Setting a rule replaces the one that is there, which may be narrower.
    const taken = rules.find(
      ({ operation, ...rule }) =>
        rule.table === table &&
        rule.role === target.role &&
        operations.includes(operation) &&
        !policy?.operations.includes(operation),
    );
    if (taken)
      throw new Error(
        `Another policy lets ${target.role} ${taken.operation.toLowerCase()} in ${table}. Edit that one.`,
      );
    const columns = form.flag('everyColumn') ? undefined : form.all('columns');
    succeeded(
      (
        await request(SetPolicyDocument, {
          input: { ...target, operations, columns, filter: form.json('filter') },
        })
      ).setTablePolicy,
    );
    const dropped = policy?.operations.filter((each) => !operations.includes(each)) ?? [];
    if (dropped.length > 0)
      succeeded(
        (await request(RemovePolicyDocument, { input: { ...target, operations: dropped } }))
          .removeTablePolicy,
      );
  }

  return (
    <FormDialog
      title={policy ? 'Edit policy' : 'New policy'}
      trigger={policy && 'Edit'}
      look={policy ? 'quiet' : 'primary'}
      onSubmit={save}
    >
      <div className="pair">
        <Select
          label="Table"
          options={tables.map(({ name }) => name)}
          value={table}
          onChange={setTable}
          disabled={Boolean(policy)}
        />
        <Input
          label="Role"
          name="role"
          defaultValue={policy?.role ?? 'authenticated'}
          required
          disabled={Boolean(policy)}
          hint="authenticated, anonymous, or your own."
        />
      </div>
      <Checks
        label="May"
        name="operations"
        options={OPERATIONS.map((each) => [each, inWords(each)])}
        ticked={policy?.operations ?? ['READ']}
      />
      <JsonArea
        label="Rows"
        name="filter"
        value={policy?.filter}
        placeholder='{ "owner_id": "$user.id" }'
        hint="Criteria over the columns. Empty means every row."
      />
      <ColumnChoice
        key={table}
        names={tables.find(({ name }) => name === table)?.columns.map(({ name }) => name) ?? []}
        listed={policy?.columns}
      />
    </FormDialog>
  );
}

/** A list can be empty, as when its last column was dropped, so "all" is a choice of its own. */
function ColumnChoice({ names, listed }: { names: string[]; listed?: string[] | null }): ReactNode {
  const [isEvery, setEvery] = useState(!listed);
  return (
    <>
      <Check
        label="All columns"
        hint="Also those that are added later."
        name="everyColumn"
        checked={isEvery}
        onChange={({ target }) => setEvery(target.checked)}
      />
      {!isEvery && <Checks label="Columns" name="columns" options={names} ticked={listed ?? []} />}
    </>
  );
}
