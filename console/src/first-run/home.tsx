import { AppWindow, Code, GitBranch, Handshake, type LucideIcon, Table2, Webhook } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'react-router';
import { useAction, useData } from '../api/data.js';
import { OverviewDocument } from '../generated/graphql.js';
import { useSession } from '../session/session.js';
import { Problem } from '../ui/boundary.js';
import { Facts } from '../ui/list.js';
import { Empty, Page, Section } from '../ui/page.js';
import { Copyable, plural, Progress } from '../ui/values.js';
import { addSample, takeSampleWish } from './sample.js';

export function Home(): ReactNode {
  const { project, projectId, isAdmin } = useSession();
  const {
    projectEnvironments: { environments },
    datasets,
    savedQueries,
    apps,
  } = useData(OverviewDocument, { projectId });
  const sample = useAction(() => addSample(projectId));
  const isNew =
    isAdmin && environments.length === 1 && datasets.total + savedQueries.total + apps.total === 0;
  useEffect(() => {
    if (takeSampleWish() && isNew) sample.mutate();
  }, []);

  const places: [LucideIcon, path: string, title: string, about: string][] = [
    [
      GitBranch,
      '/environments',
      plural(environments.length, 'environment'),
      'Keep tables in Postgres. Branch, review and merge them like code.',
    ],
    [
      Table2,
      '/datasets',
      plural(datasets.total, 'dataset'),
      'Drop a file, then search it, chart it and shape it.',
    ],
    [
      Code,
      '/queries',
      `${savedQueries.total} ${savedQueries.total === 1 ? 'query' : 'queries'}`,
      'Ask any database, share the result, and send it on a schedule.',
    ],
    [AppWindow, '/apps', plural(apps.total, 'app'), 'Host pages with their own database, routes and roles.'],
    [Handshake, '/partners', 'Partners', 'Give others the operations that you approve, and no more.'],
    [Webhook, '/webhooks', 'Webhooks', 'Tell your systems of each change to a row.'],
  ];

  return (
    <Page title={project.name} about="What this project holds, and where to go next.">
      <Problem error={sample.error} />
      {sample.isPending && <Progress label="Adding the sample shop" />}
      {sample.isSuccess && (
        <p className="notice success">
          The sample shop is ready. <Link to="/environments/reviews/merge">Review and merge its branch</Link>.
        </p>
      )}
      {isNew && !sample.isPending && (
        <Empty
          title="Nothing here yet"
          action={
            <button className="primary" onClick={() => sample.mutate()}>
              Add sample data
            </button>
          }
        >
          Start below, or add a small shop: tables in master, a branch to merge, a query and a dataset.
        </Empty>
      )}
      <section className="cards" aria-label="Places">
        {places.map(([Icon, path, title, about]) => (
          <Link key={path} to={path} className="card">
            <Icon />
            <strong>{title}</strong>
            <span className="muted">{about}</span>
          </Link>
        ))}
      </section>
      <Section title="Connect a client">
        <Facts
          facts={{
            GraphQL: <Copyable label="the GraphQL address" text={`${location.origin}/graphql`} />,
            'X-Project-Id': <Copyable label="the project" text={project.slug} />,
            Authorization: <Link to="/project/keys">Create an API key</Link>,
          }}
        />
      </Section>
    </Page>
  );
}
