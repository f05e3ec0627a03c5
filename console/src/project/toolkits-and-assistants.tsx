import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  ToolkitsAndAssistantsDocument,
  type ToolkitsAndAssistantsQuery,
  DeleteAssistantDocument,
  DeleteToolkitDocument,
  SaveAssistantDocument,
  SaveToolkitDocument,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Input, JsonArea, TextArea } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Section } from '../ui/page.js';

type Assistant = ToolkitsAndAssistantsQuery['assistants'][number];
type Toolkit = ToolkitsAndAssistantsQuery['toolkits'][number];

const slugOf = ({ naturalId }: Assistant): string => naturalId.slice(naturalId.lastIndexOf(':') + 1);

/** What agents and chats can be given: toolkits and assistants. */
export function ToolkitsAndAssistants(): ReactNode {
  const { isAdmin } = useSession();
  const { toolkits, assistants } = useData(ToolkitsAndAssistantsDocument, {});
  const reference = ({ naturalId }: Assistant): ReactNode => <code>{naturalId}</code>;
  return (
    <>
      <Section title="Toolkits" actions={isAdmin && <ToolkitDialog taken={toolkits} />}>
        <List
          items={toolkits}
          empty={<Empty title="No toolkits">A toolkit is an MCP server whose tools agents may call.</Empty>}
          columns={{
            'In a manifest': reference,
            Server: ({ url }) => url,
            actions: (toolkit) =>
              isAdmin && (
                <>
                  <ToolkitDialog of={toolkit} taken={toolkits} />
                  <Confirm
                    what={slugOf(toolkit)}
                    loses="Its headers will be lost, and agents will no longer reach its tools."
                    act={() => request(DeleteToolkitDocument, { id: toolkit.id })}
                  />
                </>
              ),
          }}
        />
      </Section>
      <Section title="Assistants" actions={isAdmin && <AssistantDialog taken={assistants} />}>
        <List
          items={assistants}
          empty={
            <Empty title="No assistants">An assistant is instructions that agents and chats share.</Empty>
          }
          columns={{
            'In a manifest': reference,
            Instructions: ({ instructions }) => instructions.split('\n', 1)[0]?.slice(0, 120),
            actions: (assistant) =>
              isAdmin && (
                <>
                  <AssistantDialog of={assistant} taken={assistants} />
                  <Confirm
                    what={slugOf(assistant)}
                    loses="Its instructions will be lost."
                    act={() => request(DeleteAssistantDocument, { id: assistant.id })}
                  />
                </>
              ),
          }}
        />
      </Section>
    </>
  );
}

interface DialogProps<Item> {
  of?: Item;
  taken: Item[];
}

function SlugDialog({
  kind,
  of,
  taken,
  save,
  children,
}: DialogProps<Assistant> & {
  kind: string;
  save: (slug: string, form: FormValues) => Promise<unknown>;
  children: ReactNode;
}): ReactNode {
  return (
    <FormDialog
      title={of ? `Edit ${slugOf(of)}` : `New ${kind}`}
      trigger={of && 'Edit'}
      look={of && 'quiet'}
      onSubmit={(form) => save(of ? slugOf(of) : form.unused('slug', taken.map(slugOf)), form)}
    >
      {!of && <Input label="Slug" name="slug" required />}
      {children}
    </FormDialog>
  );
}

function ToolkitDialog({ of, taken }: DialogProps<Toolkit>): ReactNode {
  const save = (slug: string, form: FormValues): Promise<unknown> =>
    request(SaveToolkitDocument, {
      slug,
      input: {
        name: of?.name,
        url: form.text('url'),
        headers: form.json('headers'),
        instructions: form.optional('instructions'),
      },
    });
  return (
    <SlugDialog kind="toolkit" of={of} taken={taken} save={save}>
      <Input label="Server" name="url" type="url" defaultValue={of?.url} required />
      <JsonArea
        label="Headers"
        name="headers"
        placeholder='{ "authorization": "Bearer …" }'
        hint={`They are never shown again${of ? ', and saving replaces them: enter them anew' : ''}. Every member's agents can use them.`}
      />
      <TextArea label="Instructions" name="instructions" defaultValue={of?.instructions} />
    </SlugDialog>
  );
}

function AssistantDialog({ of, taken }: DialogProps<Assistant>): ReactNode {
  const save = (slug: string, form: FormValues): Promise<unknown> =>
    request(SaveAssistantDocument, {
      slug,
      input: { name: of?.name, instructions: form.text('instructions') },
    });
  return (
    <SlugDialog kind="assistant" of={of} taken={taken} save={save}>
      <TextArea label="Instructions" name="instructions" rows={8} defaultValue={of?.instructions} required />
    </SlugDialog>
  );
}
