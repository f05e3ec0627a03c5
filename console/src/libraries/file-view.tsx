import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { PostgreSQL, sql } from '@codemirror/lang-sql';
import { yaml } from '@codemirror/lang-yaml';
import type { Extension } from '@codemirror/state';
import { type ReactNode, useState } from 'react';
import { request } from '../api/client.js';
import { useAction, useData } from '../api/data.js';
import { type FileFragment, FileTextDocument, WriteFileDocument } from '../generated/graphql.js';
import { Boundary, Problem } from '../ui/boundary.js';
import { drafts, useKeptDraft } from '../ui/drafts.js';
import { Editor } from '../ui/editor.js';
import { Empty, Toolbar } from '../ui/page.js';
import { Badge, bytes } from '../ui/values.js';
import { FileActions } from './file-actions.js';
import type { Tree } from './tree.js';

const LARGEST_EDITED = 2 * 1024 * 1024;
const TEXT_TYPE = /^text\/|json|javascript|yaml|sql|[/+]xml/;
const LANGUAGES: [RegExp, () => Extension][] = [
  [/\.html?$/, html],
  [/\.css$/, css],
  [/\.(m?[jt]sx?|json)$/, () => javascript({ jsx: true, typescript: true })],
  [/\.ya?ml$/, yaml],
  [/\.sql$/, () => sql({ dialect: PostgreSQL })],
];

export function FileView({ file, ...tree }: Tree & { file: FileFragment }): ReactNode {
  const { filename, contentType, size } = file;
  const language = LANGUAGES.find(([name]) => name.test(filename))?.[1];
  const isText =
    (size ?? 0) <= LARGEST_EDITED && (!size || language !== undefined || TEXT_TYPE.test(contentType ?? ''));
  const address = `/api/libraries/${tree.libraryId}/files/${file.id}/contents`;
  const actions = (
    <>
      {tree.mayWrite && <FileActions libraryId={tree.libraryId} file={file} />}
      <a className="button quiet" href={`${address}?download=true`} download>
        Download
      </a>
    </>
  );
  const toolbar = <Toolbar about={<code>{file.path}</code>}>{actions}</Toolbar>;
  if (isText)
    return (
      <Boundary aboveFailure={toolbar}>
        <TextFile {...tree} {...{ file, actions }} language={language?.()} />
      </Boundary>
    );
  return (
    <>
      {toolbar}
      {contentType?.startsWith('image/') ? (
        <img className="picture" src={address} alt={filename} />
      ) : (
        <Empty title={`${contentType ?? 'File'}, ${bytes(size ?? 0)}`}>Download it to open it.</Empty>
      )}
    </>
  );
}

function TextFile({
  libraryId,
  mayWrite,
  file,
  language,
  actions,
}: Tree & { file: FileFragment; language?: Extension; actions: ReactNode }): ReactNode {
  const { id, path } = file;
  const saved = useData(FileTextDocument, { libraryId, path }).libraryFileText;
  const [text, setText] = useState((drafts.get(id) as string | undefined) ?? saved);
  // An editor with nothing to save follows the file, when that is changed from elsewhere.
  const [seen, setSeen] = useState({ saved, restarts: 0 });
  if (seen.saved !== saved) {
    const isUntouched = text === seen.saved;
    setSeen({ saved, restarts: seen.restarts + Number(isUntouched) });
    if (isUntouched) setText(saved);
  }
  const { mutate, error, isPending } = useAction(() =>
    request(WriteFileDocument, { libraryId, path, content: text }),
  );
  const isChanged = text !== saved;
  useKeptDraft(id, isChanged ? text : undefined);
  const save = (): void => {
    if (isChanged) mutate();
  };
  return (
    <>
      <Toolbar
        about={
          <>
            <code>{path}</code>
            {isChanged && <Badge tone="warning">Not saved</Badge>}
          </>
        }
      >
        {actions}
        {mayWrite && (
          <button className="primary" disabled={!isChanged} aria-busy={isPending} onClick={save}>
            Save
          </button>
        )}
      </Toolbar>
      <Problem error={error} />
      <Editor
        key={seen.restarts}
        label={path}
        initial={text}
        language={language}
        isReadOnly={!mayWrite}
        onChange={setText}
        onRun={save}
      />
    </>
  );
}
