import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { pathOf, useMayWrite, usePlace } from '../session/environments.js';
import { Empty } from '../ui/page.js';

export function NoTables(): ReactNode {
  const { environmentName } = usePlace();
  const action = useMayWrite() && (
    <Link className="button primary" to={`${pathOf(environmentName)}/sql`}>
      Open the SQL editor
    </Link>
  );
  return (
    <Empty title="No tables yet" action={action}>
      Create one with SQL. It is served as GraphQL and REST at once.
    </Empty>
  );
}
