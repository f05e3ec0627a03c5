import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { useData } from '../api/data.js';
import {
  DeleteModelDocument,
  ModelsDocument,
  type ModelsQuery,
  ModelUsageDocument,
  SaveModelDocument,
} from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { Input } from '../ui/fields.js';
import type { FormValues } from '../ui/form-values.js';
import { List } from '../ui/list.js';
import { Empty, Section, Toolbar } from '../ui/page.js';
import { count, inWords } from '../ui/values.js';

const DEFAULT_SLUG = 'go_everyday';

export function Models(): ReactNode {
  const { isAdmin } = useSession();
  return (
    <>
      <Toolbar about="Language models for chats and agents, on any OpenAI-compatible endpoint.">
        {isAdmin && <ModelDialog />}
      </Toolbar>
      <List
        items={useData(ModelsDocument, {}).models}
        empty={
          <Empty title="No models yet">
            The one with the slug {DEFAULT_SLUG} is the default. Search by meaning needs none.
          </Empty>
        }
        columns={{
          Slug: ({ slug }) => <strong>{slug}</strong>,
          Model: ({ model }) => model,
          Endpoint: ({ baseUrl }) => baseUrl,
          actions: (model) =>
            isAdmin && (
              <>
                <ModelDialog of={model} />
                <Confirm
                  what={model.slug}
                  loses="Its key will be lost, and the chats and agents that use it will fail."
                  act={() => request(DeleteModelDocument, { id: model.id })}
                />
              </>
            ),
        }}
      />
      {isAdmin && <TokenUse />}
    </>
  );
}

function ModelDialog({ of }: { of?: ModelsQuery['models'][number] }): ReactNode {
  const slugs = useData(ModelsDocument, {}).models.map(({ slug }) => slug);
  const save = (form: FormValues): Promise<unknown> =>
    request(SaveModelDocument, {
      slug: of?.slug ?? form.unused('slug', slugs),
      input: {
        name: of?.name ?? undefined,
        model: form.text('model'),
        baseUrl: form.text('url'),
        apiKey: form.optional('key'),
      },
    });
  return (
    <FormDialog
      title={of ? `Edit ${of.slug}` : 'New model'}
      trigger={of && 'Edit'}
      look={of ? 'quiet' : 'primary'}
      onSubmit={save}
    >
      <div className="pair">
        <Input
          label="Slug"
          name="slug"
          defaultValue={of?.slug ?? (slugs.includes(DEFAULT_SLUG) ? '' : DEFAULT_SLUG)}
          readOnly={Boolean(of)}
          required
        />
        <Input label="The provider's name for it" name="model" defaultValue={of?.model} required />
      </div>
      <Input
        label="Endpoint"
        name="url"
        type="url"
        defaultValue={of?.baseUrl}
        placeholder="https://api.openai.com/v1"
        required
      />
      <Input
        label="API key"
        name="key"
        type="password"
        placeholder={of?.hasApiKey ? 'Unchanged' : undefined}
      />
    </FormDialog>
  );
}

function TokenUse(): ReactNode {
  const { modelUsage } = useData(ModelUsageDocument, {});
  if (modelUsage.length === 0) return null;
  return (
    <Section title="Use in the last 30 days">
      <List
        items={modelUsage}
        empty={null}
        columns={{
          Model: ({ model }) => model,
          For: ({ purpose }) => inWords(purpose),
          By: ({ usedBy }) => usedBy,
          Requests: ({ requests }) => count(requests),
          'Tokens in': ({ inputTokens }) => count(inputTokens),
          'Tokens out': ({ outputTokens }) => count(outputTokens),
        }}
      />
    </Section>
  );
}
