import { CornerDownRight, GitBranch } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { type Environment, pathOf, useEnvironments } from '../session/environments.js';
import { useSession } from '../session/session.js';
import { List } from '../ui/list.js';
import { Empty, Page } from '../ui/page.js';
import { Status, Time } from '../ui/values.js';
import { BranchDialog } from './branch-dialog.js';

/** Each environment follows its parent. One whose parent is hidden from the user stands as a root. */
function inTreeOrder(all: Environment[]): (Environment & { depth: number })[] {
  const below = (environment: Environment, depth: number): (Environment & { depth: number })[] => [
    { ...environment, depth },
    ...all
      .filter(({ parentName }) => parentName === environment.name)
      .flatMap((child) => below(child, depth + 1)),
  ];
  return all
    .filter(({ parentName }) => !all.some(({ name }) => name === parentName))
    .flatMap((root) => below(root, 0));
}

export function Tree(): ReactNode {
  const { may } = useSession();
  return (
    <Page
      title="Environments"
      about="Each is a Postgres schema with its own rows. Branch one, change it, and merge it back."
      actions={<BranchDialog source="master" look="primary" />}
    >
      <List
        items={inTreeOrder(useEnvironments())}
        empty={<Empty title="No environment is open to you">Ask an admin of the project for a grant.</Empty>}
        columns={{
          Name: ({ name, depth }) => (
            <Link className="branch" to={pathOf(name)} style={{ marginLeft: 22 * depth }}>
              {depth ? <CornerDownRight /> : <GitBranch />}
              {name}
            </Link>
          ),
          Status: ({ status }) => <Status of={status} />,
          'Began with': ({ branchMode }) =>
            branchMode && { FULL: 'Schema and rows', SYSTEM: 'Schema only' }[branchMode],
          Created: ({ createdAt }) => <Time at={createdAt} />,
          actions: ({ name, parentName }) => (
            <>
              {parentName && may('read', name) && may('write', parentName) && (
                <Link className="button quiet" to={`${pathOf(name)}/merge`}>
                  Review merge
                </Link>
              )}
              <BranchDialog source={name} look="quiet" />
            </>
          ),
        }}
      />
    </Page>
  );
}
