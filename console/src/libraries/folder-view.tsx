import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { request } from '../api/client.js';
import { useAction } from '../api/data.js';
import { upload } from '../api/upload.js';
import {
  CreateFolderDocument,
  type FileFragment,
  PlaceUploadDocument,
  RetryIndexingDocument,
  WriteFileDocument,
} from '../generated/graphql.js';
import { ActionButton, FormDialog } from '../ui/actions.js';
import { Problem } from '../ui/boundary.js';
import { DropZone } from '../ui/drop-zone.js';
import { Input } from '../ui/fields.js';
import { List } from '../ui/list.js';
import { useParam } from '../ui/location.js';
import { Empty, Toolbar } from '../ui/page.js';
import { bytes, Progress, Status, Time } from '../ui/values.js';
import { FileActions } from './file-actions.js';
import { type Tree, useFolder } from './tree.js';

/** Without `folder`, the root. */
export function FolderView({ libraryId, mayWrite, folder }: Tree & { folder?: FileFragment }): ReactNode {
  const [, open] = useParam('file');
  const files = useFolder(libraryId, folder?.path ?? '/');
  const pathOf = (name: string): string => `${folder?.path ?? ''}/${name}`;
  async function createFile(name: string): Promise<void> {
    if (name.includes('/')) throw new Error('A name cannot hold a slash. Make the folder first.');
    if (files.some(({ filename }) => filename === name))
      throw new Error(`There is already a file "${name}".`);
    open(
      (await request(WriteFileDocument, { libraryId, path: pathOf(name), content: '' })).writeLibraryFile
        .path,
    );
  }
  const nameField = <Input label="Name" name="name" required />;

  return (
    <>
      <Toolbar about={<code>{folder?.path ?? '/'}</code>}>
        {mayWrite && (
          <>
            {folder && <FileActions libraryId={libraryId} file={folder} />}
            <FormDialog
              title="New folder"
              submit="Create"
              onSubmit={(form) =>
                request(CreateFolderDocument, { libraryId, path: pathOf(form.text('name')) })
              }
            >
              {nameField}
            </FormDialog>
            <FormDialog title="New file" submit="Create" onSubmit={(form) => createFile(form.text('name'))}>
              {nameField}
            </FormDialog>
          </>
        )}
      </Toolbar>
      <List
        items={files}
        empty={!mayWrite && <Empty title="This folder is empty" />}
        columns={{
          Name: ({ path, filename, directory }) => (
            <Link to={`?file=${encodeURIComponent(path)}`}>
              {filename}
              {directory && '/'}
            </Link>
          ),
          Size: ({ size, directory }) => !directory && bytes(size ?? 0),
          Changed: ({ modifiedAt }) => <Time at={modifiedAt} />,
          Search: ({ indexed, indexingStartedAt, indexingErrorMessage }) =>
            indexingErrorMessage ? (
              <small>{indexingErrorMessage}</small>
            ) : indexingStartedAt ? (
              <Status of="queued" />
            ) : (
              indexed && <Status of="indexed" />
            ),
          actions: ({ id, indexingErrorMessage }) =>
            mayWrite &&
            indexingErrorMessage && (
              <ActionButton
                look="quiet"
                act={() => request(RetryIndexingDocument, { libraryId, fileId: id })}
              >
                Retry
              </ActionButton>
            ),
        }}
      />
      {mayWrite && <Uploader {...{ libraryId, pathOf }} />}
    </>
  );
}

function Uploader({ libraryId, pathOf }: { libraryId: string; pathOf: (name: string) => string }): ReactNode {
  const [progress, setProgress] = useState({ label: '', percent: 0 });
  const { mutate, isPending, error } = useAction(async (files: File[]) => {
    for (const file of files) {
      const uploadId = await upload(file, (percent) =>
        setProgress({ label: `Uploading ${file.name}`, percent }),
      );
      await request(PlaceUploadDocument, { libraryId, uploadId, path: pathOf(file.name) });
    }
  });
  if (isPending) return <Progress {...progress} />;
  return (
    <>
      <Problem error={error} />
      <DropZone
        label="Drop files, or choose some"
        hint="One with the name of a file that is here replaces it."
        multiple
        onFiles={mutate}
      />
    </>
  );
}
