import { Play } from 'lucide-react';
import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { request, type Row } from '../api/client.js';
import { useAction, useData } from '../api/data.js';
import { useSource } from '../datasources/discover.js';
import {
  CreateDatasetFromQueryDocument,
  ExecuteQueryDocument,
  type ExecuteQueryQuery,
  QueryStringDocument,
  type SavedQueryInput,
  UpdateQueryDocument,
} from '../generated/graphql.js';
import { ActionButton, FormDialog, Modal, type Sequel } from '../ui/actions.js';
import { Problem } from '../ui/boundary.js';
import { drafts, useKeptDraft } from '../ui/drafts.js';
import { Editor } from '../ui/editor.js';
import { Check, Input } from '../ui/fields.js';
import { parseJson, valuesOf } from '../ui/form-values.js';
import { Grid } from '../ui/grid.js';
import { Empty } from '../ui/page.js';
import { SqlEditor } from '../ui/sql-editor.js';
import { Code, plural } from '../ui/values.js';
import { Builder } from './builder.js';
import type { Payload } from './i5-payload.js';
import { ParameterFields, parametersIn, useInputs } from './parameters.js';
import { useRunnableSources, useSavedQuery } from './query.js';

export function Workbench(): ReactNode {
  const query = useSavedQuery();
  const { id, language, permissions } = query;
  // SQL, an i5-QL payload, or a flow as JSON. Undefined until it is edited.
  const [draft, setDraft] = useState(drafts.get(id) as string | Payload | undefined);
  const [saved, setSaved] = useState<typeof draft>();
  const isChanged = draft !== saved;
  useKeptDraft(id, isChanged ? draft : undefined);
  const form = useRef<HTMLFormElement>(null);
  const inputs = useInputs(draft);
  const params = (): Row => (form.current ? parametersIn(valuesOf(form.current), inputs) : {});

  function changes(): SavedQueryInput {
    if (typeof draft !== 'string') return { payload: draft };
    return language === 'flow'
      ? { flow: parseJson(draft, 'The flow') }
      : { payload: { ...(query.payload as object), sql: draft } };
  }
  async function save(): Promise<void> {
    if (!isChanged) return;
    await request(UpdateQueryDocument, { id, input: changes() });
    setSaved(draft);
  }
  const { mutate, data, error, isPending } = useAction(async () => {
    await save();
    return (await request(ExecuteQueryDocument, { id, params: params() })).executeQuery;
  });
  const run = (): void => {
    if (permissions.run && !isPending && form.current?.reportValidity()) mutate();
  };
  async function keep(name: string, shared: boolean): Promise<Sequel> {
    await save();
    const { createDatasetFromQuery } = await request(CreateDatasetFromQueryDocument, {
      id,
      name,
      shared,
      params: params(),
    });
    return { goTo: `/datasets/${createDatasetFromQuery.id}` };
  }

  return (
    <>
      <Definition draft={draft} onChange={setDraft} onRun={run} />
      <form
        ref={form}
        className="row fields"
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <ParameterFields inputs={inputs} />
        <span className="grow" />
        {language === 'i5-ql' && (
          <Modal title="The SQL of the saved query" trigger="Show SQL" look="quiet" isWide>
            {() => <QueryText />}
          </Modal>
        )}
        {permissions.run && (
          <FormDialog
            title="Save as a dataset"
            onSubmit={(values) => keep(values.text('name'), values.flag('shared'))}
          >
            <Input label="Name" name="name" defaultValue={query.name} required />
            <Check label="Share it with whoever may read this query" name="shared" />
          </FormDialog>
        )}
        {isChanged && (
          <ActionButton act={save} done="Saved">
            Save
          </ActionButton>
        )}
        {permissions.run && (
          <button className="primary" aria-busy={isPending}>
            <Play /> {isChanged ? 'Save and run' : 'Run'}
          </button>
        )}
      </form>
      <Problem error={error} />
      {data && <Results results={data} />}
    </>
  );
}

interface DefinitionProps {
  draft?: string | Payload;
  onChange: (draft: string | Payload) => void;
  onRun: () => void;
}

function Definition({ draft, onChange, onRun }: DefinitionProps): ReactNode {
  const { language, payload, flow, datasourceId, permissions } = useSavedQuery();
  const source = useRunnableSources().find(({ id }) => id === datasourceId);
  const { sql = '' } = (payload ?? {}) as { sql?: string };
  const text = typeof draft === 'string' ? draft : undefined;
  if (language === 'flow')
    return (
      <Editor
        label="Flow"
        initial={text ?? JSON.stringify(flow, null, 2)}
        isReadOnly={!permissions.write}
        {...{ onChange, onRun }}
      />
    );
  // Changing what a query asks takes the right to ask its datasource anything.
  if (!permissions.write || !source) return language === 'sql' ? <Code>{sql}</Code> : <QueryText />;
  if (language === 'sql')
    return <SourceEditor key={source.id} source={source.id} initial={text ?? sql} {...{ onChange, onRun }} />;
  return <Builder source={source.id} payload={(draft ?? payload) as Payload} onChange={onChange} />;
}

function SourceEditor({
  source,
  ...editor
}: { source: string } & Omit<ComponentProps<typeof SqlEditor>, 'tables'>): ReactNode {
  return <SqlEditor {...editor} {...useSource(source)} />;
}

function QueryText(): ReactNode {
  const { queryString } = useData(QueryStringDocument, { id: useSavedQuery().id }).queryString as {
    queryString: string;
  };
  return <Code>{queryString}</Code>;
}

function Results({ results }: { results: ExecuteQueryQuery['executeQuery'] }): ReactNode {
  const { rows, rowCount, truncated } = results;
  if (rowCount === 0) return <Empty title="No rows">Try other values for the parameters.</Empty>;
  const fields = results.fields as { name: string; label?: string; dataType: string }[];
  return (
    <>
      <Grid
        label="Result"
        rows={rows as Row[]}
        columns={fields.map(({ name, label, dataType }) => ({
          name,
          label,
          isNumber: dataType === 'number',
        }))}
      />
      <small role="status">
        {plural(rowCount, 'row')}
        {truncated && '. There are more: save the query as a dataset to get all.'}
      </small>
    </>
  );
}
