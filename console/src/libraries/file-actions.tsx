import type { ReactNode } from 'react';
import { request } from '../api/client.js';
import { DeleteFileDocument, type FileFragment, RenameFileDocument } from '../generated/graphql.js';
import { Confirm, FormDialog } from '../ui/actions.js';
import { drafts } from '../ui/drafts.js';
import { Input } from '../ui/fields.js';
import { useParam } from '../ui/location.js';
import { parentOf } from './tree.js';

export function FileActions({ libraryId, file }: { libraryId: string; file: FileFragment }): ReactNode {
  const [, open] = useParam('file');
  const target = { libraryId, fileId: file.id };
  const rename = async (filename: string): Promise<void> =>
    open((await request(RenameFileDocument, { ...target, filename })).updateLibraryFile.path);
  async function remove(): Promise<void> {
    await request(DeleteFileDocument, target);
    drafts.delete(file.id);
    open(parentOf(file.path));
  }
  return (
    <>
      <Confirm
        what={file.filename}
        loses={`${file.directory ? 'The folder and all that is in it' : 'The file'} will be lost, unless a snapshot has it.`}
        act={remove}
      />
      <FormDialog
        title={`Rename ${file.filename}`}
        trigger="Rename"
        look="quiet"
        onSubmit={(form) => rename(form.text('name'))}
      >
        <Input label="Name" name="name" defaultValue={file.filename} required />
      </FormDialog>
    </>
  );
}
