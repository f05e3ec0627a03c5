import { ChevronDown, ChevronRight, FileText } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { Boundary } from '../ui/boundary.js';
import { useParam } from '../ui/location.js';
import { FileView } from './file-view.js';
import { FolderView } from './folder-view.js';
import { parentOf, type Tree, useFolder } from './tree.js';

/** A library's files, or an app's. */
export function Files(tree: Tree): ReactNode {
  const [path, open] = useParam('file', '/');
  return (
    <div className="split">
      <nav className="choices" aria-label="Files">
        <button aria-current={path === '/'} onClick={() => open('')}>
          All files
        </button>
        <Branch libraryId={tree.libraryId} dir="/" />
      </nav>
      <div className="stack">
        <Boundary key={path}>
          <Opened {...tree} path={path} />
        </Boundary>
      </div>
    </div>
  );
}

function Branch({ libraryId, dir }: { libraryId: string; dir: string }): ReactNode {
  const [path, open] = useParam('file');
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  return useFolder(libraryId, dir).map((file) => {
    const isOpen = file.directory && (toggled[file.id] ?? path.startsWith(`${file.path}/`));
    const pick = (): void => {
      setToggled({ ...toggled, [file.id]: !isOpen || path !== file.path });
      open(file.path);
    };
    return (
      <Fragment key={file.id}>
        <button
          aria-current={path === file.path}
          aria-expanded={file.directory ? isOpen : undefined}
          style={{ paddingLeft: 14 * file.path.split('/').length - 20 }}
          onClick={pick}
        >
          {file.directory ? isOpen ? <ChevronDown /> : <ChevronRight /> : <FileText />}
          {file.filename}
        </button>
        {isOpen && (
          <Boundary>
            <Branch libraryId={libraryId} dir={file.path} />
          </Boundary>
        )}
      </Fragment>
    );
  });
}

function Opened({ path, ...tree }: Tree & { path: string }): ReactNode {
  const file = useFolder(tree.libraryId, parentOf(path)).find((each) => each.path === path);
  return file?.directory === false ? (
    <FileView {...tree} file={file} />
  ) : (
    <FolderView {...tree} folder={file} />
  );
}
